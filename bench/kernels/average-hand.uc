; average.uc, packed by hand.

        .reg both, r4
        .reg mask, r5

start:  a = 0x101, alu = ~a
        cnt = r1, mask = alu
@loop:  a = *in1, b = *in2, alu = a & b
        both = alu, alu = a ^ b
        alu = alu & mask
        shift = alu >>> 1
        alu = shift + both
        *out1 = alu, cnt--, if cnt != 0 goto @loop
        halt
