/* H.264's 8-point inverse transform. Results leave in the order 0, 7, 3, 4, 2, 5, 1, 6. */
#include <i750.h>

unsigned count;

int main(void) {
#pragma i750 apart(in1, out1)
    for (unsigned row = 0; row < count; row++) {
        int x[8];
        for (int i = 0; i < 8; i++)
            x[i] = in1();
        int e0 = x[0] + x[4];
        int e2 = x[0] - x[4];
        int e4 = (x[2] >> 1) - x[6];
        int e6 = x[2] + (x[6] >> 1);
        int e1 = x[5] - x[3] - x[7] - (x[7] >> 1);
        int e3 = x[1] + x[7] - x[3] - (x[3] >> 1);
        int e5 = x[7] - x[1] + x[5] + (x[5] >> 1);
        int e7 = x[3] + x[5] + x[1] + (x[1] >> 1);
        int f0 = e0 + e6, f6 = e0 - e6;
        int f2 = e2 + e4, f4 = e2 - e4;
        int f1 = e1 + (e7 >> 2);
        int f3 = e3 + (e5 >> 2);
        int f5 = (e3 >> 2) - e5;
        int f7 = e7 - (e1 >> 2);
        out1(f0 + f7);
        out1(f0 - f7);
        out1(f6 + f1);
        out1(f6 - f1);
        out1(f4 + f3);
        out1(f4 - f3);
        out1(f2 + f5);
        out1(f2 - f5);
    }
}
