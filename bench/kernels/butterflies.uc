; r1 + 1 rounds of butterflies between the halves of a table, in place.
;
; set r1=15

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2, dram1, dram2, dram3, dram4
        .var x, y
        .apart dram1, dram2
start:  cnt2 = r1
@round: dram1 = table
        dram2 = table + 64
        cnt = 63
@loop:  x = *dram1
        y = *dram2
        *dram1++ = x + y
        *dram2++ = x - y
        cnt--, if cnt != 0 goto @loop
        cnt2--, if cnt2 != 0 goto @round
        halt
        .endpack

        .data
        .org 16
table:  .space 256
