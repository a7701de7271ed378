; edges.uc, packed by hand.

        .reg upper, r4
        .reg lower, r5
        .reg lower_right, r6
        .reg sum, r7

start:  cnt = r1, lower = *in2
        upper = *in1, a = *in1
@pair:  lower_right = *in2, alu = a -] *in2
        alu = alu +] 0
        sum = alu, a = lower_right
        alu = a -] upper
        alu = alu +] 0
        alu = alu + sum
        sum = alu, upper = *in1, a = *in1
        alu = a -] lower
        alu = alu +] 0
        alu = alu + sum
        sum = alu, a = lower
        alu = a -] upper, lower = lower_right
        alu = alu +] 0
        alu = alu + sum
        *out1 = alu, a = upper, cnt--, if cnt != 0 goto @pair
        halt
