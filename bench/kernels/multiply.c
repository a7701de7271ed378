/* The 32-bit products of pairs of numbers. */
#include <i750.h>

unsigned count;

int main(void) {
#pragma i750 apart(in1, out1)
#pragma i750 apart(in2, out1)
    for (unsigned i = 0; i < count; i++) {
        unsigned long product = (unsigned long) in1() * in2();
        out1(product);
        out1(product >> 16);
    }
}
