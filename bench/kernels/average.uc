; The mean of two planes, two pixels at a time, for r1 + 1 words.
;
; set r1=999

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var x, y, both, either
        .apart in1, out1
        .apart in2, out1
start:  cnt = r1
@loop:  x = *in1
        y = *in2
        both = x & y
        either = x ^ y
        either = either & 0xFEFE
        either = either >>> 1
        *out1 = both + either
        cnt--, if cnt != 0 goto @loop
        halt
        .endpack
