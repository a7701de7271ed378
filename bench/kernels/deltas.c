/* Decodes variable-length codes, each the index of a step to add to r2, and writes each sum. */
#include <i750.h>

unsigned count;
int r2, table[320];

int main(void) {
#pragma i750 apart(stat, out1)
    for (unsigned i = 0; i < count; i++) {
        r2 += table[stat_next()];
        out1(r2);
    }
}
