; Adds r2 to both pixels of r1 + 1 words.
;
; set r1=999 r2=0x9898

        .pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2
        .var pixels
        .apart in1, out1
start:  cnt = r1
@loop:  pixels = *in1
        *out1 = pixels +] r2
        cnt--, if cnt != 0 goto @loop
        halt
        .endpack
