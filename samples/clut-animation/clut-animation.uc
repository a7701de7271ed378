; Draws rings of 64 colour numbers once, then animates them without touching a
; pixel: in each field it writes a register list that turns the palette by one
; entry and moves the cursor.
;
; out1 points at the 256x240 bitmap. r8 and r9 hold the halves of the list's address.

        .include "pb.inc"
        .include "db.inc"
        .global rings

        .equ COLOURS, 64
        .equ LEFT, 84           ; The picture's corner, as in DB_ACTIVE_START.
        .equ TOP, 16
        .equ SAFE_LINE, 10      ; The list has been loaded by then.

        .reg square, r1         ; x * x + y * y, from the centre.
        .reg x_step, r2         ; What the next x adds to it: 2x + 1.
        .reg row_square, r3
        .reg y_step, r4
        .reg colour_mask, r5

rings:  dram1 = constants
        out1-c = OUT_C_BYTES
        row_square = *dram1++
        y_step = *dram1++
        colour_mask = COLOURS - 1
        cnt2 = 239
@row:   square = row_square
        x_step = *dram1
        cnt = 255
@pixel: shift = square >>> 6
        alu = shift & colour_mask
        *out1 = alu
        alu = square + x_step
        square = alu
        alu = x_step + 2
        x_step = alu, cnt--, if cnt != 0 goto @pixel
        alu = row_square + y_step
        row_square = alu
        alu = y_step + 2
        y_step = alu, cnt2--, if cnt2 != 0 goto @row

        .reg count, r10         ; Fields so far.
        .reg low_sum, r11       ; The checksum's halves.
        .reg high_sum, r12
        .reg number, r13        ; A register's number, in the high byte.

; Writes half a list word, and takes it into that half of the checksum.
        .macro PUT sum, value
        *out2 = value, alu = value ^ sum
        sum = alu
        .endm

        .macro AWAIT line
@wait:  alu = lcnt - line
        if !zero goto @wait
        .endm

        count = 0
field:  r6 = SAFE_LINE
        AWAIT r6
        out2-hi = r9
        out2-lo = r8
        dram1 = header
        number = 0
        *out2 = *dram1++, low_sum = *dram1++
        *out2 = *dram1, high_sum = *dram1

; The palette stands twice in data RAM, so any 64 entries in a row are a turn of it.
        alu = count & colour_mask
        alu = alu + alu
        r7 = alu
        alu = r7 + palette
        dram1 = alu
        cnt = COLOURS - 1
@entry: PUT low_sum, *dram1++
        alu = *dram1++ | number
        PUT high_sum, alu
        alu = number + 0x100
        number = alu, cnt--, if cnt != 0 goto @entry

; The cursor goes right by two pixels, which is four T-cycles, in each field.
        alu = count & 127
        r7 = alu
        r6 = 2
        shift = r7 << r6
        r7 = shift
        alu = r7 + LEFT
        dram1 = cursor
        PUT low_sum, alu
        PUT high_sum, *dram1++
        cnt = 16                ; Its 16 rows, and the stop word.
@tail:  PUT low_sum, *dram1++
        PUT high_sum, *dram1++
        cnt--, if cnt != 0 goto @tail
        *out2 = low_sum
        *out2 = high_sum

        alu = count + 1
        count = alu
        r6 = SAFE_LINE + 1
        AWAIT r6
        goto field

        .data
constants:
        .dw 128 * 128 + 120 * 120, -239, -255

; The list's first word: the first list left DB_CLUT_INDEX at another quarter.
header: .dw 0, DB_CLUT_INDEX << 8

; Red, green and blue are triangle waves, a third of a turn apart. With the
; matrix bypassed, an entry's low half is red and green, and its high half blue.
        .macro ENTRY r, g, bl
        .dw (r < 32 ? r : 63 - r) << 11 | (g < 32 ? g : 63 - g) << 3, (bl < 32 ? bl : 63 - bl) << 3
        .endm

palette:
        .rept 2 * COLOURS, I
        ENTRY (I & 63), ((I + 21) & 63), ((I + 42) & 63)
        .endr

        .macro ROW bits
        .dw lo(bits), hi(bits)
        .endm

; An arrow: row N has colour 1 at its ends and colour 2 between them.
cursor: .dw DB_CURSOR << 8 | (TOP + 112) >> 4
        .rept 15, N
        ROW (1 << 2 * N | 0xAAAAAAA8 & (1 << 2 * N) - 1 | 1)
        .endr
        ROW 0x55555555
        .dw 0, DB_STOP << 8
