        .global first
        .extern outside
        .entry second
        .equ ALIAS, second
        .table cases, first, @loop, outside
@loop:  nop
first:  if carry goto @loop
@loop:  if !overflow goto @loop
        if sign goto first else goto second
        if zero goto ALIAS
        if lsb goto 0x10 else goto 0x11
        if !msb goto outside, r1 = 7
second: if cnt == 0 goto @loop
@loop:  cnt2--, if cnt2 != 0 goto @loop
        r15 = @back, goto outside
@back:  pc = cases + 2
        .org 0x100
        goto 511                        ; allow(delay-slot, unreachable)
        .word 0xFFFFFFFFFFFF, 0
        nop
        .overlay extra
inside: r1 = extra
        .code
        nop
        .overlay extra
        nop
