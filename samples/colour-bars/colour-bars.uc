; Draws 75% colour bars above a ramp of every Y, as a 256x240 picture with
; chroma at a quarter of the size each way.
;
; out1 points at the Y plane. The rows of V and U follow it, alternating.

        .global draw

        .equ BAR_ROWS, 180
        .equ RAMP_ROWS, 60

        .reg rows, r2

; One row of the eight bars: `words` copies of each word of `table`.
        .macro BARS table, words
        dram1 = table
        cnt2 = 7
@bar:   cnt = words - 1
        r1 = *dram1++
@word:  *out1 = r1, cnt--, if cnt != 0 goto @word
        cnt2--, if cnt2 != 0 goto @bar
        .endm

; Both counters are busy within a row, so rows are counted in a register.
        .macro NEXT_ROW again
        alu = rows - 1
        rows = alu, if !zero goto again
        .endm

draw:   rows = BAR_ROWS
luma:   BARS y_bars, 16
        NEXT_ROW luma

        dram1 = ramp_step
        cnt2 = RAMP_ROWS - 1
        b = *dram1
ramp:   cnt = 127
        alu = 0x100             ; The pixels 0 and 1.
@word:  *out1 = alu, alu = alu + b, cnt--, if cnt != 0 goto @word
        cnt2--, if cnt2 != 0 goto ramp

        rows = BAR_ROWS / 4
chroma: BARS v_bars, 4
        BARS u_bars, 4
        NEXT_ROW chroma

; No colour under the ramp. The last lines blend with the row below, so there
; is one more pair of rows than the picture covers.
        rows = RAMP_ROWS / 4 + 1
grey:   BARS neutral, 8
        NEXT_ROW grey
        halt

; White, yellow, cyan, green, magenta, red, blue and black, in both bytes.
        .data
y_bars: .dw 0xB4B4, 0xA2A2, 0x8383, 0x7070, 0x5454, 0x4141, 0x2323, 0x1010
v_bars: .dw 0x8080, 0x8E8E, 0x2C2C, 0x3A3A, 0xC6C6, 0xD4D4, 0x7272, 0x8080
u_bars: .dw 0x8080, 0x2C2C, 0x9C9C, 0x4848, 0xB8B8, 0x6464, 0xD4D4, 0x8080
neutral: .dw 0x8080, 0x8080, 0x8080, 0x8080, 0x8080, 0x8080, 0x8080, 0x8080
ramp_step: .dw 0x0202
