//// Duff's device
int from[11] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, to[12];
void copy(int *target, const int *source, int count) {
    int passes = (count + 3) / 4;
    switch (count % 4) {
    case 0: do { *target++ = *source++;
    case 3:      *target++ = *source++;
    case 2:      *target++ = *source++;
    case 1:      *target++ = *source++;
            } while (--passes > 0);
    }
}
int main(void) {
    for (int count = 1; count <= 11; count++) {
        copy(to, from, count);
        CHECK(to[count - 1] == count && to[count] == 0);
    }
}
//// switches
int dense(int x) {
    switch (x) {
        int unreached;
    case -2: return 1;
    case -1: case 0: x += 10;
    case 1: x += 100; break;
    default: return -1;
    case 3: switch (x) case 3: return 33;
    case 4: { unreached = 4; case 5: return x * 2; }
    }
    return x;
}
int sparse(long x) {
    switch (x) { case -100000: return 1; case 5: return 2; case 65541: return 3; case -1: return 4; case 0x7FFFFFFF: return 5; }
    switch ((unsigned) x) { case 10: case 200: return 6; case 300: return 7; case 4000: return 8; case 40000: return 9; case 65534: return 10; case 7: return 11; }
    switch (x);
    return 0;
}
const int gives[] = {-1, 1, 109, 110, 101, -1, 33, 8, 10, -1};
const long keys[] = {6, -100000, 5, 65541, -1, 0x7FFFFFFF, 200, 300, 4000, 40000, -2, 7};
int main(void) {
    for (int i = 0; i < 10; i++) CHECK(dense(i - 3) == gives[i]);
    for (int i = 0; i < 12; i++) CHECK(sparse(keys[i]) == i);
}
//// jumps into loops and blocks
int start = 1;
int main(void) {
    int i = 0, sum = 0;
    if (start) goto middle;
    while (i < 5) {
        sum += 10;
middle: sum += i++;
    }
    if (0) { inside: sum++; goto after; }
    goto inside;
after:
    do { if (sum++ < 55) continue; break; } while (1);
    if (start) if (!start) return 1; else sum *= 2;
    for (;;) if (++i > 8) break;
    CHECK(sum == 112 && i == 9);
}
//// loops that wrap or never start
unsigned top = 65535, none = 0;
int least = -32768, most = 32767;
int main(void) {
    unsigned passes = 0;
    for (unsigned i = 0; i < none; i++) passes++;
    for (int i = 0; i < least; i++) passes++;
    for (unsigned i = top - 2; i != 3; i++) passes++;
    CHECK(passes == 6);
    for (unsigned i = top - 5; i < top && i > 3; i += 3) passes++;
    for (unsigned char i = 250; i != 2; i++) passes++;
    CHECK(passes == 16);
    for (int i = least; i < most; i++) passes += 1;
    for (int i = most - 1; i <= most && i > 0; i++) passes++;
    CHECK(passes == 17);
    for (long i = 0; i < 70000; i++) passes += 2;
    do passes++; while (--none);
    CHECK(passes == (unsigned) 140017);
}
//// values that trade places in a loop
int count = 7;
int main(void) {
    int a = 1, b = 2, c = 3, last = 0, i = 0;
    while (i < count) { int t = a; a = b; b = c; c = t; last = i++; }
    unsigned long x = 0, y = 1;
    for (int n = 0; n < 6 * count; n++) { unsigned long z = x + y; x = y; y = z; }
    CHECK(a == 2 && b == 3 && c == 1 && last == 6 && x == 267914296);
}
//// recursion
int ackermann(int m, int n) { return m == 0 ? n + 1 : ackermann(m - 1, n == 0 ? 1 : ackermann(m, n - 1)); }
int odd(unsigned n);
int even(unsigned n) { return n == 0 || odd(n - 1); }
int odd(unsigned n) { return n != 0 && even(n - 1); }
long fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
int main(void) { CHECK(ackermann(2, 3) == 9 && odd(31) && !even(7) && fib(15) == 610); }
//// each call has its own locals
struct link { const struct link *up; int values[2]; };
int walk(const struct link *up, int depth) {
    struct link here = {up, {depth}};
    here.values[depth & 1] += 10;
    if (depth < 4) return walk(&here, depth + 1) + here.values[1];
    int sum = 0;
    for (const struct link *at = &here; at; at = at->up) sum += at->values[0];
    return sum;
}
int calls;
int main(void) {
    if (calls++ < 2) return main();
    CHECK(walk(0, 0) == 60 && calls == 3);
}
//// sorting through a function pointer
int items[9] = {5, -3, 32767, 0, -32768, 7, 5, 100, -1};
static int rising(int a, int b) { return a < b; }
static int falling(int a, int b) { return a > b; }
void sort(int *first, int *last, int (*before)(int, int)) {
    if (last - first < 2) return;
    int *split = first;
    for (int *at = first + 1; at < last; at++)
        if (before(*at, *first)) { int t = *++split; *split = *at; *at = t; }
    int t = *first; *first = *split; *split = t;
    sort(first, split, before);
    sort(split + 1, last, before);
}
int main(void) {
    sort(items, items + 9, rising);
    for (int i = 1; i < 9; i++) CHECK(items[i - 1] <= items[i]);
    sort(items, items + 9, falling);
    CHECK(items[0] == 32767 && items[8] == -32768 && rising != 0 && rising != falling);
}
//// calls at the end of a function
int steps = 41, total;
static long sum(int n, long so_far) { return n ? sum(n - 1, so_far + n) : so_far; }
static void tally(int n) { if (n > 0) { total += 2; tally(n - 1); } }
static int swapped(int n, int a, int b) { if (n == 0) return a; return swapped(n - 1, b, a); }
static int before(int n, int *outer) { int own = n; return n == 3 ? *outer : before(n + 1, &own); }
static int other(int n) { if (n == 0) return 7; other(n - 1); return n; }
int main(void) {
    CHECK(sum(steps, 0) == (long) steps * (steps + 1) / 2);
    tally(steps);
    CHECK(total == 2 * steps);
    CHECK(swapped(steps | 1, 1, 2) == 2 && before(0, &steps) == 2 && other(3) == 3);
}
//// a walk down to before an array's start
struct item { long a; int b; } items[3] = {{1, 2}, {3, 4}, {5, 6}};
int count = 3;
int main(void) {
    long sum = 0;
    for (struct item *p = items + count - 1; p >= items; p--)
        sum = sum * 16 + p->a + p->b;
    CHECK(sum == 0xB73);
}
//// loops that count a long
long from[] = {0, -3, 65530, 7, 65536, -65540}, to[] = {76800, 4, 65536, 7, 65535, -65530};
unsigned long top = 0x80000002;
int main(void) {
    for (int k = 0; k < 6; k++) {
        unsigned passes = 0, a = 1, b = 2, highs = 0;
        long i, limit = to[k], count = limit > from[k] ? limit - from[k] : 0;
        for (i = from[k]; i < limit; i++) {
            unsigned old = a;
            a = b;
            b = old;
            highs += (i + 1) >> 16;
            passes++;
        }
        static const int all_highs[] = {11265, -2, 1, 0, 0, -13};
        CHECK(passes == (unsigned) count && i == from[k] + count && a == 1 + count % 2 && highs == all_highs[k]);
    }
    unsigned lows = 0;
    for (unsigned long i = 0x7FFFFFFE; i < top; i++)
        lows = lows * 4 + (i & 3);
    CHECK(lows == 0xB1);
}
