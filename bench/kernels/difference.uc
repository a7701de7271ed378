; The sum of the absolute differences of r1 + 1 pairs of bytes, into r2.
;
; set r1=999 r2=0 in1-c=1 in2-c=1
; gives r2

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var step
start:  cnt = r1
@loop:  step = *in1 - *in2
        if !carry goto @below
        r2 = r2 + step
        goto @next
@below: r2 = r2 - step
@next:  cnt--, if cnt != 0 goto @loop
        halt
        .endpack
