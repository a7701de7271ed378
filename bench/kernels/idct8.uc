; H.264's 8-point inverse transform on r1 + 1 rows. Results leave in the order 0, 7, 3, 4, 2, 5, 1, 6.
;
; set r1=127

        .pack r0, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var x0, x1, x2, x3, x4, x5, x6, x7, half
        .var e0, e1, e2, e3, e4, e5, e6, e7, f0, f1, f2, f3, f4, f5, f6, f7
        .apart in1, out1
start:  cnt = r1
@row:   x0 = *in1
        x1 = *in1
        x2 = *in1
        x3 = *in1
        x4 = *in1
        x5 = *in1
        x6 = *in1
        x7 = *in1
        e0 = x0 + x4
        e2 = x0 - x4
        half = x2 >> 1
        e4 = half - x6
        half = x6 >> 1
        e6 = x2 + half
        e1 = x5 - x3
        e1 = e1 - x7
        half = x7 >> 1
        e1 = e1 - half
        e3 = x1 + x7
        e3 = e3 - x3
        half = x3 >> 1
        e3 = e3 - half
        e5 = x7 - x1
        e5 = e5 + x5
        half = x5 >> 1
        e5 = e5 + half
        e7 = x3 + x5
        e7 = e7 + x1
        half = x1 >> 1
        e7 = e7 + half
        f0 = e0 + e6
        f6 = e0 - e6
        f2 = e2 + e4
        f4 = e2 - e4
        f1 = e7 >> 2
        f1 = e1 + f1
        f3 = e5 >> 2
        f3 = e3 + f3
        f5 = e3 >> 2
        f5 = f5 - e5
        f7 = e1 >> 2
        f7 = e7 - f7
        *out1 = f0 + f7
        *out1 = f0 - f7
        *out1 = f6 + f1
        *out1 = f6 - f1
        *out1 = f4 + f3
        *out1 = f4 - f3
        *out1 = f2 + f5
        *out1 = f2 - f5
        cnt--, if cnt != 0 goto @row
        halt
        .endpack
