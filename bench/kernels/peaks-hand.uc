; peaks.uc, packed by hand.

        .reg value, r4

start:  cnt = r1
@loop:  value = *in1, alu = r2 - *in1, cnt--, if cnt == 0 goto @last
        if carry goto @loop
        r2 = value, *out1 = value, goto @loop
@last:  if carry goto @done
        r2 = value, *out1 = value
@done:  halt
