; H.264's 4x4 inverse transform, written out in full, on r1 + 1 blocks. Results leave in the order 1, 2, 0, 3.
;
; set r1=63

.macro transform SOURCE, Y0, Y1, Y2, Y3
        x0 = SOURCE
        x1 = SOURCE
        x2 = SOURCE
        x3 = SOURCE
        e = x0 + x2
        f = x0 - x2
        g = x1 >> 1
        g = g - x3
        h = x3 >> 1
        h = h + x1
        Y1 = f + g
        Y2 = f - g
        Y0 = e + h
        Y3 = e - h
.endm

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2, dram1, dram2, dram3, dram4
        .var x0, x1, x2, x3, e, f, g, h
        .apart in1, out1
start:  cnt = r1
@block: dram1 = table
        dram2 = table + 4
        dram3 = table + 8
        dram4 = table + 12
        .rept 4
            transform *in1, *dram1++, *dram2++, *dram3++, *dram4++
        .endr
        dram2 = table
        .rept 4
            transform *dram2++, *out1, *out1, *out1, *out1
        .endr
        cnt--, if cnt != 0 goto @block
        halt
        .endpack

        .data
        .org 16
table:  .space 256
