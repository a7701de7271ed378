; Draws the video: squares whose colour is their column XOR their row, plus r1.
; out1 points at the bitmap, a byte to a pixel.

        .equ COLUMNS, 24                ; Of 16 pixels each.
        .equ LINES, 288

        .reg shade, r1

        .pack r2, r3, r4, r5, r6, r7, cnt, cnt2
        .var line, row, column, colour
draw:   out1-c = 1                      ; Write bytes.
        line = 0
        cnt2 = LINES - 1
@line:  row = line >>> 4
        column = 0
@square:
        colour = column ^ row
        colour = colour + shade
        colour = colour & 15
        cnt = 15
@pixel: *out1 = colour
        cnt--, if cnt != 0 goto @pixel
        column = column + 1
        alu = column - COLUMNS
        if !zero goto @square
        line = line + 1
        cnt2--, if cnt2 != 0 goto @line
        halt
        .endpack
