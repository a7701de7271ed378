/* Adds numbers of 32 bits into r3:r2. */
#include <i750.h>

unsigned count, r2, r3;

int main(void) {
    unsigned long sum = (unsigned long) r3 << 16 | r2;
    for (unsigned i = 0; i < count; i++) {
        unsigned low = in1();
        sum += (unsigned long) in1() << 16 | low;
    }
    r2 = sum;
    r3 = sum >> 16;
}
