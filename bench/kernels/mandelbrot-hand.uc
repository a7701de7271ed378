; mandelbrot.uc, packed by hand.

        .reg cx, r4
        .reg x, r5
        .reg yy, r6
        .reg both, r7
        .reg size, r8

start:  r0 = swap(0xC0), cx = r2
        cnt2 = r1, x = r2
@pixel: cnt = 30, b = r3, alu = b
@round: in1-lo = alu, alu = x + alu
        yy = *in1, in1-lo = alu
        both = *in1, in1-lo = x
        a = *in1, b = yy, alu = a + b
        size = alu, alu = a - b
        alu = alu + cx
        x = alu, b = size
        alu = r0 & b
        alu = both - b, if !zero goto @out
        alu = alu + r3, cnt--, if cnt != 0 goto @round
@out:   alu = cnt + 1, b = cx
        *out1 = alu, alu = 80 + b
        cx = alu, x = alu, cnt2--, if cnt2 != 0 goto @pixel
        halt
