; smooth3.uc, packed by hand.

        .reg pixel, r4
        .reg last, r5

start:  cnt = r1, pixel = *in1, alu = *in1 + 1
        last = alu, r0 = alu, cnt--, if cnt == 0 goto @end
@loop:  pixel = *in1, alu = pixel + *in1 + 1, r0 >>= 1
        last = alu, alu = alu + last, r0 >>= 1
        *out1 = r0, r0 = alu, cnt--, if cnt != 0 goto @loop
@end:   shift = r0 >> 2
        *out1 = shift
        halt
