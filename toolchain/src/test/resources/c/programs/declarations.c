//// declarators
typedef int (*handler)(int);
static int twice(int x) { return 2 * x; }
static int (*pick(int which))(int) { return which ? twice : 0; }
int (*(*table[2])(int))(int) = {0, pick};
int grid[2][3] = {{1, 2, 3}, {4, 5, 6}}, (*row)[3] = grid, *cells[2] = {grid[1], &grid[0][2]};
int apply(int f(int), int (x)) { return (***f)(x); }
int corner(int m[static 2][3], int n, const int v[n]) { return m[1][2] + v[n - 1]; }
int main(void) {
    CHECK(table[1](1)(21) == 42);
    CHECK(!pick(0));
    CHECK((*++row)[1] == 5 && *cells[1] == 3 && 1[cells[0]] == 5);
    CHECK(apply(&twice, 4) == 8);
    CHECK(corner(grid, 2, grid[0]) == 8);
    CHECK(sizeof(int (*[4])(void)) == 4 && sizeof grid / sizeof *grid == 2);
}
//// a typedef's name may be hidden, and comes back
typedef long T;
typedef long T;
struct S { T T; int (U); };
int f(int T) { return T * 2; }
int g(T);
int g(T x) { return sizeof x; }
int h(int (T));
int main(void) {
    T a = 1;
    { int T = 3; a += (T) * 2; }
    { T T = 5; a += T; }
    { enum { T = 7 }; a += (T) - 1; }
    for (int T = 0; T < 2; T++) a++;
    T b = (T) -1;
    goto T;
T:  CHECK(a == 20 && b == -1 && f(2) == 4 && g(0) == 2);
    { unsigned T; T = 1; CHECK(sizeof(T) == 1); }
    struct S s = {.T = 9};
    CHECK(s.T == 9 && sizeof(T) == 2);
}
//// tags and scopes
struct node;
struct list { struct node *first; };
struct node { struct node *next; int value; } last = {0, 2}, head = {&last, 1};
enum colour { RED, GREEN = 5, BLUE, BIG = 0x8000 };
enum { LOW = -1 } sign = LOW;
int main(void) {
    struct list list = {&head};
    int sum = 0;
    for (struct node *n = list.first; n; n = n->next) sum += n->value;
    { struct node { char c[3]; } inner; CHECK(sizeof inner == 3); }
    { struct node; struct pair { struct node *p; }; struct node { long x; }; CHECK(sizeof *((struct pair *) 0)->p == 2); }
    enum colour c = BLUE;
    CHECK(sum == 3 && c == 6 && sign < 0 && BIG > 0);
}
//// linkage and storage
extern int later[];
int tentative;
int tentative = 4;
int tentative;
static int own(void);
inline int only(int x) { return x + 1; }
extern inline int shared(int x) { return x + 2; }
int counter(void) { static int count = 10; return count++; }
int other(void) { static int count; return --count; }
int main(void) {
    int tentative = 1;
    { extern int tentative; CHECK(tentative == 4); }
    register int r = own();
    auto int a = counter() + other();
    long unsigned int const static volatile z = 70000;
    CHECK(r == 7 && a == 9 && counter() == 11 && later[1] == 8 && only(shared(tentative)) == 4 && z == 70000);
}
int own(void) { return 7; }
int later[] = {0, 8};
//// old-style definitions
int add();
long scale(x, by) char x; long by; { return x * by; }
int none() { return 3; }
int main() {
    CHECK(add(2, 3) == 5 && scale(0x1FF, 100000L) == -100000 && none() == 3);
}
int add(a, b) int a, b; { return a + b; }
//// names that microcode reserves
int a = 1, b = 2, sign, shift = 3, r0, cnt = 4, alu, halt, pc = 5, in1 = 6, dram1, lo, call, été = 7;
int swap(int carry, int zero) { volatile int overflow = carry; return overflow - zero; }
int nop(int n) { return n ? nop(n - 1) + a : b; }
int main(void) {
    int cc = a + b, keep = shift + cnt;
    goto exit;
exit:
    CHECK(swap(keep, cc) == 4 && nop(pc) == 7 && in1 + été == 13);
}
//// initialisers with designators
struct point { int x, y; };
struct shape { char name[4]; struct point corners[2]; long area; union { int i; char c; }; };
struct shape one = {"ab", 1, 2, 3, 4, 100000, 7};
struct shape two = {.corners[1].x = 5, 6, 7, .name = {"xyz"}, .corners[0] = {.y = 8}, .c = 9};
int sparse[] = {[5] = 1, 2, [2] = 3, 4, [5] = 6};
int flat[][2] = {1, 2, 3};
struct point over[2] = {[0].x = 1, [0].y = 2, [0] = {3}, {4}};
char exact[3] = "abc", braced[] = {"hi"}, *text = "a" "b" + 1;
int scalar = {3};
int main(void) {
    CHECK(one.name[2] == 0 && one.corners[1].y == 4 && one.area == 100000 && one.i == 7);
    CHECK(two.corners[1].x == 5 && two.corners[1].y == 6 && two.area == 7 && two.name[2] == 'z');
    CHECK(two.corners[0].x == 0 && two.corners[0].y == 8 && two.c == 9);
    CHECK(sizeof sparse == 7 && sparse[5] == 6 && sparse[6] == 2 && sparse[3] == 4 && sparse[4] == 0);
    CHECK(sizeof flat == 4 && flat[1][0] == 3 && flat[1][1] == 0);
    CHECK(over[0].x == 3 && over[0].y == 0 && over[1].x == 4);
    CHECK(sizeof exact == 3 && sizeof braced == 3 && *text == 'b' && scalar == 3);
}
//// local initialisers run each time
struct point { int x, y; };
int n = 3;
int main(void) {
    for (int pass = 0; pass < 2; pass++) {
        int big[20] = {[1] = 0};
        struct point p = {n, n + 1}, both[] = {p, {5}, 6, 7};
        char word[6] = "hey";
        CHECK(big[19] == 0 && big[n] == 0 && both[0].y == 4 && both[1].y == 0 && both[2].y == 7 && word[n + 2] == 0 && word[n - 1] == 'y');
        big[19] = big[n] = word[n + 2] = 1;
    }
}
//// addresses as constants
struct pair { int a; long b[2]; } pairs[3];
long *inner = &pairs[1].b[1], *end = pairs[2].b + 2;
int *literal = (int[]){1, 2, 3} + 1;
struct pair *made = &(struct pair){.b[1] = 5};
void *self = &self;
_Bool exists = &pairs;
unsigned offset = (unsigned) &((struct pair *) 0)->b[1];
int main(void) {
    *inner = 77777;
    CHECK(pairs[1].b[1] == 77777 && end - pairs[2].b == 2 && literal[1] == 3 && made->b[1] == 5);
    CHECK(self == &self && exists && offset == 3);
}
//// compound literals
struct point { int x, y; };
static int dot(struct point a, const struct point *b) { return a.x * b->x + a.y * b->y; }
int main(void) {
    int total = 0;
    for (int i = 0; i < 3; i++) {
        int *p = (int[]){i, 0};
        total += p[0] + p[1]++;
    }
    CHECK(total == 3 && dot((struct point){1, 2}, &(struct point){.y = total}) == 6);
    CHECK(++(int){4} == 5 && sizeof (long[]){1, 2, 3} == 6 && (struct point){8, 9}.y == 9);
}
//// _Generic, _Static_assert and alignment
#include <stdalign.h>
#include <stddef.h>
#include <stdint.h>
#include <limits.h>
#define KIND(x) _Generic((x), char: 1, signed char: 2, unsigned char: 3, int: 4, unsigned: 5, long: 6, unsigned long: 7, \
    char *: 8, const char *: 9, int (*)(void): 10, short: 11, default: 0)
struct s { _Static_assert(1, ""); alignas(long) char c; long l; int tail[]; };
_Static_assert(offsetof(struct s, tail[2]) == 5 && sizeof(struct s) == 3 && alignof(long) == 1, "words");
_Static_assert(INT_MIN == -32768 && UINT32_MAX + 1 == 0 && INT32_C(1) << 20 == 1048576 && LONG_MIN < 0, "limits");
int main(void) {
    const char c = 0;
    unsigned short u = 0;
    CHECK(KIND(c) == 1 && KIND(+c) == 4 && KIND('a') == 4 && KIND(u + 1) == 5 && KIND((short) 1) == 11 && KIND((uint8_t) 1) == 3);
    CHECK(KIND(32767) == 4 && KIND(32768) == 6 && KIND(0x8000) == 5 && KIND(0x10000) == 6 && KIND(0x80000000) == 7 && KIND(1U + 1L) == 6);
    CHECK(KIND("s") == 8 && KIND(&c) == 9 && KIND(main) == 10 && KIND(u ? "s" : &c) == 9 && KIND(u ? NULL : "s") == 8 && KIND(sizeof c) == 5);
    CHECK(KIND(1 << 1L) == 4 && KIND(1L < 2) == 4 && KIND(&c - &c) == 4 && KIND(&u) == 0);
    _Generic(u, unsigned short: u, default: c) = 3;
    CHECK(u == 3);
}
//// strings and characters
#include <stddef.h>
char all[] = "\a\b\f\n\r\t\v\\\'\"\?\0\101\x41" "1é";
wchar_t wide[] = L"é" "b";
unsigned long widest[] = U"\U0001F600";
int main(void) {
    CHECK(sizeof all == 18 && all[0] == 7 && all[6] == 11 && all[11] == 0 && all[12] == 'A' && all[14] == '1' && all[15] == (char) 0xC3);
    CHECK('\377' == -1 && L'\377' == 255 && 'ab' == 0x6162 && wide[0] == 0xE9 && wide[1] == 'b' && widest[0] == 0x1F600);
    CHECK("abc"[1] == 'b' && sizeof "abc" == 4 && __func__[3] == 'n' && sizeof u8"x" == 2 && 0b101 == 5 && 017 == 15);
    long least = -2147483648;
    unsigned long most = 4000000000;
    CHECK(least < 0 && most / 2 == 2000000000);
}
//// odd corners of the grammar
typedef int array[2], function(int);
typedef struct { int x; } plain, *handle;
typedef void nothing;
function echo, *pointer = echo;
int echo(int x) { return x; }
const array fixed = {1, 2};
int const *const *const deep = &(int const *const){fixed + 1};
int none(nothing);
int none(nothing) { ; ; return 0; };
struct { struct { int a; union { int b; struct { char c, d; }; }; }; int e; } nest = {.c = 1, 2, 3};
enum { A = sizeof(enum { B = 4 }), C = B + 1, } last = C;
static struct later waiting;
struct later { int z; };
signed static short int typedefless;
int (((wrapped))) = 3, (*(returns(void)))[2];
int (*returns(void))[2] { static array a = {[1] = 9}; return &a; }
int main(void) {
    plain p = {1};
    handle h = &p;
    void nested(void);
    CHECK(pointer(2) == 2 && **deep == 2 && !none() && nest.d == 2 && nest.e == 3 && last == 5 && h->x + waiting.z == 1);
    CHECK((*returns())[1] == 9 && sizeof(plain) + 1 == 2 && sizeof (char) - 1 == 0 && sizeof -wrapped == 1 && - -wrapped == 3);
    int a = 1, b = 2;
    CHECK(a+++b == 3 && (a ? b : (a = 9)) == 2 && (a < b < a) == 1 && (a, b) == 2 && &*h == h && &fixed[2] - fixed == 2);
    CHECK(sizeof(int[2][3]) == 6 && sizeof(int (*)(int (*)[3], ...)) == 1 && sizeof(struct { long l[2]; }) == 4 && sizeof main() == 1);
}
//// constant expressions
enum { SHIFTED = 1L << 20 >> 18, CHOSEN = 1 ? 2 : 1 / 0, LAZY = 0 && 1 / 0, CAST = (unsigned char) -1, LETTER = 'a' - 'A' };
int sized[(1 || 0) + sizeof(long) * !0], whole = !"text" + (&sized[1] != 0) + (int) (&sized[2] - &sized[0]);
char first = 'y', *rest = &"xyz"[1];
int (*self)(void) = 1 ? (int (*)(void)) 0 : 0;
int main(void) {
    static const int *const own = &sized[1] + 1 - 2;
    switch (whole) { case SHIFTED - 1: break; case CHOSEN: case (char) 257: default: return 1; }
    CHECK(LAZY == 0 && CAST == 255 && LETTER == 32 && sizeof sized == 3 && own == sized && first == 'y' && rest[1] == 'z' && !self);
}
//// a parameter's scope
int outer = 4;
int shadow(int outer, int (*f)(int outer), struct tag { int v; } *p) { struct tag t = {outer}; return f(t.v) + !p; }
int same(int x) { int y = x; { int x = y + 1; { int y = x; return y; } } }
void fill(int rows[][2], const int count, int flat[const restrict]) { for (int i = 0; i < count; i++) flat[i] = rows[i][1]; }
int main(void) {
    int x = sizeof x, rows[2][2] = {{0, 1}, {2, 3}}, flat[2];
    fill(rows, 2, flat);
    CHECK(shadow(2, same, 0) == 4 && outer == 4 && x == 1 && flat[1] == 3);
}
//// const integers in static initialisers
static const long base = 70000;
const signed char less = -1;
long next = base * 2 + less;
int row[3], *middle = row + (less + 2);
char chosen = base > 3 ? 4 : 5;
int main(void) { CHECK(next == 139999 && middle == row + 1 && chosen == 4); }
