; Arithmetic for packed blocks. Each macro reads its inputs once, in order, and writes its results last. It changes
; nothing else but a, b, alu, shift and the flags, and keeps its own values in the block's scratch registers.

; DEST = the low 16 bits of X * Y, signed or not.
.macro multiply DEST, X, Y
        .var @addend, @bits, @sum, @r0, @cnt2
        @addend = X
        @bits = Y
        @r0 = r0
        @cnt2 = cnt2
        r0 = @bits
        @sum = 0
        cnt2 = 15
@bit:   @sum = @sum + @sum, r0 <<= 1, if !msb goto @next
        @sum = @sum + @addend
@next:  cnt2--, if cnt2 != 0 goto @bit
        r0 = @r0
        cnt2 = @cnt2
        DEST = @sum
.endm

; HIGH and LOW = the 32 bits of X * Y, unsigned.
.macro multiply_wide HIGH, LOW, X, Y
        .var @addend, @high, @low, @cnt2
        @addend = X
        @high = Y
        @cnt2 = cnt2
        @low = 0
        cnt2 = 15
@bit:   @low = @low + @low
        @high = @high + @high + carry
        if !carry goto @next
        @low = @low + @addend
        @high = @high + 0 + carry
@next:  cnt2--, if cnt2 != 0 goto @bit
        cnt2 = @cnt2
        HIGH = @high
        LOW = @low
.endm

; DEST = the low 16 bits of X * FACTOR, which is a constant. It takes the fewest additions and subtractions of X.
.macro multiply_by DEST, X, FACTOR
        .assert FACTOR >= -32768 && FACTOR <= 65535, "multiply_by takes a factor from -32768 to 65535"
        .var @x, @sum
        ; FACTOR in binary with digits of 1, 0 and -1, no two nonzero ones side by side.
        .set @triple, 3 * lo(FACTOR)
        .set @plus, lo((@triple & ~lo(FACTOR)) >> 1)
        .set @minus, lo((~@triple & lo(FACTOR)) >> 1)
        .set @started, 0
        .set @doublings, 0
        @x = X
        .rept 16, I
            .set @digit, (@plus >> (15 - I) & 1) - (@minus >> (15 - I) & 1)
            .set @doublings, @doublings + @started
            .if @digit != 0 || I == 15
                .if @doublings > 1 && format(pb)
                    @sum = @sum << @doublings
                .else
                    .rept @doublings
                        @sum = @sum + @sum
                    .endr
                .endif
                .set @doublings, 0
            .endif
            .if @digit == 1 && @started
                @sum = @sum + @x
            .endif
            .if @digit == -1 && @started
                @sum = @sum - @x
            .endif
            .if @digit == 1 && !@started
                @sum = @x
            .endif
            .if @digit == -1 && !@started
                @sum = -@x
            .endif
            .set @started, @started || @digit != 0
        .endr
        .if @started
            DEST = @sum
        .else
            DEST = 0
        .endif
.endm

; QUOTIENT and REMAINDER of X / Y, unsigned. Either may be null. Dividing by 0 gives 65535 and X.
.macro divide_unsigned QUOTIENT, REMAINDER, X, Y
        .var @bits, @divisor, @rest, @less, @cnt2
        @bits = X
        @divisor = Y
        @cnt2 = cnt2
        @rest = 0
        cnt2 = 15
@bit:   @bits = @bits + @bits
        @rest = @rest + @rest + carry
        @less = @rest - @divisor
        if !carry goto @next
        @rest = @less
        @bits = @bits + 1
@next:  cnt2--, if cnt2 != 0 goto @bit
        cnt2 = @cnt2
        QUOTIENT = @bits
        REMAINDER = @rest
.endm

; QUOTIENT and REMAINDER of X / Y, signed, rounded towards 0. Either may be null. Dividing by 0 gives -1, or 1 if X is
; negative, and X.
.macro divide QUOTIENT, REMAINDER, X, Y
        .var @x, @y, @signs, @quotient, @rest
        @x = X
        @y = Y
        @signs = @x ^ @y
        absolute @y, @y
        absolute @quotient, @x
        divide_unsigned @quotient, @rest, @quotient, @y
        alu = @signs
        if !sign goto @same
        @quotient = -@quotient
@same:  alu = @x
        if !sign goto @done
        @rest = -@rest
@done:  QUOTIENT = @quotient
        REMAINDER = @rest
.endm

; DEST = X without its sign. -32768 gives 32768, unsigned.
.macro absolute DEST, X
        .var @x
        @x = X
        alu = @x
        if !sign goto @done
        @x = -@x
@done:  DEST = @x
.endm

; DEST = the lesser of X and Y, signed.
.macro minimum DEST, X, Y
        .var @x, @y
        @x = X
        @y = Y
        alu = @x - @y
        if overflow goto @far
        if sign goto @done else goto @take
@far:   if !sign goto @done
@take:  @x = @y
@done:  DEST = @x
.endm

; DEST = the greater of X and Y, signed.
.macro maximum DEST, X, Y
        .var @x, @y
        @x = X
        @y = Y
        alu = @x - @y
        if overflow goto @far
        if !sign goto @done else goto @take
@far:   if sign goto @done
@take:  @x = @y
@done:  DEST = @x
.endm

; DEST = X, or LOW if X is less, or HIGH if that is more than HIGH, signed.
.macro clamp DEST, X, LOW, HIGH
        .var @x
        maximum @x, X, LOW
        minimum DEST, @x, HIGH
.endm

; DEST = the lesser of X and Y, unsigned.
.macro minimum_unsigned DEST, X, Y
        .var @x, @y
        @x = X
        @y = Y
        alu = @x - @y
        if !carry goto @done
        @x = @y
@done:  DEST = @x
.endm

; DEST = the greater of X and Y, unsigned.
.macro maximum_unsigned DEST, X, Y
        .var @x, @y
        @x = X
        @y = Y
        alu = @x - @y
        if carry goto @done
        @x = @y
@done:  DEST = @x
.endm

; DEST = X, or LOW if X is less, or HIGH if that is more than HIGH, unsigned.
.macro clamp_unsigned DEST, X, LOW, HIGH
        .var @x
        maximum_unsigned @x, X, LOW
        minimum_unsigned DEST, @x, HIGH
.endm
