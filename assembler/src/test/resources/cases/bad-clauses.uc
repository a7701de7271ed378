top:    r1 = r2, r1 = r3
        *out1 = r1, out1++
        r1 = *dram1++, r2 = *dram1
        dram2 = r1, r2 = *dram2
        r0 = r1, r0 <<= 1
        cc = r1, alu = r2
        r1 = *stat, r2 = *stat#
        cnt--, if cnt2 != 0 goto top
        if zero goto top, halt
        alu = r1 + r2, keep cc
        alu = r1 * r2
        alu = r1 + 2 * 3
        alu = r1 << 2
        r1 = r2 + r3
        r1 = a
        r1 = swap(r2)
        r1 <<= 1
        hwid = r1
        r1 = *out1
        r1 = in1
        r1++
        if r1 == 0 goto top
        goto r15
        goto top + 1
        top = r1
        SPEED = 5
