; Which bus each transfer gets.
        r1 = r0
        r1 = r0 via b
        r1 = r2, r3 = r4
        r1 = r2, cnt = r3               ; cnt has only the A bus
        cnt = 5, r2 = 7
        r1 = 511, r2 = 0
        r3 = *in1, alu = *in1 + r2      ; one read
        r1 = r2, b = r2                 ; one bus
        r1 = *in1, r2 = *in1
        null = *stat#
        r1 = null
        IN1_HI = R1, In1-Lo = r2
        *dram1++ = *dram1++
        *dram2-- = dram2
        out1++, out2++, a = r1, b = r2
        r0 = swap(*in2) via b
        r0 <<= 1, r1 = r0
        r0 >>= 1
        shift = r1 << 3, r2 = r1
        shift = 1 >> r3
        shift = *in1 >>> (4 + 4)
        cnt = r1, cnt--
        cnt = r1, cnt2--
        r1 = cc, use cnt2
        int, prof
        prof
        nop
        halt
