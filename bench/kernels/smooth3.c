/* The filter 1 2 1 on bytes, as sums of neighbours. */
#include <i750.h>

unsigned count;

int main(void) {
#pragma i750 apart(in1, out1)
    int pixel = 0, last = 0;
    for (unsigned i = 0; i < count; i++) {
        int next = in1();
        int pair = pixel + next + 1;
        out1((pair + last) >> 2);
        pixel = next;
        last = pair;
    }
}
