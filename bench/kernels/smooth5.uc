; The filter 1 4 6 4 1 on r1 + 1 bytes, with a sliding window.
;
; set r1=499 in1-c=1 out1-c=1

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var p0, p1, p2, p3, p4, sum
        .apart in1, out1
start:  cnt = r1
        p0 = *in1
        p1 = *in1
        p2 = *in1
        p3 = *in1
@loop:  p4 = *in1
        sum = p1 + p3
        sum = sum + p2
        sum = sum + sum
        sum = sum + p2
        sum = sum + sum
        sum = sum + p0
        sum = sum + p4
        *out1 = sum >> 4
        p0 = p1
        p1 = p2
        p2 = p3
        p3 = p4
        cnt--, if cnt != 0 goto @loop
        halt
        .endpack
