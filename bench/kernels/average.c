/* The mean of two planes, two pixels at a time. */
#include <i750.h>

unsigned count;

int main(void) {
#pragma i750 apart(in1, out1)
#pragma i750 apart(in2, out1)
    for (unsigned i = 0; i < count; i++) {
        unsigned x = in1();
        unsigned y = in2();
        out1((x & y) + (((x ^ y) & 0xFEFE) >> 1));
    }
}
