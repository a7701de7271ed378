; The 32-bit products of r1 + 1 pairs of numbers, a bit at a time.
;
; set r1=63

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var y, low, high
        .apart in1, out1
        .apart in2, out1
start:  cnt = r1
@pair:  r0 = *in1
        y = *in2
        low = 0
        high = 0
        cnt2 = 15
@bit:   low = low + low
        high = high + high + carry
        r0 <<= 1, if !msb goto @next
        low = low + y
        high = high + 0 + carry
@next:  cnt2--, if cnt2 != 0 goto @bit
        *out1 = low
        *out1 = high
        cnt--, if cnt != 0 goto @pair
        halt
        .endpack
