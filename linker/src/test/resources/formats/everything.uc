; One of each thing that an object, a program and its debug information can hold.
        .global start, finish
        .entry  start
        .reg    total, r1
        .equ    LAST, table + 2
        .equ    BIG, -70000
        .table  jumps, first, second
        .assert lo(LAST) > 1 ? start >= 0 : !first, "the table has three words"

        .macro  twice register
        alu = register + register
        register = alu
        .endm

        .data
table:  .dw     1, -2, second
        .org    0x100
        .space  2

        .code
start:  cnt = 3, total = 0
        dram1 = LAST
@loop:  twice   total
        if lsb goto @skip
        maddr = total
@skip:  cnt--, if cnt != 0 goto @loop
        alu = r2 + jumps
        pc = alu
        nop
first:  if msb goto finish
second: r15 = finish, goto blur_it
        .org    0x10
finish: halt
        .word   0x0123456789AB
        goto    0x10                    ; allow(unreachable)

        .overlay blur
blur_it:
        pc = r15
        r3 = blur
        .overlay sharpen
        .global sharpen_it
sharpen_it:
        r3 = sharpen, goto finish
