; multiply.uc, packed by hand.

        .reg y, r4
        .reg low, r5
        .reg high, r6

start:  cnt = r1, high = 0
@pair:  r0 = *in1, y = *in2
        cnt2 = 15, low = 0
@bit:   alu = low + low
        low = alu, a = high
        alu = a + high + carry, r0 <<= 1, if !msb goto @next
        high = alu, a = y
        alu = a + low
        low = alu, a = high
        alu = a + 0 + carry
@next:  high = alu, cnt2--, if cnt2 != 0 goto @bit
        *out1 = low, high = 0
        *out1 = alu, cnt--, if cnt != 0 goto @pair
        halt
