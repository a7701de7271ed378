; histogram.uc, packed by hand.

start:  cnt = r1
        a = table, alu = a + *in1
        dram1 = alu, cnt--, if cnt == 0 goto @last1
        alu = a + *in1, cnt--, if cnt == 0 goto @both1
@loop:  dram2 = alu, b = *dram1, alu = b + 1
        *dram1 = alu, alu = a + *in1, cnt--, if cnt == 0 goto @both2
        dram1 = alu, b = *dram2, alu = b + 1
        *dram2 = alu, alu = a + *in1, cnt--, if cnt != 0 goto @loop
@both1: dram2 = alu, b = *dram1, alu = b + 1
        *dram1 = alu
        dram1 = dram2, goto @last1
@both2: dram1 = alu, b = *dram2, alu = b + 1
        *dram2 = alu
@last1: alu = *dram1 + 1
        *dram1 = alu
        halt

        .data
        .org 16
table:  .space 256
