; Decodes one frame of Indeo 2 (RTV 2.1) video. docs/indeo2.md describes the format.
;
; A frame is a string of variable-length codes, for the planes Y, V and U in
; turn. Each code stands for a pair of pixels, or for a run of pairs:
;
;       pair    two bytes from a table are added to two predicted pixels
;       run     1 to 16 predicted pairs are copied
;
; A key frame predicts from the row above, and a delta frame from the previous
; picture. That is only a matter of where in1 points, so one loop does both.
;
; The caller leaves in1 at these 16-bit parameters. Addresses are low half first.
;
;       the frame's address             any byte
;       the address of tables.bin       a multiple of 4096
;       for each of Y, V and U:
;         pairs in a row, rows, pitch   none of them 0
;         the plane's address           even
;         its address in the previous picture, which may be the same
;
; Whatever the frame holds, the decoder writes only the planes' own pixels and
; ends, with one of the results below in `result`. It leaves r13 to r15 alone.

        .include "pb.inc"
        .include "command-list.inc"

        .global decode, listed
        .entry decode

        .equ GOOD, 0
        .equ BAD_TABLE, 1               ; The header names a table that does not exist.
        .equ BAD_CODE, 2
        .equ BAD_RUN, 3                 ; A key frame's run passes the end of its row.

        .equ HEADER, 48                 ; Bytes before the codes,
        .equ KIND_AT, 18                ; among them one that is 0 in a delta frame,
        .equ CHOICE_AT, 34              ; and one that chooses the tables.
        .equ CODES, 143

        .reg key, r0                    ; 1 in a key frame, for `lsb` to test.
        .reg to, r1                     ; This row's address,
        .reg to_hi, r2
        .reg from, r3                   ; and that of its prediction.
        .reg from_hi, r4
        .reg pitch, r5
        .reg last, r6                   ; Pairs in a row, less one.
        .reg predicted, r7
        .reg choice, r8
        .reg back, r9                   ; Where a subroutine returns to,
        .reg exit, r10                  ; and where the decoder does.
        .reg result, r11

; ---- Data RAM -------------------------------------------------------------

        .data

; A code's number is its own address here, so looking it up takes no arithmetic.
; A pair's entry is its two deltas, each plus 128; a run of one is a pair of zero
; deltas. Longer runs have the entry 0, and so has every number that only a
; damaged frame can give, up to 259.
        .org 0
entries:
        .space CODES

; Where the entry is 0, the word at the number's complement says where to go.
; For the damaged ones that is 0 again, which is the address of bad_code.
        .rept (511 - CODES) - CODES + 1
            .dw 0
        .endr

parameters:
frame:  .space 2
tables: .space 2
planes: .space 3 * 7
parameters_end:

; Two set-ups for the statistical decoder: write mode, a table, and end mode.
; With the first every code has four bits. The second is Indeo's code book, where
; END keeps a long run of one bits from going on for ever.
nibble: .dw STAT_C_WRITE, 8 | STAT_RAM_END, STAT_C_END
        .dw STAT_C_WRITE, 4, 8, 8, 16, 16, 16, 64, 64 | STAT_RAM_END, STAT_C_END

grey:   .dw 0x8080

.macro run_code NUMBER, TARGET
        .org 511 - NUMBER
        .dw TARGET
.endm

        run_code 49, copy[16]
        run_code 46, copy[15]
        run_code 43, copy[14]
        run_code 40, copy[13]
        run_code 37, copy[12]
        run_code 34, copy[11]
        run_code 31, copy[10]
        run_code 28, copy[9]
        run_code 23, copy[8]
        run_code 22, copy[7]
        run_code 19, copy[6]
        run_code 12, copy[5]
        run_code 9, copy[4]
        run_code 8, copy[3]
        run_code 5, resume

; ---- A frame --------------------------------------------------------------

        .code

        .org 0
bad_code:
        result = BAD_CODE
finish: pc = exit
        nop
stop:   halt

; There are two ways in: for a host that waits for `halt`, and for the
; command-list interpreter.
decode: exit = stop, goto begin
listed: exit = LIST_RETURN

begin:  dram4 = parameters, in1-c = 0
        cnt = parameters_end - parameters - 1, out1-c = 0
@take:  *dram4++ = *in1, cnt--, if cnt != 0 goto @take  ; allow(not-set-up)

        dram4 = frame, in2-c = IN_C_BYTES
        from = *dram4++
        in2-hi = *dram4
        in2-lo = from

; Two bytes of the header matter.
        cnt = KIND_AT, key = 0
@kind:  alu = *in2, cnt--, if cnt != 0 goto @kind
        if zero goto @delta
        key = 1
@delta: cnt = CHOICE_AT - KIND_AT - 1
@choice:
        choice = *in2, cnt--, if cnt != 0 goto @choice
        alu = choice - 16
        result = BAD_TABLE, if carry goto finish

; The statistical decoder can start only at a multiple of 4. So it starts at or
; just before the frame, and reads its way past the header four bits at a time.
        dram3 = nibble
        stat-c = *dram3++
        stat-ram = *dram3++
        stat-c = *dram3++, a = from
        stat-hi = *dram4
        stat-lo = from
        alu = a & 3
        alu = alu + alu
        alu = alu + (2 * HEADER - 1)
        cnt = alu
@skip:  null = *stat#, cnt--, if cnt != 0 goto @skip

        stat-c = *dram3++, cnt = 7
@book:  stat-ram = *dram3++, cnt--, if cnt != 0 goto @book
        stat-c = *dram3++, dram4 = planes

        back = @y, goto load_table
@y:     dram1 = *stat                   ; From here on dram1 holds the next code.
        back = @chroma, goto plane
@chroma:
        shift = choice >>> 2
        choice = shift, back = @v, goto load_table
@v:     back = @u, goto plane
@u:     back = @done, goto plane
@done:  result = GOOD, goto finish

; Subroutine: copies the table that choice's low two bits name into `entries`.
; tables.bin has one every 512 bytes: four for key frames, then four for delta frames.
load_table:
        dram3 = tables, in2-c = 0
        alu = choice & 3, if lsb goto @place
        alu = alu + 4
@place: shift = alu << 9
        alu = shift + *dram3++
        in2-hi = *dram3
        in2-lo = alu, dram3 = entries
        cnt = CODES - 1
@entry: *dram3++ = *in2, cnt--, if cnt != 0 goto @entry
return: pc = back
        nop

; ---- A plane --------------------------------------------------------------

; Subroutine: decodes the plane whose parameters dram4 points at.
plane:  alu = *dram4++ - 1
        last = alu, alu = *dram4++ - 1
        cnt2 = alu
        pitch = *dram4++
        to = *dram4++
        to_hi = *dram4++, out1-hi = *dram4++
        from = *dram4++
        from_hi = *dram4++, if lsb goto @top
        in1-hi = from_hi
        in1-lo = from, goto row

; A key frame's top row is predicted from grey. So fill it with grey, and let it
; be its own prediction. The rows after it find `from` one row behind `to`;
; their in1-hi can be written now, as it takes effect only with the next in1-lo.
@top:   out1-lo = to, cnt = last
        dram3 = grey
@grey:  *out1 = *dram3, cnt--, if cnt != 0 goto @grey
        in1-hi = to_hi
        in1-lo = to
        alu = to - pitch
        from = alu, a = to_hi
        alu = a - 0 - borrow
        from_hi = alu, in1-hi = alu, goto row  ; allow(pointer-order)

next_row:
        a = to, b = pitch, alu = a + b, cnt2--, if cnt2 == 0 goto return
        to = alu, a = from, alu = a + b, if carry goto to_carry
stepped:
        from = alu, in1-lo = alu, if carry goto from_carry
row:    out1-lo = to, cnt = last

; ---- Pairs: two cycles each -----------------------------------------------
;
; A pair needs four transfers, so two words keep both buses full:
;
;       look    the last sum goes out, and this code's entry comes in
;       add     the prediction comes in and is added, and the next code is fetched
;
; `look` passes the entry through the ALU, so that `add` can branch on a zero.
; By then the next code has been fetched, and a run still needs its own. That is
; why the loop is written out twice, with dram1 and dram2 taking turns.
;
; cnt is the number of pairs in the row that come after the one in hand.

resume: a = *dram1, alu = a
add:    dram2 = *stat, predicted = *in1, alu = a +] *in1, if zero goto run1
        *out1 = alu, a = *dram2, alu = a, cnt--, if cnt == 0 goto row_end2
        dram1 = *stat, predicted = *in1, alu = a +] *in1, if zero goto run2
        *out1 = alu, a = *dram1, alu = a, cnt--, if cnt != 0 goto add else goto next_row

row_end2:
        dram1 = dram2, goto next_row

; Once in 64 KB, a row's address carries into its high half.
to_carry:
        alu = to_hi + 1
        to_hi = alu, out1-hi = alu
        alu = from + pitch, goto stepped
from_carry:
        alu = from_hi + 1
        from_hi = alu, in1-hi = alu
        in1-lo = from, goto row

; ---- Runs: one cycle a pair, and three or four more -----------------------
;
; These runs have at least two pairs, so two are copied while the jump into the
; ladder below is being worked out. The word behind the jump puts the next code
; back in dram1.

run1:   alu = ~dram1, *out1 = predicted, cnt--, if cnt == 0 goto after_one1
        dram3 = alu, *out1 = *in1, cnt--, if cnt == 0 goto after_two1
        pc = *dram3
        dram1 = dram2

run2:   alu = ~dram2, *out1 = predicted, cnt--, if cnt == 0 goto after_one2
        dram3 = alu, *out1 = *in1, cnt--, if cnt == 0 goto after_two2
        pc = *dram3
        nop

; A run of n pairs enters at copy[n]. The last rung is a `look` as well.
        .rept 13, RUNG
copy[16 - RUNG]:
            *out1 = *in1, cnt--, if cnt == 0 goto too_long
        .endr
copy[3]:
        *out1 = *in1, a = *dram1, alu = a, cnt--, if cnt != 0 goto add else goto next_row

; The row ended before the jump. That is right only for a run of exactly two.
after_one1:
        dram1 = dram2
after_one2:
        dram3 = alu, goto cut_short
after_two1:
        dram1 = dram2
after_two2:
        alu = *dram3 - resume
        if zero goto next_row
cut_short:
        alu = *dram3
        if zero goto bad_code

; A delta frame drops what is left of a run. In a key frame it is a fault.
too_long:
        if !lsb goto next_row
        result = BAD_RUN, goto finish
