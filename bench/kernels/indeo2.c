/* Indeo 2's loop. A code is the index of its two deltas, and an entry of 0 copies the prediction. */
#include <i750.h>

unsigned count, table[320];

int main(void) {
#pragma i750 apart(in1, out1)
#pragma i750 apart(stat, out1)
    unsigned code = stat_next();
    for (unsigned i = 0; i < count; i++) {
        unsigned entry = table[code];
        code = stat_next();
        unsigned predicted = in1();
        out1(entry ? add_bytes(entry, predicted) : predicted);
    }
}
