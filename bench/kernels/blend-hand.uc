; blend.uc, packed by hand.

start:  cnt = r1, b = *in2
        a = *in1, alu = a + b + 1
        alu = a + alu + 1
        alu = a + alu
        r0 = alu, cnt--, if cnt == 0 goto @end
@loop:  a = *in1, alu = a + *in2 + 1, r0 >>= 1
        alu = a + alu + 1, r0 >>= 1
        alu = a + alu
        *out1 = r0, r0 = alu, cnt--, if cnt != 0 goto @loop
@end:   shift = r0 >> 2
        *out1 = shift
        halt
