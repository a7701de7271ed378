table:  .dw 1, 2
        .dw 65536
        r1 = table
        .data
        .space 1000000000
top:    nop
        goto top
        .word 1 << 48
        .word outside
        .extern outside
        .org 5
