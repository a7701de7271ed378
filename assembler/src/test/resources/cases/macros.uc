        .include "guarded.inc"
        .include "guarded.inc"
        .include "PB.INC"
        .include "macros.inc"
        .include "macros.inc"

.macro routine NAME, SOURCE, AMOUNT
NAME:   alu = SOURCE + AMOUNT
@again: r1 = AMOUNT * 2, goto @again
.endm

.macro until COUNTER, TEST, TARGET
        COUNTER--, if TEST goto TARGET
.endm

.macro countdown N
        .if N > 0
            r2 = N
            countdown N - 1
        .else
            rest
        .endif
.endm

.macro rest
        nop
.endm

        routine one, *in1, 1 + 2
        routine two, r5, 1
@top:   until cnt2, cnt2 != 0, @top     ; allow(stale-flag)
        until cnt, !zero, one
        countdown GUARDED
        .rept 2, I
step[I]:
@self:      r3 = I, if zero goto @self else goto @done
            goto step[1 - I]
        .endr
        .rept 0
            r1 = NEVER_READ
        .endr
@done:  load16 r4, 0xBEEF
        point_stat 0x123456
        out1-c = OUT_C_BYTES | OUT_C_BY4
        halt
