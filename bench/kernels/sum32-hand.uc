; sum32.uc, packed by hand.

start:  cnt = r1, b = r2
@loop:  alu = *in1 + b
        r2 = alu, b = r3
        alu = *in1 + b + carry
        r3 = alu, b = r2, cnt--, if cnt != 0 goto @loop
        halt
