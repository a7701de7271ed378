; The command-list interpreter. It stays at the top of microcode RAM, and obeys
; a list in VRAM. Each entry is a command, the entry's length in bytes, and
; operands, all in 16-bit words.
;
; r15:r14 is the next entry's address: the host sets it, and starts at `fetch`.
; When the list ends or is refused, the interpreter interrupts, and halts at
; `idle` with the status in r13. It keeps nothing in data RAM.

        .include "command-list.inc"

        .equ COMMANDS, 5

        .equ FINISHED, 0
        .equ BAD_COMMAND, 1
        .equ BAD_FILE, 2
        .equ NO_ROOM, 3
        .equ NO_OVERLAY, 4
        .equ NOT_LOADED, 5

        .reg part, r12
        .reg address, r13
        .reg status, r13
        .reg list_low, r14
        .reg list_high, r15

        .entry fetch
        .table commands, end, load, run, call, signal

        .org LIST_RETURN
fetch:  in1-hi = list_high
        in1-c = 0
        in1-lo = list_low
        r0 = *in1
        alu = *in1 + list_low
        list_low = alu, b = 0
        alu = list_high + b + carry
        list_high = alu, b = COMMANDS
        alu = r0 - b
        if carry goto bad_command
        alu = r0 + commands
        pc = alu
delay:  nop

call:   pc = *in1, goto delay
signal: int, goto fetch
run:    goto entry

; LOAD replaces this word with a jump to the file's entry.
        .org 509
entry:  status = NOT_LOADED, goto stop

; LOAD: the part wanted, then the file's address. A .bin begins with "i750",
; its version, its format and its entry.
load:   part = *in1
        address = *in1, cnt2 = 0                ; cnt2 notes that the part was found.
        in1-hi = *in1
        in1-lo = address, mcode2 = 0
        null = *in1, mcode1 = 0
        r0 = swap('0')
        alu = *in1 - r0
        alu = alu - '5'
        alu = *in1 - 1, if !zero goto bad_file
        alu = *in1 - 1, if !zero goto bad_file
        mcode3 = *in1, if !zero goto bad_file
        maddr = entry

; A segment has a kind (1 code, 2 data, 0 no more), a part, an address, a count,
; and then its words. The lowest bit of r0 tells code from data.
segment:
        r0 = *in1, alu = *in1
        alu = *in1 ^ part, if zero goto loaded
        address = *in1, if !zero goto skip
        cnt2 = 1
        cnt = *in1, alu = *in1 - 1
        alu = alu + address, if lsb goto code   ; The last address that it fills.

        dram1 = address, cnt--
@word:  *dram1++ = *in1, cnt--, if cnt != 0 goto @word else goto segment

code:   if carry goto no_room
        alu = alu - LIST_CODE_LIMIT
        mcode1 = *in1, if carry goto no_room
@word:  mcode2 = *in1, cnt--
        mcode3 = *in1, alu = address + 1
        maddr = address, address = alu, if cnt == 0 goto segment
        mcode1 = *in1, goto @word

skip:   cnt = *in1
@word:  null = *in1, cnt--, if !lsb goto @test
        null = *in1
        null = *in1
@test:  if cnt != 0 goto @word else goto segment

loaded: status = NO_OVERLAY, if cnt2 != 0 goto fetch else goto stop

end:    status = FINISHED, goto stop
bad_command:
        status = BAD_COMMAND, goto stop
bad_file:
        status = BAD_FILE, goto stop
no_room:
        status = NO_ROOM
stop:   int
        .org 511
idle:   halt

; The routines' space. Pinning every word of it makes the linker keep the
; interpreter above it. This overlay is never loaded.
        .overlay routines
        .rept LIST_CODE_LIMIT, i
        .org i
        .word 0
        .endr
