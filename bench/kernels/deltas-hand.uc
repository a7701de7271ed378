; deltas.uc, packed by hand.

start:  cnt = r1, b = r2
        dram1 = *stat
        alu = *dram1 + b, cnt--, if cnt == 0 goto @last
@loop:  dram1 = *stat, *out1 = alu, b = alu
        alu = *dram1 + b, cnt--, if cnt != 0 goto @loop
@last:  *out1 = alu, r2 = alu
        halt

        .data
        .org 0
table:  .space 256
