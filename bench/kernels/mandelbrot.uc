; A row of r1 + 1 points of the Mandelbrot set, from (r2, r3), as in the mandelbrot sample.
; Writing in1-lo chooses a square, and *in1 reads it.
;
; set r1=159 r2=0xDCD8 r3=0xFB00 in1-hi=0x10 out1-c=1

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var cx, x, y, xx, yy, both, size
        .apart in1, out1
start:  cnt2 = r1
        cx = r2
@pixel: cnt = 30
        x = cx
        y = r3
@round: in1-lo = y
        yy = *in1
        in1-lo = x + y
        both = *in1
        in1-lo = x
        xx = *in1
        size = xx + yy
        alu = size & 0xC000
        if !zero goto @out
        x = xx - yy
        x = x + cx
        y = both - size
        y = y + r3
        cnt--, if cnt != 0 goto @round
@out:   *out1 = cnt + 1
        cx = cx + 80
        cnt2--, if cnt2 != 0 goto @pixel
        halt
        .endpack
