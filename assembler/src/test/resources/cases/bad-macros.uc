        .include "faulty.inc"
        .include "macros.inc"
.macro outer P
        inner P
        inner P
.endm
.macro unused
        r1 = = 2
.endm
        outer r2
        outer 1, 2
        later
        .rept 50, I
            r1 = 600 + I
        .endr
        .rept 2
twice:      nop
        .endr
        .rept 1000000000
        .endr
        .if AFTER
skipped:    nop
        .endif
        goto skipped
        .equ AFTER, 1
        load16 r1, 70000
        .assert AFTER == 2, "AFTER must be 2"
.macro later
.endm
