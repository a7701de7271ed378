/* H.264's 4x4 inverse transform. Results leave in the order 1, 2, 0, 3. */
#include <i750.h>

unsigned count;
int table[256];

int main(void) {
#pragma i750 apart(in1, out1)
    for (unsigned block = 0; block < count; block++) {
        for (int i = 0; i < 4; i++) {
            int x0 = in1();
            int x1 = in1();
            int x2 = in1();
            int x3 = in1();
            int e = x0 + x2, f = x0 - x2;
            int g = (x1 >> 1) - x3, h = x1 + (x3 >> 1);
            table[i] = e + h;
            table[i + 4] = f + g;
            table[i + 8] = f - g;
            table[i + 12] = e - h;
        }
        for (int i = 0; i < 4; i++) {
            const int *x = table + 4 * i;
            int e = x[0] + x[2], f = x[0] - x[2];
            int g = (x[1] >> 1) - x[3], h = x[1] + (x[3] >> 1);
            out1(f + g);
            out1(f - g);
            out1(e + h);
            out1(e - h);
        }
    }
}
