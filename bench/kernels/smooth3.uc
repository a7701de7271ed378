; The filter 1 2 1 on r1 + 1 bytes, as sums of neighbours.
;
; set r1=999 in1-c=1 out1-c=1

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var pixel, next, pair, last, sum
        .apart in1, out1
start:  cnt = r1
        pixel = 0
        last = 0
@loop:  next = *in1
        pair = pixel + next + 1
        sum = pair + last
        *out1 = sum >> 2
        pixel = next
        last = pair
        cnt--, if cnt != 0 goto @loop
        halt
        .endpack
