; Brightens a picture: adds an offset to every byte, two bytes a cycle.
;
; in1 and out1 point at the planes.
; r1 = the offset + 128, in both bytes
; r2 = the number of 16-bit words - 2

        .global brighten

brighten:
        cnt = r2, b = r1                ; The offset stays in the ALU's b latch.
        alu = *in1 +] b                 ; +] adds each byte on its own, less 128, and clamps.

; One word does four things at once: it writes the last sum, starts the next,
; counts, and branches. The test sees cnt as it was before the decrement.
@loop:  *out1 = alu, alu = *in1 +] b, cnt--, if cnt != 0 goto @loop

        *out1 = alu                     ; The sum that is still in the ALU.
        halt
