; Routines for the command-list interpreter. One is resident. The other two are
; overlays: they share addresses, and the list loads each when it is wanted.
;
; The interpreter leaves in1 at a routine's parameters.

        .include "command-list.inc"

        .global fill, invert, lighten
        .entry fill

; Parameters: address (low, high), words - 1, value.
fill:   r0 = *in1
        out1-hi = *in1
        out1-lo = r0
        cnt = *in1
        r0 = *in1
@word:  *out1 = r0, cnt--, if cnt != 0 goto @word
        goto LIST_RETURN

; Points in2 and out1 at the address in the parameters, and reads the count.
; r1 is where to return to.
in_place:
        r0 = *in1
        r2 = *in1
        in2-hi = r2
        out1-hi = r2
        in2-lo = r0
        out1-lo = r0, pc = r1
        cnt = *in1

        .overlay inverter

; Parameters: address (low, high), words - 1.
invert: r1 = @word, goto in_place
@word:  alu = ~*in2
        *out1 = alu, cnt--, if cnt != 0 goto @word
        goto LIST_RETURN

        .overlay lightener

; Parameters: address (low, high), words - 1, and an offset + 128 in both bytes.
lighten:
        r1 = @go, goto in_place
@go:    b = *in1
@word:  alu = *in2 +] b
        *out1 = alu, cnt--, if cnt != 0 goto @word
        goto LIST_RETURN
