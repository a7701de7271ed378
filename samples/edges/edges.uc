; Shows the edges of what the camera sees, thirty times a second, without tearing.
;
; The VSCGA stores each even field at CAMERA. While it is busy with the odd one, we filter
; that picture into the buffer that is not on screen, and then hand the buffer to the 82750DB.

        .include "macros.inc"
        .include "vscga.inc"

        .equ WIDTH, 128
        .equ HEIGHT, 120

        .equ CAMERA, 0x10000            ; Even fields.
        .equ SPARE, 0x20000             ; Odd fields, which we do not use.
        .equ FIRST, 0x40000             ; The two buffers that take turns on screen. They differ
        .equ SECOND, 0x50000            ; only in bit 16, so one exclusive or swaps them.

        .reg hidden, r6                 ; The high half of the address of the buffer to draw in.

; Waits until the camera's field is even (E/O#, bit 0 of CAP_CST, is 1) or odd.
.macro wait_for_field EVEN
@poll:  point_in1 CAP_CST
        r0 = *in1
        .if EVEN
            if !lsb goto @poll
        .else
            if lsb goto @poll
        .endif
.endm

; Adds to SUM, for each of two pixels, how far X is above Y: from 0 to 127.
.macro add_excess SUM, X, Y
        .var @excess
        @excess = X -] Y                ; The difference + 128, clamped.
        @excess = @excess +] 0          ; Less 128, clamped again: a negative difference gives 0.
        SUM = SUM + @excess             ; No byte can carry, since only two of the four terms are not 0.
.endm

        .global edges

edges:  hidden = hi(SECOND)

frame:  wait_for_field 1
        wait_for_field 0                ; The even field is whole, and stays so for 1/60 s.

; Roberts' cross, two pixels apart so that both pixels of a word can be done at once.
        .pack r0, r1, r2, r3, r4, r5, r7, r8, r9, r10, cnt
        .apart in1, out1
        .apart in2, out1
        .var upper_left, upper_right    ; Two pixels each, at the corners of a square.
        .var lower_left, lower_right
        .var sum
        point_in1 CAMERA
        point_in2 CAMERA + 2 * WIDTH
        out1-hi = hidden
        out1-lo = 0
        cnt = WIDTH * (HEIGHT - 2) / 2 - 2
        upper_left = *in1
        lower_left = *in2

@pair:  upper_right = *in1
        lower_right = *in2
        sum = 0
        add_excess sum, upper_left, lower_right
        add_excess sum, lower_right, upper_left
        add_excess sum, upper_right, lower_left
        add_excess sum, lower_left, upper_right
        *out1 = sum
        upper_left = upper_right
        lower_left = lower_right
        cnt--, if cnt != 0 goto @pair
        .endpack

; The 82750DB takes up new pointers when its next field starts, which also clears lcnt.
; Until then it still shows the other buffer, so we must not draw there.
        yeven-hi = hidden, r0 = swap(0x80)
        yodd-hi = hidden, lcnt = r0
@shown: r0 = lcnt
        if msb goto @shown

        alu = hidden ^ 1
        hidden = alu
        int, goto frame                 ; Tell the host that a picture is on screen.
