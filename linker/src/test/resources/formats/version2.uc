; The source of the version 2 files.
        .pack r8, r9, dram4
        .var pixels, total
start:  cnt = r1
        total = 0
        .budget 9
@loop:  pixels = *in1
        *out1 = ~pixels
        total = total + pixels
        cnt--, if cnt != 0 goto @loop
        call done, r15
        r2 = total
        halt
        nop
        .endpack
done:   pc = r15
        nop
