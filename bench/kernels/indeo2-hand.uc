; indeo2.uc, packed by hand.

        .reg predicted, r4

start:  dram1 = *stat
        cnt = r1
        a = *dram1, alu = a
@add:   dram1 = *stat, predicted = *in1, alu = a +] *in1, if zero goto @copy
        *out1 = alu, a = *dram1, alu = a, cnt--, if cnt != 0 goto @add else goto @done
@copy:  *out1 = predicted, a = *dram1, alu = a, cnt--, if cnt != 0 goto @add
@done:  halt

        .data
        .org 0
table:  .space 256
