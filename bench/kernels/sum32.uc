; Adds r1 + 1 numbers of 32 bits into r3:r2.
;
; set r1=999 r2=0 r3=0
; gives r2 r3

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var low, high
start:  cnt = r1
@loop:  low = *in1
        high = *in1
        r2 = r2 + low
        r3 = r3 + high + carry
        cnt--, if cnt != 0 goto @loop
        halt
        .endpack
