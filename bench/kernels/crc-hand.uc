; crc.uc, packed by hand.

        .reg polynomial, r4

start:  r0 = swap(0x10)
        alu = r0 | 0x21
        polynomial = alu, r0 = r2
        cnt = r1
@word:  alu = r0 ^ *in1
        cnt2 = 15, r0 = alu
@bit:   b = polynomial, r0 <<= 1, if !msb goto @next
        alu = r0 ^ b, cnt2--, if cnt2 == 0 goto @last
        r0 = alu, goto @bit
@last:  r0 = alu, r2 = alu, cnt--, if cnt != 0 goto @word else goto @done
@next:  cnt2--, if cnt2 != 0 goto @bit
        r2 = r0, cnt--, if cnt != 0 goto @word
@done:  halt
