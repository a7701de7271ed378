start:  r1 = 0FFh
        r1 = $FF
        r1 = ‘c’
        .assert 1, “text”
        r1 = 1.5
        r1 =
        r1 = r2 r3 = r4
        r1 = (2 + 3
        r1 = 2 + 3)
        r1 += 2
        r1 = #5
        r1 = r2,
        if zero start
        if zero goto start, else goto start
        // remark
loop    r1 = r2
        goto loop
        .eqq SIZE, 5
        r1 = SIZE
        .equ OTHER 5
        .ifdef SIZE
        .endif
        mov r1, r2
café:   r1 = 'ab'
        .endr
