; enlarge.uc, packed by hand.

        .reg second, r4

start:  r0 = swap(4), alu = 0
        cnt2 = r1
@row:   pixint-c = r0, out1-lo = alu, b = alu, r0 >>= 1
        pixint-c = r2
        a = r0, alu = a + b, r0 <<= 1
        cnt = 63
        pixint = *in1
        pixint = *in2
        null = pixint
        null = pixint
        pixint = *in1
        pixint = *in2
@pair:  *out1 = pixint
        second = pixint, out1++, cnt--, if cnt == 0 goto @last
        pixint = *in1, *out1 = second
        pixint = *in2, out1++, goto @pair
@last:  *out1 = second
        out1++, cnt2--, if cnt2 != 0 goto @row
        halt
