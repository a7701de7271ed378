; A stack calculator, to show a jump table and subroutines.
;
; in1 points at a string of one-byte commands. The answer ends up in `top`.
;
;       0 stop      1 N push N      2 add      3 subtract      4 multiply      5 square

        .include "pb.inc"
        .global calculate

        .reg top, r1                    ; The top of the stack. The rest is in data RAM.
        .reg product, r2
        .reg return, r15

        .data
stack:  .space 32

        .code
        .table commands, stop, push, add, subtract, multiply, square

calculate:
        dram1 = stack, in1-c = IN_C_BYTES

; A write of pc takes effect after one more word, so every jump through it has
; a free word behind it. This one fetches the operand under the top.
next:   alu = *in1 + commands
        pc = alu
        r0 = *dram1

stop:   halt

push:   alu = dram1 + 1
        dram1 = alu
        *dram1 = top, top = *in1, goto next

add:    alu = r0 + top, goto pop

subtract:
        alu = r0 - top
pop:    top = alu, null = *dram1--, goto next

; A call puts the place to come back to in a register.
multiply:
        return = pop, goto times

square: return = @back, r0 = top, goto times
@back:  top = alu, goto next

; Subroutine: alu = the low 16 bits of r0 * top.
times:  cnt = 15, product = 0
@bit:   alu = product + product, r0 <<= 1, if !msb goto @next
        alu = alu + top
@next:  product = alu, cnt--, if cnt != 0 goto @bit
        pc = return
        nop
