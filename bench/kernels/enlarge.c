/* One of the four passes of the enlarge sample: the interpolator, in nested loops. */
#include <i750.h>

unsigned count, r2;

int main(void) {
#pragma i750 apart(in1, out1)
#pragma i750 apart(in2, out1)
    for (unsigned row = 0; row < count; row++) {
        out1_seek(0x30000 + row * 512);
        pixint_mode(PIXINT_C_RESET);
        pixint_mode(r2);
        pixint_put(in1());
        pixint_put(in2());
        pixint_get();
        pixint_get();
        for (int i = 0; i < 64; i++) {
            pixint_put(in1());
            pixint_put(in2());
            out1(pixint_get());
            out1_skip();
            out1(pixint_get());
            out1_skip();
        }
    }
}
