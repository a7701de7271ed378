; Writes one period of a sine wave, 100 samples of 16 bits, through out1.
; A table holds its first quarter: the rest is that, mirrored and negated.

        .equ QUARTER, 25

        .data
sine:   .dw 0, 1005, 2005, 2998, 3979, 4944, 5890, 6812, 7708, 8573, 9405, 10199, 10953
        .dw 11663, 12328, 12944, 13509, 14021, 14477, 14876, 15217, 15497, 15717, 15874, 15968, 16000

        .code
; Writes one quarter of the period.
.macro quarter SAMPLE
        cnt = QUARTER - 1
@next:  *out1 = SAMPLE
        cnt--, if cnt != 0 goto @next
.endm

        .pack r8, r9, cnt
tone:   dram1 = sine
        quarter *dram1++
        quarter *dram1--
        quarter -*dram1++
        quarter -*dram1--
        halt
        .endpack
