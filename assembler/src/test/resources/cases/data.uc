        .reg pointer, dram3
        .equ stat, 9
        .equ count, 2
        .equ SIZE, end - table
        pointer = table + 1
        total = *pointer++
        r1 = stat-count, stat-c = 0
        r1 = SIZE
        halt
        .reg total, R4

        .data
table:  .dw 010, 0x1F, 0b1010_0000, 'c', ';', '\n', -32768, 65535
end:    .dw 1 + 2 * 3, 1 << 2 + 1, 7 & 3 == 3, 1 | 2 ^ 3, -7 / 2, -7 % 2, !5, ~0, 8 - 2 - 1, 0 ? 1 : 0 ? 2 : 3
        .dw lo(0x12345678), HI(0x12345678), 0 && 1 / 0, FROM_OUTSIDE, lo(table), table ? 1 : 2
        .space SIZE / 4
        .org 0x80
pinned: .dw pinned
        .space pinned - 0x7F
        .assert SIZE == 8, "eight; no more"
