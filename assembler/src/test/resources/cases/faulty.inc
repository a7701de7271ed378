.macro inner SOURCE
        r1 = SOURCE, r3 = r4, cnt = r5
.endm
        .equ BROKEN, 1 / 0
