        .if !defined(GUARDED)
            .equ GUARDED, 2
            .include "guarded.inc"
        .endif
