; What a routine needs to run under the command-list interpreter.
;
; A routine reads its parameters from *in1, a word each, and ends with
; `goto LIST_RETURN`. It may change all of data RAM, and every register but
; r14 and r15.

        .equ LIST_CODE_LIMIT, 448       ; The interpreter's words start here.
        .equ LIST_RETURN, 510
