; transform4.uc, packed by hand.

        .reg x0, r4
        .reg x1, r5
        .reg x3, r6
        .reg e, r7
        .reg f, r8

; Starts with x0 in a and x1 in r0. A spare bus sets POINTER to ADDRESS.
.macro begin SOURCE, Y1, Y2, POINTER, ADDRESS
        b = SOURCE, alu = a + b, x1 = r0, r0 >>= 1
        e = alu, alu = a - b, x3 = SOURCE
        f = alu, a = r0
        r0 = x3, alu = a - x3
        a = f, b = alu, alu = a + b, r0 >>= 1
        Y1 = alu, alu = a - b, POINTER = ADDRESS
        Y2 = alu, a = x1
.endm

; A whole row, which also fetches the next one's x0 and x1.
.macro row SOURCE, Y0, Y1, Y2, Y3, POINTER, ADDRESS
        begin SOURCE, Y1, Y2, POINTER, ADDRESS
        alu = a + r0, x0 = SOURCE
        a = e, b = alu, alu = a + b
        Y0 = alu, alu = a - b, r0 = SOURCE
        Y3 = alu, a = x0
.endm

start:  cnt = r1
        dram1 = table
        dram2 = table + 4
        dram3 = table + 8
        dram4 = table + 12
        a = *in1
@block: r0 = *in1
        .rept 3
            row *in1, *dram1++, *dram2++, *dram3++, *dram4++, null, null
        .endr
        begin *in1, *dram2++, *dram3++, null, null
        alu = a + r0, dram2 = table
        a = e, b = alu, alu = a + b
        *dram1++ = alu, alu = a - b, x0 = *dram2++
        *dram4++ = alu, r0 = *dram2++
        a = x0
        row *dram2++, *out1, *out1, *out1, *out1, dram1, table
        row *dram2++, *out1, *out1, *out1, *out1, dram3, table + 8
        row *dram2++, *out1, *out1, *out1, *out1, dram4, table + 12
        begin *dram2++, *out1, *out1, null, null
        alu = a + r0, dram2 = table + 4
        a = e, b = alu, alu = a + b
        *out1 = alu, alu = a - b, cnt--, if cnt == 0 goto @last
        *out1 = alu, a = *in1, goto @block
@last:  *out1 = alu
        halt

        .data
        .org 16
table:  .space 256
