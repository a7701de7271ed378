; Decodes r1 + 1 variable-length codes, each the address of a step to add to r2, and writes each sum.
;
; set r1=999 r2=0
; gives r2

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2, dram1, dram2, dram3, dram4
        .apart stat, out1
start:  cnt = r1
@loop:  dram1 = *stat
        r2 = r2 + *dram1
        *out1 = r2
        cnt--, if cnt != 0 goto @loop
        halt
        .endpack

        .data
        .org 0
table:  .space 256
