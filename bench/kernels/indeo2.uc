; Indeo 2's loop over r1 + 1 pairs. A code is the address of its two deltas, and an entry of 0 copies the prediction.
;
; set r1=999

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2, dram1, dram2, dram3, dram4
        .var entry, predicted
        .apart in1, out1
        .apart stat, out1
start:  cnt = r1
        dram1 = *stat
@pair:  entry = *dram1
        dram1 = *stat
        predicted = *in1
        alu = entry
        if zero goto @copy
        *out1 = entry +] predicted
        goto @next
@copy:  *out1 = predicted
@next:  cnt--, if cnt != 0 goto @pair
        halt
        .endpack

        .data
        .org 0
table:  .space 256
