; Counts r1 + 1 bytes into a table.
;
; set r1=999 in1-c=1

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2, dram1, dram2, dram3, dram4
        .var pixel
start:  cnt = r1
@loop:  pixel = *in1
        dram1 = pixel + table
        *dram1 = *dram1 + 1
        cnt--, if cnt != 0 goto @loop
        halt
        .endpack

        .data
        .org 16
table:  .space 256
