; Draws the video: squares whose colour is their column XOR their row, plus r1.
; out1 points at the bitmap, a byte to a pixel.

        .equ COLUMNS, 24        ; Of 16 pixels each.
        .equ LINES, 288

        .reg shade, r1
        .reg line, r2
        .reg row, r3
        .reg column, r4

draw:   out1-c = 1, line = 0    ; Write bytes.
        cnt2 = (LINES - 1)
@line:  shift = line >>> 4
        row = shift, column = 0
@square:
        alu = column ^ row
        alu = alu + shade
        alu = alu & 15
        cnt = 15
@pixel: *out1 = alu, cnt--, if cnt != 0 goto @pixel
        alu = column + 1
        column = alu, alu = alu - COLUMNS
        alu = line + 1, if !zero goto @square
        line = alu, cnt2--, if cnt2 != 0 goto @line
        halt
