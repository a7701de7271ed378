        .format pa
        r8 = r1
        r1 = 256
        alu = r1 -] r2
        shift = r1 << 2
        prof
        r1 = in1-lo
        cnt = *in1
        *dram1 = *in1
        .org 256
        goto 256
        .format pb
