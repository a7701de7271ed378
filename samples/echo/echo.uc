; An echo: each sample that the microphone gives is mixed with what was played
; one lap of the ring before, and is handed to the DSP to be played.
;
; The processor talks to the DSP by itself: KAGA's mailboxes are on the same bus
; as VRAM, so out2 writes MDSP and in2 reads MDVI.

        .include "kaga.inc"

        .equ HEARD, 0x10000     ; The ring that the DSP fills.
        .equ SPOKEN, 0x20000    ; The ring that it plays.
        .equ RING, 0x1000       ; Bytes in each.
        .equ LEAD, 64           ; How far ahead of the DAC we write.

        .reg done, r1           ; Bytes dealt with.
        .reg mask, r2
        .reg captured, r3       ; Two of the DSP's commands.
        .reg feed, r4
        .reg half, r5
        .reg place, r6

        .macro tell word
        out2-lo = lo(MDSP)
        *out2 = word
        .endm

echo:   r0 = swap(0x24)
        captured = r0
        r0 = swap(0x11)
        feed = r0
        r0 = swap(RING >> 8)
        alu = r0 - 1, done = 0
        mask = alu
        out2-hi = hi(MDSP)
        in2-hi = hi(MDVI)
        out1-hi = hi(SPOKEN)

; A sample comes every 2,268 cycles. Between questions, leave the bus alone.
wait:   cnt = 500
@idle:  cnt--, if cnt != 0 goto @idle
ask:    tell captured
        in2-lo = lo(MDVI)
        alu = *in2 - done
        alu = done & mask, if zero goto wait

        in1-hi = hi(HEARD)
        in1-lo = alu
        shift = *in1 >> 1
        alu = done + LEAD
        alu = alu & mask
        in1-hi = hi(SPOKEN), place = alu
        in1-lo = place, half = shift
        shift = *in1 >> 1
        alu = half + shift
        out1-lo = place
        *out1 = alu

        tell feed               ; Two more bytes are ready: a 32-bit count follows.
        tell 2
        tell 0
        alu = done + 2
        done = alu, goto ask
