; butterflies.uc, packed by hand.

start:  cnt2 = r1
@round: dram1 = table
        dram2 = table + 64
        cnt = 63
@loop:  a = *dram1, b = *dram2, alu = a + b
        *dram1++ = alu, alu = a - b
        *dram2++ = alu, cnt--, if cnt != 0 goto @loop
        cnt2--, if cnt2 != 0 goto @round
        halt

        .data
        .org 16
table:  .space 256
