        .reg total, r1
        .equ TIMES, 3
start:  cnt = TIMES - 1
loop:   alu = total + 1
        total = alu, cnt--, if cnt != 0 goto loop
        int
        halt
spin:   r2 = r1, goto spin
        .global spin
