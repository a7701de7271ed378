; Writes one period of a sine wave, 100 samples of 16 bits, through out1.
; A table holds its first quarter: the rest is that, mirrored and negated.

        .equ QUARTER, 25

        .data
sine:   .dw 0, 1005, 2005, 2998, 3979, 4944, 5890, 6812, 7708, 8573, 9405, 10199, 10953
        .dw 11663, 12328, 12944, 13509, 14021, 14477, 14876, 15217, 15497, 15717, 15874, 15968, 16000

        .code
tone:   dram1 = sine
        cnt = (QUARTER - 1)
@rise:  *out1 = *dram1++, cnt--, if cnt != 0 goto @rise
        cnt = (QUARTER - 1)
@fall:  *out1 = *dram1--, cnt--, if cnt != 0 goto @fall

; The ALU's result comes a cycle late, so these loops write one sample while
; they negate the next.
        alu = -*dram1++
        cnt = (QUARTER - 2)
@sink:  *out1 = alu, alu = -*dram1++, cnt--, if cnt != 0 goto @sink
        cnt = (QUARTER - 1)
@climb: *out1 = alu, alu = -*dram1--, cnt--, if cnt != 0 goto @climb
        *out1 = alu
        halt
