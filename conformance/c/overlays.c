/* A program that loads its own overlays. */
#include <i750.h>

#define PROGRAM 0x1E0000
int a = 6, b = 7;

#pragma i750 overlay first
int product(void) {
    return a * b;
}

#pragma i750 overlay second
int quotient(int x) {
    return x * a / b;
}

#pragma i750 resident
int main(void) {
    load_overlay(PROGRAM, OVERLAY(first));
    int x = product();
    load_overlay(PROGRAM, OVERLAY(second));
    return quotient(x);
}
