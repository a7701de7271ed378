; One of the four passes of the enlarge sample, over r1 + 1 rows: the interpolator, in nested loops.
;
; set r1=15 r2=0x4188 out1-c=1

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var row
        .apart in1, out1
        .apart in2, out1
start:  cnt2 = r1
        row = 0
@row:   out1-lo = row
        pixint-c = 0x400
        pixint-c = r2
        cnt = 63
        pixint = *in1
        pixint = *in2
        null = pixint
        null = pixint
@pair:  pixint = *in1
        pixint = *in2
        *out1 = pixint
        out1++
        *out1 = pixint
        out1++
        cnt--, if cnt != 0 goto @pair
        row = row + 512
        cnt2--, if cnt2 != 0 goto @row
        halt
        .endpack
