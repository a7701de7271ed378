; Adds GAIN to r1, and stores the sum.
        .data
gain:   .dw GAIN
result: .dw 0
        .code
        dram1 = gain
        alu = r1 + *dram1++
        *dram1 = alu, r2 = alu
        halt
