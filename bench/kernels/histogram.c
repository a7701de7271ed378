/* Counts bytes into a table. */
#include <i750.h>

unsigned count, table[256];

int main(void) {
    for (unsigned i = 0; i < count; i++)
        table[in1()]++;
}
