/* Expands runs, each a length and a value. */
#include <i750.h>

unsigned count;

int main(void) {
#pragma i750 apart(in1, out1)
    for (unsigned i = 0; i < count; i++) {
        unsigned last = in1() & 15;
        unsigned value = in1();
        for (unsigned j = 0; j <= last; j++)
            out1(value);
    }
}
