/* Rounds of butterflies between the halves of a table, in place. */
#include <i750.h>

unsigned count;
int table[256];

int main(void) {
    for (unsigned round = 0; round < count; round++) {
        for (int i = 0; i < 64; i++) {
            int x = table[i];
            int y = table[i + 64];
            table[i] = x + y;
            table[i + 64] = x - y;
        }
    }
}
