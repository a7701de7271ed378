; Multiplies two unsigned 16-bit numbers: r3:r2 = r0 * r1.
;
; The processor has no multiplier. For each bit of r0, from the top, this
; doubles the product and, if the bit is set, adds r1.

        .global multiply

        .reg low, r2
        .reg high, r3

multiply:
        cnt = 15, low = 0
        high = 0

@bit:   alu = low + low
        low = alu
        ; The branch sees r0 as it was before this word shifts it.
        alu = high + high + carry, r0 <<= 1, if !msb goto @next

        high = alu, a = r1
        alu = a + low
        low = alu, a = high
        alu = a + 0 + carry

@next:  high = alu, cnt--, if cnt != 0 goto @bit
        halt
