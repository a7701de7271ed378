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

        .reg x, r1
        .reg y, r2
        .reg cx, r3
        .reg cy, r4
        .reg xx, r5
        .reg yy, r6
        .reg far, r7
        .reg sum, r8
        .reg size, r9
        .reg rows, r10

; Squares of 8 and more do not fit, so the table starts full of the largest number.
start:  point_out1 TABLE
        load16 cnt, 0x7FFF
        r1 = alu
@fill:  *out1 = r1, cnt--, if cnt != 0 goto @fill

; The square of 2k goes at both 2k and -2k. r2:r1 is 64 k^2, plus a half for
; rounding, so r2 is the square; r4:r3 is what the next k adds.
        point_out1 TABLE
        point_out2 TABLE + 0x10000
        out2-c = 2                      ; downwards
        load16 cnt, 5791
        load16 r1, 0x8000
        r3 = 64, r2 = 0
        r4 = 0
@table: *out1 = r2
        *out2 = r2
        alu = r1 + r3
        r1 = alu
        alu = r2 + r4 + carry
        r2 = alu
        alu = r3 + 128
        r3 = alu
        alu = r4 + 0 + carry
        r4 = alu, cnt--, if cnt != 0 goto @table

; Writing in1-lo now chooses a square, and *in1 reads it.
        point_in1 TABLE
        point_out1 SCREEN
        out1-c = 1                      ; bytes
        load16 far, 0xC000              ; the bits that a size of 4 or more has
        load16 cy, TOP
        rows = HEIGHT
@row:   load16 cx, LEFT
        load16 cnt2, WIDTH - 1
@pixel: cnt = ROUNDS - 1, x = cx
        y = cy

@round: in1-lo = x, alu = x + y
        xx = *in1, sum = alu
        in1-lo = y
        yy = *in1, alu = *in1 + xx
        size = alu, alu = alu & far
        alu = xx - yy, if !zero goto @out
        alu = alu + cx
        x = alu, in1-lo = sum           ; x = x^2 - y^2 + cx
        alu = *in1 - size
        alu = alu + cy
        y = alu, cnt--, if cnt != 0 goto @round

; A pixel is the number of rounds that were left: cnt is now -1 for a point in the set.
@out:   alu = cnt + 1
        *out1 = alu
        alu = cx + STEP
        cx = alu, cnt2--, if cnt2 != 0 goto @pixel
        alu = cy + STEP
        cy = alu, alu = rows - 1
        rows = alu, if !zero goto @row

; The G332 is on the same bus as VRAM.
        point_out1 G332_CURSOR_POSITION
        out1-c = 0
        load16 *out1, lo(POINTER)
        *out1 = hi(POINTER)
        halt
