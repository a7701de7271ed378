; Expands r1 + 1 runs, each a length and a value.
;
; set r1=255 in1-c=1 out1-c=1

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var length, value
        .apart in1, out1
start:  cnt = r1
@run:   length = *in1
        value = *in1
        cnt2 = length & 15
@fill:  *out1 = value
        cnt2--, if cnt2 != 0 goto @fill
        cnt--, if cnt != 0 goto @run
        halt
        .endpack
