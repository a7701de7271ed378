        goto below
.macro open
        nop
below:  halt
