; Enlarges a plane to twice its size with the pixel interpolator.
;
; The source has 130 x 98 pixels, of which the edge only serves as neighbours.
; The result has 256 x 192. It is made in four passes, one for each place that
; a new pixel can have among four old ones.
;
; r1 = the source's address, low half; in1-hi and in2-hi hold the high half
; out1-hi = the result's address, high half; the low half is 0

        .include "pb.inc"
        .global enlarge

        .equ SOURCE_WIDTH, 130
        .equ WIDTH, 256
        .equ HEIGHT, 192

        .reg source, r1
        .reg row, r2                    ; Where this row of results starts.
        .reg mode, r3                   ; This pass's value for pixint-c.
        .reg passes, r4

        .equ MODE, (1 << PIXINT_C_SEQUENTIAL_SHIFT) | PIXINT_C_SHORT
        .equ HALF_RIGHT, 8 << PIXINT_C_H_SHIFT
        .equ HALF_DOWN, 8 << PIXINT_C_V_SHIFT

        .data
plan:   .dw MODE, 0                     ; For each pass: its mode, and its first result's place.
        .dw MODE | HALF_RIGHT, 1
        .dw MODE | HALF_DOWN, WIDTH
        .dw MODE | HALF_RIGHT | HALF_DOWN, WIDTH + 1
wide:   .dw PIXINT_C_RESET, 2 * WIDTH

        .code
enlarge:
        dram1 = plan, passes = 4
        in1-c = 0, in2-c = 0
        out1-c = OUT_C_BYTES

@pass:  mode = *dram1++, in1-lo = source  ; in1 reads the upper row,
        alu = source + SOURCE_WIDTH
        row = *dram1++, in2-lo = alu      ; and in2 the one below it.
        cnt2 = HEIGHT / 2 - 1

@row:   dram2 = wide, out1-lo = row
        pixint-c = *dram2++             ; Forget the last row.
        pixint-c = mode
        cnt = WIDTH / 4 - 1
        pixint = *in1
        pixint = *in2
        null = pixint                   ; The pipeline starts with two zeros.
        null = pixint

; Two pixels from each row go in, and two results come out. They go to every
; second byte: the bytes between belong to another pass.
@pair:  pixint = *in1
        pixint = *in2
        *out1 = pixint
        out1++
        *out1 = pixint
        out1++, cnt--, if cnt != 0 goto @pair

        alu = row + *dram2
        row = alu, cnt2--, if cnt2 != 0 goto @row

        alu = passes - 1
        passes = alu, if !zero goto @pass
        halt
