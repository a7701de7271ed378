/* Command-list routines, in overlays that share a helper. */
#include <i750.h>

long total;

static int triangle(int n) {
    return n ? n + triangle(n - 1) : 0;
}

#pragma i750 routine
int sum(signed char bias, int n) {
    return bias + triangle(n);
}

#pragma i750 overlay squares
#pragma i750 routine
void square(int n) {
    total += (long) n * n + triangle(3);
}

#pragma i750 overlay cubes
#pragma i750 routine
void scale(long by) {
    total = total * total / by;
}
