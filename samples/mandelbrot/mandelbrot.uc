; Draws the Mandelbrot set at 640x480, a byte a pixel, and then moves the G332's cursor.
;
; The processor cannot multiply, so it looks squares up in a table, and takes
; 2xy as (x + y)^2 - x^2 - y^2. Numbers have 12 bits after the point, and a
; number is its own offset in the table.

        .include "macros.inc"
        .include "g332.inc"

        .equ SCREEN, 0
        .equ TABLE, 0x100000
        .equ WIDTH, 640
        .equ HEIGHT, 480
        .equ LEFT, -9000                ; about -2.2
        .equ TOP, -4800
        .equ STEP, 20                   ; from one pixel to the next
        .equ ROUNDS, 31
        .equ POINTER, (297 << G332_CURSOR_POSITION_X_SHIFT) | 240

        .pack r0, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, cnt, cnt2

; Squares of 8 and more do not fit, so the table starts full of the largest number.
start:  point_out1 TABLE
        cnt = 0x7FFF
@fill:  *out1 = 0x7FFF
        cnt--, if cnt != 0 goto @fill

; The square of 2k goes at both 2k and -2k. square:fraction is 64 k^2, plus a half for
; rounding, and rise:rise_fraction is what the next k adds.
        .var square, fraction, rise, rise_fraction
        point_out1 TABLE
        point_out2 TABLE + 0x10000
        out2-c = 2                      ; downwards
        cnt = 5791
        square = 0, fraction = 0x8000
        rise = 0, rise_fraction = 64
@table: *out1 = square
        *out2 = square
        fraction = fraction + rise_fraction
        square = square + rise + carry
        rise_fraction = rise_fraction + 128
        rise = rise + 0 + carry
        cnt--, if cnt != 0 goto @table
        .endpack

; Writing in1-lo now chooses a square, and *in1 reads it.
        .pack r0, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, cnt, cnt2
        .apart in1, out1
        .var rows, cx, cy, x, y, xx, yy, both, size
        point_in1 TABLE
        point_out1 SCREEN
        out1-c = 1                      ; bytes
        cy = TOP
        rows = HEIGHT
@row:   cx = LEFT
        cnt2 = WIDTH - 1
@pixel: cnt = ROUNDS - 1
        x = cx
        y = cy

@round: in1-lo = y
        yy = *in1
        in1-lo = x + y
        both = *in1
        in1-lo = x
        xx = *in1
        size = xx + yy
        alu = size & 0xC000             ; the bits that a size of 4 or more has
        if !zero goto @out
        x = xx - yy
        x = x + cx                      ; x^2 - y^2 + cx
        y = both - size
        y = y + cy                      ; 2xy + cy
        cnt--, if cnt != 0 goto @round

; A pixel is the number of rounds that were left: cnt is now -1 for a point in the set.
@out:   *out1 = cnt + 1
        cx = cx + STEP
        cnt2--, if cnt2 != 0 goto @pixel
        cy = cy + STEP
        rows = rows - 1
        if !zero goto @row
        .endpack

; The G332 is on the same bus as VRAM.
        point_out1 G332_CURSOR_POSITION
        out1-c = 0
        load16 *out1, lo(POINTER)
        *out1 = hi(POINTER)
        halt
