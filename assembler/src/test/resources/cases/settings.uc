; Constants that are set again, a file's bytes as data, and names in backticks.
.macro field NAME, SIZE
        .equ NAME, offset
        .set offset, offset + SIZE
.endm

        .set offset, 0
        field WIDTH, 1
        field PIXELS, 20
        r1 = offset
        .set offset, 100
        r2 = offset, r3 = WIDTH
        .set power, 1
        .rept 3
            *out1 = power + PIXELS - 1
            .set power, power * 3
        .endr
        .equ last, `power` + `sign`
        .equ `sign`, 2
`if`:   dram1 = `a`
        r4 = last, goto `if`

        .data
`a`:    .incbin "5.bin"
`f.x$1`:
        .incbin "5.bin", 3
        .incbin "2000.bin", 1, 2
        .incbin "0.bin"
