/* Roberts' cross on pairs of pixels. */
#include <i750.h>

unsigned count;

/* For each byte: how far x is above y, or 0. */
static unsigned excess(unsigned x, unsigned y) {
    return add_bytes(sub_bytes(x, y), 0);
}

int main(void) {
#pragma i750 apart(in1, out1)
#pragma i750 apart(in2, out1)
    unsigned upper_left = in1();
    unsigned lower_left = in2();
    for (unsigned i = 0; i < count; i++) {
        unsigned upper_right = in1();
        unsigned lower_right = in2();
        out1(excess(upper_left, lower_right) + excess(lower_right, upper_left)
             + excess(upper_right, lower_left) + excess(lower_left, upper_right));
        upper_left = upper_right;
        lower_left = lower_right;
    }
}
