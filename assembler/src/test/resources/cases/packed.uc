; A packed block, built in order: its extra forms, its own table and calls, and the code around it.
        .extern far, WIDE
        .global other
.macro twice X
        .var @sum
        @sum = X + X
        X = @sum
.endm

        r1 = 3
        .pack r8, r9, r10, r11, r12, cnt2, dram4
        .var x, back, v[0]
        .apart in1, out1
        .volatile dram1
        .small
start:  x = *in1, cnt = r1
        .budget 20
@loop:  twice x
        *out1 = x >>> 2
        cnt--, if cnt != 0 goto @loop
        v[0] = x ^ 0x8001
        pc = ways + r2
        stat-c = 64
        .table ways, @near, @away
@near:  call step, back
        r3 = v[0], goto done
@away:  call far, r15
        *dram1++ = *dram1 + x
other:  r4 = lo(WIDE), if lsb goto done
        halt
step:   return back
        .endpack
done:   halt
