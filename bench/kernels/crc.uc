; The CRC-16 of r1 + 1 words, a bit at a time, into r2.
;
; set r1=63 r2=0xFFFF
; gives r2

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
start:  cnt = r1
        r0 = r2
@word:  r0 = r0 ^ *in1
        cnt2 = 15
@bit:   r0 <<= 1, if !msb goto @next
        r0 = r0 ^ 0x1021
@next:  cnt2--, if cnt2 != 0 goto @bit
        cnt--, if cnt != 0 goto @word
        r2 = r0
        halt
        .endpack
