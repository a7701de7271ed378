        .format PA
        .include "macros.inc"
start:  r1 = 255, r2 = 7
        alu = r1 + r2, int
        alu = r1 - r2, keep cc
        alu = r1 + r2 + carry
        alu = r1 - r2 - borrow
        alu = r1 +] r2
        *out1 = *in1, r0 <<= 1, cnt2--, if cnt2 != 0 goto start
        point_in2 0x10203
        halt
