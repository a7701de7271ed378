; idct8.uc, packed by hand.

        .reg x0, r2
        .reg f0, r2
        .reg x1, r3
        .reg x2, r4
        .reg x3, r5
        .reg x4, r6
        .reg x5, r7
        .reg x7, r8
        .reg e1, r9
        .reg e3, r10
        .reg e5, r11
        .reg f2, r12
        .reg f4, r13
        .reg f6, r14

; The last butterflies, whose spare buses fetch the next row's first five values.
.macro finish SOURCE
        *out1 = alu, alu = a - b, r0 >>= 1, x0 = SOURCE
        *out1 = alu, a = e1
        alu = a + r0, r0 = e5
        a = f6, b = alu, alu = a + b, r0 >>= 1
        *out1 = alu, alu = a - b, r0 >>= 1, x1 = SOURCE
        *out1 = alu, a = e3
        alu = a + r0, r0 = e3
        a = f4, b = alu, alu = a + b, r0 >>= 1
        *out1 = alu, alu = a - b, r0 >>= 1, x2 = SOURCE
        *out1 = alu, b = e5
        alu = r0 - b, x3 = SOURCE
        a = f2, b = alu, alu = a + b
        *out1 = alu, alu = a - b, x4 = SOURCE
.endm

start:  cnt = r1
        a = *in1
        x1 = *in1
        x2 = *in1
        x3 = *in1
        x4 = *in1
@row:   b = x4, alu = a + b, r0 = x2
        f0 = alu, alu = a - b, r0 >>= 1, x5 = *in1
        f2 = alu, a = r0
        alu = a - *in1, r0 = *in1
        a = f2, b = alu, alu = a + b, r0 >>= 1
        f2 = alu, alu = a - b, x7 = *in1
        f4 = alu, a = x2
        alu = a + r0, r0 = x3
        a = f0, b = alu, alu = a + b, r0 >>= 1
        f0 = alu, alu = a - b
        f6 = alu, a = x1
        alu = a + x7
        alu = alu - x3
        alu = alu - r0
        e3 = alu, a = x7
        alu = a - x1, r0 = x5
        alu = alu + x5, r0 >>= 1
        alu = alu + r0
        e5 = alu, a = x5
        alu = a - x3, r0 = x7
        alu = alu - x7, r0 >>= 1
        alu = alu - r0
        e1 = alu, a = x3
        alu = a + x5, r0 = x1
        alu = alu + x1, r0 >>= 1
        alu = alu + r0
        shift = e1 >> 2
        r0 = alu, alu = alu - shift
        a = f0, b = alu, alu = a + b, r0 >>= 1, cnt--, if cnt == 0 goto @last
        finish *in1
        *out1 = alu, a = x0, goto @row
@last:  finish r1
        *out1 = alu
        halt
