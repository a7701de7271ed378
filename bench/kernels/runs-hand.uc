; runs.uc, packed by hand.

        .reg value, r4

start:  cnt = r1
@run:   alu = *in1 & 15
        cnt2 = alu, value = *in1, cnt--, if cnt == 0 goto @last
@fill:  *out1 = value, cnt2--, if cnt2 != 0 goto @fill else goto @run
@last:  *out1 = value, cnt2--, if cnt2 != 0 goto @last
        halt
