; lookup.uc, packed by hand.

start:  cnt = r1
        a = table, alu = a + *in1
        cnt--, if cnt == 0 goto @one
@loop:  dram1 = alu, alu = a + *in1, cnt--, if cnt == 0 goto @two
        dram2 = alu, *out1 = *dram1
        *out1 = *dram2, alu = a + *in1, cnt--, if cnt != 0 goto @loop
@one:   dram2 = alu, goto @last
@two:   dram2 = alu, *out1 = *dram1
@last:  *out1 = *dram2
        halt

        .data
        .org 16
table:  .space 256
