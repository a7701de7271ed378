; smooth5.uc, packed by hand.

        .reg p1, r4
        .reg p3, r5

; Slides the window as it reads it, and meanwhile shifts the last sum in r0.
.macro filter P0, P2, NEXT0, NEXT2
        NEXT0 = p1, NEXT2 = p3, alu = p1 + p3, r0 >>= 1
        p1 = P2, alu = alu + P2, r0 >>= 1
        alu = alu + alu, r0 >>= 1
        alu = alu + p1, r0 >>= 1
        alu = alu + alu
        alu = alu + P0
        p3 = *in1, alu = alu + *in1
.endm

start:  cnt = r1, r6 = *in1
        p1 = *in1
        r7 = *in1
        p3 = *in1
        filter r6, r7, r8, r9
        r0 = alu, cnt--, if cnt == 0 goto @end
@loop:  filter r8, r9, r6, r7
        *out1 = r0, r0 = alu, cnt--, if cnt == 0 goto @end
        filter r6, r7, r8, r9
        *out1 = r0, r0 = alu, cnt--, if cnt != 0 goto @loop
@end:   shift = r0 >> 4
        *out1 = shift
        halt
