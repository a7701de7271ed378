top:    r1 = r2, r3 = r4, cnt = 5
        cnt = r1, pc = r2
        r1 = 100, r2 = 200
        r1 = top, if zero goto top
        cnt = 5, if zero goto top
        alu = r1 + r2, r3 = r4
        r3 = r4, alu = r1 + r2
        b = r1, alu = a + r2
        alu = r1, int
        alu = r1, alu = r2
        cnt = in1-lo
        in1-lo = 100
        cnt = r1 via b
        b = cnt
        alu = cnt + cc
        alu = a + a
        alu = r1 -] 128
        shift = cnt << 1
        shift = 8 << r1
        r1 = 512
        r1 = -1
