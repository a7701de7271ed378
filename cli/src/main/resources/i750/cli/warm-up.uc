; A loop that is hot enough to be compiled, uses the units, and has a branch that is hard to predict.

        .global start

start:  cnt = r1, in1-lo = 0
        out1-lo = 0
        stat-lo = 0
@loop:  pixint = *in1
        alu = pixint +] *stat
        *out1 = alu, cnt--, if cnt != 0 goto @loop
        cnt = r1
@mix:   r0 <<= 1, if msb goto @even
        alu = r0 ^ r2
        r0 = alu
@even:  cnt--, if cnt != 0 goto @mix
        goto start
