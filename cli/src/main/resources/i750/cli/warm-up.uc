; A loop that is hot enough to be compiled, and that uses the units.

        .global start

start:  cnt = r1, in1-lo = 0
        out1-lo = 0
        stat-lo = 0
@loop:  pixint = *in1
        alu = pixint +] *stat
        *out1 = alu, cnt--, if cnt != 0 goto @loop
        goto start
