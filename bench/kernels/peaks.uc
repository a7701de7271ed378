; Writes each of r1 + 1 words that is above all before it, and leaves the highest in r2.
;
; set r1=999 r2=0
; gives r2

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var value
        .apart in1, out1
start:  cnt = r1
@loop:  value = *in1
        alu = r2 - value
        if carry goto @next
        r2 = value
        *out1 = value
@next:  cnt--, if cnt != 0 goto @loop
        halt
        .endpack
