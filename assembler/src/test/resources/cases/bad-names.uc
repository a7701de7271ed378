        .equ WIDTH, 320
        .equ WIDTH, 240
        .equ FROM_OUTSIDE, 1
        .equ PING, PONG + 1
        .equ PONG, PING + 1
        .equ HALF, WIDTH / (WIDTH - 320)
        .equ Carry, 1
        .equ x, r3
        .reg y, r16
        .global absent
start:  r1 = WIDHT
        r2 = WIDHT, r3 = HALF
        r1 = PING, r2 = x, r3 = y
        cnnt = r1
        r1 = *dram5
        in1-lw = r1
        r1 = in1-lw
        if zreo goto strat
        hlat
@local: r1 = IN_C_BYTES
other:  goto @local
R1:     load16 r1, 5
if:     goto nowhere
        goto last
last:
