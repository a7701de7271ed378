; brighten.uc, packed by hand.

start:  cnt = r1, b = r2
        alu = *in1 +] b, cnt--, if cnt == 0 goto @last
@loop:  *out1 = alu, alu = *in1 +] b, cnt--, if cnt != 0 goto @loop
@last:  *out1 = alu
        halt
