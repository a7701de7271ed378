; Decodes variable-length codes into text with the statistical decoder.
;
; A code is some one bits, a zero, and a few more bits. The number of ones
; picks a group of symbols, and the rest picks one in the group. Frequent
; letters are in the first groups, so their codes are short:
;
;       0x      symbols 0 and 1         1110xxx symbols 14 to 21
;       10xx    symbols 2 to 5          1111xxx symbols 22 to 29
;       110xxx  symbols 6 to 13
;
; The fourth group has the END flag, so a fourth one needs no zero after it.
;
; r1:r2 = the codes' address. out1 points at room for the text.

        .include "pb.inc"
        .global decode

        .data
        .org 0                          ; A symbol is its own address.
letters:
        .dw ' ', 'E'
        .dw 'T', 'A', 'O', 'I'
        .dw 'N', 'S', 'H', 'R', 'D', 'L', 'C', 'U'
        .dw 'M', 'W', 'F', 'G', 'Y', 'P', 'B', 'V', 'K', 'J', 'X', 'Q', 'Z', ',', '.'
        .dw 0                           ; The end of the text.
groups: .dw 2, 4, 8, 8 | STAT_RAM_END

        .code
        .assert letters == 0, "symbols index the letters directly"
decode:
        r0 = STAT_C_WRITE               ; Only the B bus reaches the decoder's registers,
        stat-c = r0, dram1 = groups     ; and its constants stop at 7.
        .rept 4
            stat-ram = *dram1++
        .endr
        r0 = STAT_C_END
        stat-c = r0, out1-c = OUT_C_BYTES
        stat-hi = r1
        stat-lo = r2                    ; This starts the stream.

        dram1 = *stat
@next:  *out1 = *dram1, alu = *dram1    ; One read serves both clauses.
        dram1 = *stat, if !zero goto @next
        halt
