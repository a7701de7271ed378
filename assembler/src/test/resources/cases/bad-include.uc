        .include "absent.inc"
        its_macro ITS_CONSTANT
        r1 = ANOTHER
