; Makes the negative of a row of pixels, one pixel a cycle.
; The host points in1 at the pixels and out1 at the result, and puts their number, at least 2, in r1.
        .include "pb.inc"
        .entry negative

negative:
        in1-c = IN_C_BYTES, out1-c = OUT_C_BYTES
        alu = r1 - 2                    ; The first read and the last write are outside the loop.
        a = WHITE
        cnt = alu, alu = a - *in1
@loop:  *out1 = alu, alu = a - *in1, cnt--, if cnt != 0 goto @loop
        *out1 = alu
        halt
