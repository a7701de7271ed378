/* Writes the negative of a row of pixels. `i750 asm -S` shows the microcode that this becomes.
 * On a PC: cc -Ipc main.c pc/i750.c */
#include <i750.h>

#define WHITE 255

/* The host sets these before a run. */
unsigned pixels = 5;
unsigned long from = 0x1000, to = 0x2000;

int main(void) {
#pragma i750 apart(in1, out1)
    in1_mode(IN_C_BYTES);
    out1_mode(OUT_C_BYTES);
    in1_seek(from);
    out1_seek(to);
    for (unsigned i = 0; i < pixels; i++)
        out1(WHITE - in1());
    return 0;
}
