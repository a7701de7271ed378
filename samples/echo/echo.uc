; An echo: each sample that the microphone gives is mixed with what was played
; one lap of the ring before, and is handed to the DSP to be played.
;
; The processor talks to the DSP by itself: KAGA's mailboxes are on the same bus
; as VRAM, so out2 writes MDSP and in2 reads MDVI.

        .include "kaga.inc"

        .equ HEARD, 0x10000             ; The ring that the DSP fills.
        .equ SPOKEN, 0x20000            ; The ring that it plays.
        .equ RING, 0x1000               ; Bytes in each.
        .equ LEAD, 64                   ; How far ahead of the DAC we write.

        .equ CAPTURED, 0x2400           ; Two of the DSP's commands.
        .equ FEED, 0x1100

        .reg done, r1                   ; Bytes dealt with.

.macro tell word
        out2-lo = lo(MDSP)
        *out2 = word
.endm

echo:   done = 0
        out2-hi = hi(MDSP)
        in2-hi = hi(MDVI)
        out1-hi = hi(SPOKEN)

; A sample comes every 2,268 cycles. Between questions, leave the bus alone.
wait:   cnt = 500
@idle:  cnt--, if cnt != 0 goto @idle

; No .apart here: these FIFOs reach a device, so every access keeps its place.
        .pack r0, r2, r3, r4, r5, r6
        .var heard, spoken, place
@ask:   tell CAPTURED
        in2-lo = lo(MDVI)
        alu = *in2 - done
        if zero goto wait

        in1-hi = hi(HEARD)
        in1-lo = done & (RING - 1)
        heard = *in1 >> 1
        place = done + LEAD
        place = place & (RING - 1)
        in1-hi = hi(SPOKEN)
        in1-lo = place
        spoken = *in1 >> 1
        out1-lo = place
        *out1 = heard + spoken

        tell FEED                       ; Two more bytes are ready: a 32-bit count follows.
        tell 2
        tell 0
        done = done + 2
        goto @ask
        .endpack
