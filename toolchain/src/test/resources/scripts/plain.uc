; The same as scale.uc, with its data elsewhere.
        .data
        .dw 0, 0, 0
result: .dw 0
        .code
        r3 = GAIN
        alu = r1 + r3
        dram1 = result
        *dram1 = alu, r2 = alu
        halt
