/* The sum of the absolute differences of pairs of bytes, into r2. */
#include <i750.h>

unsigned count, r2;

int main(void) {
    for (unsigned i = 0; i < count; i++) {
        unsigned x = in1();
        unsigned y = in2();
        r2 += x >= y ? x - y : y - x;
    }
}
