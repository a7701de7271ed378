; void show_row(unsigned cells): doubles each byte of in1 into a word of out1 and of out2.
; As the convention has it, the argument is in r1 and the way back in r13.

        .global show_row

show_row:
        alu = r1 - 1
        cnt = alu
@cell:  r0 = swap(*in1), b = *in1
        alu = r0 | b
        *out1 = alu, *out2 = alu, cnt--, if cnt != 0 goto @cell
        pc = r13
        nop
