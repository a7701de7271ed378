; Roberts' cross on r1 + 1 pairs of pixels, as in the edges sample.
;
; set r1=499

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var upper_left, upper_right, lower_left, lower_right, sum, excess
        .apart in1, out1
        .apart in2, out1
start:  cnt = r1
        upper_left = *in1
        lower_left = *in2
@pair:  upper_right = *in1
        lower_right = *in2
        excess = upper_left -] lower_right
        sum = excess +] 0
        excess = lower_right -] upper_left
        excess = excess +] 0
        sum = sum + excess
        excess = upper_right -] lower_left
        excess = excess +] 0
        sum = sum + excess
        excess = lower_left -] upper_right
        excess = excess +] 0
        *out1 = sum + excess
        upper_left = upper_right
        lower_left = lower_right
        cnt--, if cnt != 0 goto @pair
        halt
        .endpack
