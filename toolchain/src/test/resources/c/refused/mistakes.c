//// what is refused by name
float f;
long long big;
struct flags { int bit : 1; };
int sum(int count, ...) { return count; }
int main(void) {
    int n = 1.5, size = 3;
    int row[size];
    printf("%d", n);
    return 1LL << n < 3000000000;
}
//// a hosted header
#include <stdio.h>
//// variable arguments
#include <stdarg.h>
//// a missing semicolon
int main(void) {
    int x = 1
    return x;
}
//// a missing parenthesis
int main(void) { if (1 { return (2; } }
//// a missing brace
int main(void) {
    for (;;) {
}
//// a type from a header
int main(void) {
    uint8_t x = 1;
}
//// a misspelt type
unsigend count;
//// a parameter of an unknown type
int f(pixel p);
//// names
struct point { int x, y; } origin;
int total;
int main(void) {
    totl = origin.z;
    out1(1);
    total = origin.xx;
    goto nowhere;
}
//// through macros
#define INNER(p) (p)->missing
#define OUTER(p) INNER(p) + 1
struct s { int a; } *p;
int main(void) { return OUTER(p); }
//// types
struct s { int a; } one;
const int fixed = 1;
int twice(int);
long twice(int);
int start = twice(2), few[2] = {1, 2, 3};
void none(void) { return 1; }
int main(void) {
    fixed = 2;
    one + 1;
    twice(1, 2);
    *fixed;
    break;
    switch (fixed) { case 1: case 1: ; }
    _Static_assert(sizeof(int) == 4, "int is wide");
}
//// the preprocessor
#if 1
#error stop here
#endif
//// a conditional with no end
#ifdef CHECK
//// a misspelt directive
#incldue <i750.h>
//// a comment with no end
int x; /* and so on
//// pragmas
#pragma i750 apart(in1, out1)
int main(void) {
#pragma i750 apart(in1, out3)
}
//// too much data
int first[300], second[300];
int main(void) {}
//// a huge array
char frame[640L * 480];
//// a macro that explodes
#define A(x) x x x x x x x x x x
#define B(x) A(A(A(x)))
int n = B(B(B(B(+1))));
//// a call between overlays
#pragma i750 overlay first
void one(void) {}
#pragma i750 overlay second
void two(void) { one(); }
//// no main
int mian(void) { return 0; }
//// a function that nothing defines
int missing(void);
int main(void) { return missing(); }
//// warnings
#include <i750.h>
int narrow = 100000, *pointer = 5;
long pixels = 320 * 240, bit = 1 << 16;
unsigned char mask = ~0x80U, fine = -1;
static unsigned next(void) { return in1(); }
int part(int x) { if (x) return 1; }
int main(void) {
    int unset, looped, sometimes;
    for (int i = 0; i < narrow; i++) looped = i;
    if (narrow) sometimes = 1;
    out1(in1() - in1());
    out1(in1() | next() << 8);
    out1(in1() ? in1() : in2());
    return unset + looped + sometimes + narrow / 0;
}
//// traps of 16 bits
#include <limits.h>
int main(void) {
    int sum = 0;
    for (int i = 0; i < 40000; i++)
        sum += sizeof(long) * CHAR_BIT + sizeof(char) * 8;
    return sum == 40000U;
}
//// a hosted function that is declared
int puts(const char *);
int main(void) { puts("hello"); }
//// names from other compilers
int main(void) {
    __asm__("nop");
    return __builtin_popcount(3);
}
//// an atomic
static int _Atomic flag;
//// typeof
void f(int x) { typeof(x) y; }
//// a statement expression
int f(void) { return ({ 1; }); }
//// a label's address
void f(void) { void *p = &&end; end:; }
//// a range of cases
void f(int x) { switch (x) { case 1 ... 3:; } }
//// implicit int
main() { return 0; }
//// a function in a function
int f(void) {
    return 1;
int g(void) {
//// a parameter's length with an effect
void f(int n, int row[n++]) {}
//// numbers and addresses that do not fit
int wrong = 40000, bits = 0x8000, row[4];
unsigned right = 40000;
int main(void) {
    unsigned char *screen = (unsigned char *) 0x1000, *mark = (unsigned char *) -1;
    for (unsigned char i = 0; i < 256; i++)
        *screen = i == 255;
    int *end = &row[4];
    return row[4] + row[3] + sizeof row[9] + (end == (int *) mark);
}
