/* Passes bytes through a table. */
#include <i750.h>

unsigned count, table[256];

int main(void) {
#pragma i750 apart(in1, out1)
    for (unsigned i = 0; i < count; i++)
        out1(table[in1()]);
}
