/* Writes each word that is above all before it, and leaves the highest in r2. */
#include <i750.h>

unsigned count, r2;

int main(void) {
#pragma i750 apart(in1, out1)
    for (unsigned i = 0; i < count; i++) {
        unsigned value = in1();
        if (value > r2) {
            r2 = value;
            out1(value);
        }
    }
}
