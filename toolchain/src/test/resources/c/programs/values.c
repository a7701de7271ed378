//// structures as arguments and results
struct small { char a, b; };
struct large { long x; int v[10]; };
struct small turn(struct small s) { return (struct small){s.b, s.a}; }
struct large grow(struct large l, int by) { l.x += by; l.v[9] = l.v[0]++; return l; }
struct large first = {70000, {3}};
int main(void) {
    struct large a, b;
    a = b = grow(grow(first, 1), 2);
    CHECK(a.x == 70003 && b.v[9] == 4 && first.v[0] == 3 && grow(a, 0).v[0] == 6);
    a = grow(a, 1);
    CHECK((a.x > b.x ? a : b).x == 70004 && (0, b).v[0] == 5 && turn(turn(turn((struct small){1, -2}))).a == -2);
}
//// a result may overwrite what it is made from
struct triple { int a, b, c; } t = {1, 2, 3};
struct triple rotated(void) { struct triple r = {t.b, t.c, t.a}; return r; }
struct triple reversed(const struct triple *p) { return (struct triple){p->c, p->b, p->a}; }
int main(void) {
    t = rotated();
    t = reversed(&t);
    t = (struct triple){t.b, t.a, t.c};
    CHECK(t.a == 3 && t.b == 1 && t.c == 2);
}
//// many arguments
long sum(char a, long b, int c, long d, unsigned char e, long f, int g, long h) { return a + b + c + d + e + f + g - h; }
long (*volatile pointer)(char, long, int, long, unsigned char, long, int, long) = sum;
int main(void) {
    CHECK(sum(-1, 100000, 3, 4, 255, 6, 7, 8) == 100266);
    CHECK(pointer(1, 2, 3, sum(0, 0, 0, 0, 0, 0, 1, -70000), 5, 6, 7, 8) == 70017);
}
//// memcpy and memset
#include <string.h>
struct record { char tag; long value; } records[3] = {{1, 100000}, {2, -5}};
char letters[20];
unsigned char bytes[4];
int numbers[4];
int main(void) {
    CHECK(memcpy(&records[2], records, sizeof *records) == records + 2 && records[2].value == 100000);
    memset(letters, 'x', sizeof letters - 1);
    memset(bytes, 0xFE, sizeof bytes);
    memset(numbers, -1, sizeof numbers);
    memset(records, 0, 0);
    CHECK(letters[18] == 'x' && letters[19] == 0 && bytes[3] == 254 && numbers[3] == -1 && records[0].tag == 1);
}
//// unions, and bytes of words
union { long whole; unsigned half[2]; signed char low; } u = {0x123456F0};
int main(void) {
    unsigned char *bytes = (unsigned char *) &u;
    CHECK(u.half[0] == 0x56F0 && u.half[1] == 0x1234 && u.low == -16 && bytes[0] == 0xF0 && bytes[1] == 0x34);
    u.half[1]++;
    CHECK(u.whole == 0x123556F0);
}
//// narrow types
signed char s = 127;
unsigned char u = 255;
_Bool b;
char narrow(int x) { return x; }
int main(void) {
    CHECK(++s == -128 && u++ == 255 && u == 0 && (s >>= 1) == -64 && (u -= 1) == 255 && (u /= -1) == 1);
    CHECK(b-- == 0 && b == 1 && ++b == 1 && (b = 0x10000L) == 1 && (b += 1) == 1 && narrow(0x180) == -128);
    CHECK((unsigned char) s == 192 && (unsigned long) s == 0xFFFFFFC0 && (long) (unsigned) s == 65472 && s < u && !(s < 1U));
}
//// division at the edges
int least = -32768, seven = 7;
unsigned top = 65535;
long smallest = -2147483647 - 1;
unsigned long largest = 0xFFFFFFFF;
int main(void) {
    CHECK(least / seven == -4681 && least % seven == -1 && seven % -3 == 1 && least / 4 == -8192 && -seven / 2 == -3 && -seven % 4 == -3);
    CHECK(top / 40000U == 1 && top % top == 0 && least / least == 1);
    CHECK(smallest / seven == -306783378 && largest % 0x80000001 == 0x7FFFFFFE);
}
//// comparisons that overflow
int least = -32768, most = 32767, zero;
long low = -2147483647 - 1, high = 2147483647;
int main(void) {
    CHECK(least < most && !(most < least) && least < 1 && most > -1 && zero > least && (least < most) + (most <= least) == 1);
    CHECK(low < high && !(high <= low) && low < 1 && high > -1 && low < least && (low < high) + (high < low) == 1);
    CHECK(most + 1 < most && -least == least && high + 1 == low);
}
//// pointers may alias
int a[6] = {1, 2, 3, 4, 5, 6}, total;
void spread(int *to, const int *from, int n) { for (int i = 0; i < n; i++) to[i] = from[i] + 1; }
void add(int *sum, const int *from, int n) { for (int i = 0; i < n; i++) { *sum += from[i]; total++; } }
int *chosen = &total;
int main(void) {
    spread(a + 1, a, 5);
    spread(a, a + 4, 1);
    add(&a[2], a, 4);
    add(chosen, a, 2);
    int local = 1, *p = total ? &local : chosen;
    *p = 9;
    int *q = (int *) ((unsigned) &a[1] + sizeof(int));
    CHECK(a[0] == 6 && *q == 26 && total == 14 && local == 9);
}
//// the order that C promises
int n, log[4], at;
int note(int x) { n += 100; return log[at++] = x; }
int main(void) {
    int i = 0, a[3] = {0};
    a[i++] += 5;
    n += note(1);
    CHECK(n == 101 && i == 1 && a[0] == 5);
    (void) (note(0) && note(9)), note(2) || note(9), i ? (void) note(3) : (void) note(9);
    CHECK(at == 4 && log[2] == 2 && log[3] == 3 && sizeof(i++) == 1 && i == 1);
}
//// data RAM to its last word
int all[511];
int main(void) {
    for (all[0] = 1; all + all[0] < all + 511; all[0]++) all[all[0]] = all[0];
    CHECK(all[0] == 511 && all[510] == 510 && (unsigned) (all + 511) == 512 && (unsigned) all == 1);
}
//// functions share the words of their frames
int seed = 3;
int first(void) { int a[300]; for (int i = 0; i < 300; i++) a[i] = i; return a[seed]; }
int second(void) { int b[300]; for (int i = 0; i < 300; i++) b[i] = -i; return b[seed + 1]; }
int main(void) { CHECK(first() + second() == -1); }
//// more live values than registers
volatile int v = 1;
int next(void) { return v++; }
int main(void) {
    int a = next(), b = next(), c = next(), d = next(), e = next(), f = next(), g = next(), h = next(), i = next(), j = next();
    int k = v, l = v + 1, m = v + 2, n = v + 3, o = v + 4, p = v + 5, q = v + 6, r = v + 7, s = v + 8;
    for (int t = 0; t < v; t++) { a += b; b ^= c; c -= d; k += l; l ^= m; m += n; n -= o; o += p; p ^= q; q += r; r -= s; s += e; }
    CHECK(next() + f + g + h + i + j == 51 && d + e == 9 && s == 74);
}
//// the chip's operations have addresses
#include <i750.h>
unsigned (*volatile operations[])(unsigned, unsigned) = {add_bytes, sub_bytes};
int main(void) {
    void (*volatile put)(unsigned) = out1;
    out1_seek(0x12340);
    put(operations[0](0x10F0, 0x90A0));
    put(swap_bytes(operations[1](0x10F0, 0x9F81)));
    in2_mode(IN_C_BYTES);
    in2_seek(0x12340);
    CHECK(in2() == 0xFF && in2() == 0x20 && in2() == 0 && in2() == 0xEF);
}
//// walks through arrays
int a[24], n = 6;
long wide[6];
struct pixel { unsigned char r, g, b; } row[6];
int main(void) {
    for (int i = 23; i >= 0; i--) a[i] = i;
    int *to = a;
    for (int i = 0; i < 24; i++) if (a[i] % 4 != 1) *to++ = a[i];
    for (int i = 0; i < n; i++) { wide[i] = 70000L * a[3 * i + 2] - a[3 * i]; row[n - 1 - i] = (struct pixel){i, a[i + 6], 255}; }
    for (int i = 1; i < n; i++) { wide[i] += wide[i - 1]; row[i].g += row[i - 1].b; }
    for (int *p = a, *q = to - 1; p < q; p++, q--) { int t = *p; *p = *q; *q = t; }
    CHECK(to - a == 18 && a[0] == 23 && a[17] == 0 && wide[5] == 5459940 && row[5].g == 7 && row[0].r == 5);
}
//// what a loop's variable comes to
int items[8] = {3, 1, 4, 1, 5, 9, 2, 6}, wanted = 9, count = 8;
int find(int value) { int i; for (i = 0; i < count; i++) if (items[i] == value) break; return i; }
int back(int value) { int i = count; while (--i >= 0 && items[i] != value); return i; }
int length(const int *p) { const int *q = p; while (*q != 6) q++; return q - p; }
int main(void) {
    int i, j = 5;
    for (i = 10; i > count - 5; i--) j++;
    CHECK(i == 3 && j == 12 && find(wanted) == 5 && find(7) == 8 && find(3) == 0 && back(1) == 3 && back(7) == -1 && length(items + 2) == 5);
}
//// sums of multiples
int a = 1234, b = -77, c = 31000;
int main(void) {
    CHECK(a + 4 * b + 6 * c + 3 == -9679 && 7 * a - 15 * b == 9793 && 2 * a - 2 * b + 2 * c + 2 == -912 && -3 * a - b - 1 == -3626);
    CHECK((a + b + 1) * 2 + a + 1 == 3551 && a - a + b - 4 * (b - 1) == 235 && a * 32767 + (b << 15) == 31534);
}
//// remainders that are only tested
int words[] = {-32768, -8, -5, 0, 12, 32767};
long longs[] = {-2147483647L - 1, -65536, -32768, -6, 65540, 98304};
int main(void) {
    unsigned found = 0;
    for (int i = 0; i < 6; i++)
        found = found << 2 | (words[i] % 4 == 0) << 1 | (longs[i] % 32768 != 0);
    CHECK(found == 05074);
}
