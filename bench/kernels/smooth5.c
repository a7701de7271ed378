/* The filter 1 4 6 4 1 on bytes, with a sliding window. */
#include <i750.h>

unsigned count;

int main(void) {
#pragma i750 apart(in1, out1)
    int p0 = in1();
    int p1 = in1();
    int p2 = in1();
    int p3 = in1();
    for (unsigned i = 0; i < count; i++) {
        int p4 = in1();
        out1((p0 + 4 * p1 + 6 * p2 + 4 * p3 + p4) >> 4);
        p0 = p1;
        p1 = p2;
        p2 = p3;
        p3 = p4;
    }
}
