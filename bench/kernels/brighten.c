/* Adds r2 to both pixels of each word. */
#include <i750.h>

unsigned count, r2;

int main(void) {
#pragma i750 apart(in1, out1)
    for (unsigned i = 0; i < count; i++)
        out1(add_bytes(in1(), r2));
}
