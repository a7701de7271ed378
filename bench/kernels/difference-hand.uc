; difference.uc, packed by hand.

start:  cnt = r1, b = *in2
@loop:  alu = *in1 - b, cnt--, if cnt == 0 goto @last
        a = alu, b = r2, alu = a + b, if carry goto @next
        alu = b - a
@next:  r2 = alu, b = *in2, goto @loop
@last:  a = alu, b = r2, alu = a + b, if carry goto @end
        alu = b - a
@end:   r2 = alu
        halt
