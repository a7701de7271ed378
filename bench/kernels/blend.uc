; Three parts of one plane and one of another, for r1 + 1 bytes.
;
; set r1=999 in1-c=1 in2-c=1 out1-c=1

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var x, y, sum
        .apart in1, out1
        .apart in2, out1
start:  cnt = r1
@loop:  x = *in1
        y = *in2
        sum = x + y + 1
        sum = sum + x + 1
        sum = sum + x
        *out1 = sum >> 2
        cnt--, if cnt != 0 goto @loop
        halt
        .endpack
