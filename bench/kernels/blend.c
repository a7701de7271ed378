/* Three parts of one plane and one of another. */
#include <i750.h>

unsigned count;

int main(void) {
#pragma i750 apart(in1, out1)
#pragma i750 apart(in2, out1)
    for (unsigned i = 0; i < count; i++)
        out1((3 * in1() + in2() + 2) / 4);
}
