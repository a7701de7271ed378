/* A row of the Mandelbrot set, from (r2, r3). VRAM has a table of squares. */
#include <i750.h>

unsigned count;
int r2, r3;

static unsigned square(unsigned x) {
    in1_seek(0x100000 + x);
    return in1();
}

int main(void) {
#pragma i750 apart(in1, out1)
    int cx = r2;
    for (unsigned i = 0; i < count; i++) {
        int x = cx, y = r3;
        int left;
        for (left = 31; left > 0; left--) {
            unsigned yy = square(y);
            unsigned both = square(x + y);
            unsigned xx = square(x);
            unsigned size = xx + yy;
            if (size >= 0x4000)
                break;
            x = xx - yy + cx;
            y = both - size + r3;
        }
        out1(left);
        cx += 80;
    }
}
