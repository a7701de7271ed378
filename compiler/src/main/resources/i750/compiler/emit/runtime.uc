; The compiler's helpers. Arguments and results are in r1 upwards, a long with its low word first.
; The compiler reads the first line of each.

; __multiply: link r3; overwrites r0, r1, r2, cnt2.
        .pack r0, r2, cnt2, a, b, alu, shift, cc
        .var product
__multiply:
        r0 = r2
        cnt2 = 15
        product = 0
@bit:   product = product + product
        r0 <<= 1, if !msb goto @next
        product = product + r1
@next:  cnt2--, if cnt2 != 0 goto @bit
        r1 = product
        return r3
        .endpack

; __multiply_byte: link r3; overwrites r0, r1, r2, cnt2.
        .pack r0, r2, cnt2, a, b, alu, shift, cc
        .var product
__multiply_byte:
        r0 = swap(r2)
        cnt2 = 7
        product = 0
@bit:   product = product + product
        r0 <<= 1, if !msb goto @next
        product = product + r1
@next:  cnt2--, if cnt2 != 0 goto @bit
        r1 = product
        return r3
        .endpack

; __multiply_wide: link r4; overwrites r0, r1, r2, r3, cnt2.
; The multiplier leaves r2 at the top as the product's high word comes in.
        .pack r0, r3, cnt2, a, b, alu, shift, cc
        .var factor, low
__multiply_wide:
        factor = r1
        cnt2 = 15
        low = 0
@bit:   low = low + low
        r2 = r2 + r2 + carry
        if !carry goto @next
        low = low + factor
        r2 = r2 + 0 + carry
@next:  cnt2--, if cnt2 != 0 goto @bit
        r1 = low
        return r4
        .endpack

; __multiply_long: link r6; overwrites r0, r1, r2, r3, r4, r5, cnt2.
        .pack r0, r3, r4, r5, cnt2, a, b, alu, shift, cc
        .var low, high
        .small
__multiply_long:
        r0 = r3
        cnt2 = 15
        low = 0
        high = 0
@bit:   low = low + low
        high = high + high + carry
        r0 <<= 1, if !msb goto @upper
        low = low + r1
        high = high + r2 + carry
@upper: r4 = r4 + r4
        if !carry goto @next
        high = high + r1
@next:  cnt2--, if cnt2 != 0 goto @bit
        r1 = low
        r2 = high
        return r6
        .endpack

; __divide: link r4; overwrites r0, r1, r2, r3, cnt2.
        .pack r0, r3, cnt2, a, b, alu, shift, cc
        .var divisor, less
__divide:
        divisor = r2
        cnt2 = 15
        r2 = 0
@bit:   r1 = r1 + r1
        r2 = r2 + r2 + carry
        less = r2 - divisor
        if !carry goto @next
        r2 = less
        r1 = r1 + 1
@next:  cnt2--, if cnt2 != 0 goto @bit
        return r4
        .endpack

; __divide_signed: link r7; overwrites r0, r1, r2, r3, r4, r5, r6, cnt2.
        .pack r0, r3, a, b, alu, shift, cc
        .small
__divide_signed:
        r5 = r1
        r6 = r1 ^ r2
        alu = r1
        if !sign goto @divisor
        r1 = -r1
@divisor:
        alu = r2
        if !sign goto @divide
        r2 = -r2
@divide:
        call __divide, r4
        alu = r6
        if !sign goto @rest
        r1 = -r1
@rest:  alu = r5
        if !sign goto @done
        r2 = -r2
@done:  return r7
        .endpack

; __divide_long: link r8; overwrites r0, r1, r2, r3, r4, r5, r6, r7, cnt2.
        .pack r0, r5, r6, r7, cnt2, a, b, alu, shift, cc
        .var by_low, by_high, less_low, less_high
        .small
__divide_long:
        by_low = r3
        by_high = r4
        cnt2 = 31
        r3 = 0
        r4 = 0
@bit:   r1 = r1 + r1
        r2 = r2 + r2 + carry
        r3 = r3 + r3 + carry
        r4 = r4 + r4 + carry
        less_low = r3 - by_low
        less_high = r4 - by_high - borrow
        if !carry goto @next
        r3 = less_low
        r4 = less_high
        r1 = r1 + 1
@next:  cnt2--, if cnt2 != 0 goto @bit
        return r8
        .endpack

; __divide_signed_long: link r11; overwrites r0, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, cnt2.
        .pack r0, r5, r6, r7, a, b, alu, shift, cc
        .small
__divide_signed_long:
        r10 = r2 ^ r4
        r9 = r2
        alu = r2
        if !sign goto @divisor
        r1 = -r1
        r2 = 0 - r2 - borrow
@divisor:
        alu = r4
        if !sign goto @divide
        r3 = -r3
        r4 = 0 - r4 - borrow
@divide:
        call __divide_long, r8
        alu = r10
        if !sign goto @rest
        r1 = -r1
        r2 = 0 - r2 - borrow
@rest:  alu = r9
        if !sign goto @done
        r3 = -r3
        r4 = 0 - r4 - borrow
@done:  return r11
        .endpack

; __left_long: link r5; overwrites r0, r1, r2, r3, r4.
        .pack r0, r3, r4, a, b, alu, shift, cc
        .var crossing, back
__left_long:
        alu = r3 & 16
        if zero goto @rest
        r2 = r1
        r1 = 0
@rest:  back = ~r3
        crossing = r1 >>> 1
        crossing = crossing >>> back
        r2 = r2 << r3
        r2 = r2 | crossing
        r1 = r1 << r3
        return r5
        .endpack

; __right_long: link r5; overwrites r0, r1, r2, r3, r4.
        .pack r0, r3, r4, a, b, alu, shift, cc
        .var crossing, back
__right_long:
        alu = r3 & 16
        if zero goto @rest
        r1 = r2
        r2 = 0
@rest:  back = ~r3
        crossing = r2 << 1
        crossing = crossing << back
        r1 = r1 >>> r3
        r1 = r1 | crossing
        r2 = r2 >>> r3
        return r5
        .endpack

; __right_signed_long: link r5; overwrites r0, r1, r2, r3, r4.
        .pack r0, r3, r4, a, b, alu, shift, cc
        .var crossing, back
__right_signed_long:
        alu = r3 & 16
        if zero goto @rest
        r1 = r2
        r2 = r2 >> 15
@rest:  back = ~r3
        crossing = r2 << 1
        crossing = crossing << back
        r1 = r1 >>> r3
        r1 = r1 | crossing
        r2 = r2 >> r3
        return r5
        .endpack

; __load_overlay: link r4; overwrites r1, r2, r3, cnt2.
; in1 is at the first segment of a .bin. A segment is its kind, its overlay, its address, its count and its words.
__load_overlay:
        alu = *in1 - 1
        r2 = alu, if sign goto @done
        alu = *in1 - r1
        r3 = *in1, if zero goto @code
        alu = *in1 - 1
        cnt2 = alu, alu = r2
@skip:  null = *in1, if !zero goto @next
        null = *in1
        null = *in1
@next:  cnt2--, if cnt2 != 0 goto @skip else goto __load_overlay
@code:  alu = *in1 - 1
        cnt2 = alu
@word:  mcode1 = *in1
        mcode2 = *in1
        mcode3 = *in1
        maddr = r3, alu = r3 + 1
        r3 = alu, cnt2--, if cnt2 != 0 goto @word else goto __load_overlay
@done:  pc = r4
        nop
