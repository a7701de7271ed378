; Keeps the processor busy in every cycle: it sharpens the captured Y plane into
; the displayed one, over and over. r1 = the rows, r2 = the words in a row, each less one.

        .global sharpen

sharpen:
        in1-lo = 0
        in2-lo = 2
        out1-hi = 0x10
        out1-lo = 0
        cnt2 = r1
@row:   cnt = r2
@word:  r3 = *in1
        alu = r3 -] *in2
        alu = alu +] r3
        *out1 = alu, cnt--, if cnt != 0 goto @word
        cnt2--, if cnt2 != 0 goto @row
        goto sharpen
