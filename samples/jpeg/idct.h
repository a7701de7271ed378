/* The inverse DCT, in shifts and additions of 16 bits, after Arai, Agui and Nakajima.
 *
 * Coefficient k comes multiplied by cos(k pi / 16) / 2, or by sqrt(1/8) if k is 0. Sample 0 is then the plain sum of the
 * coefficients, and the sum of two neighbouring samples needs only the three factors below. Coefficients and
 * samples have 5 bits after the point. */
#include "jpeg.h"

/* 1.41406 x, for 2 cos(pi / 4). */
static inline int times_root_2(int x) {
    int more = x + (x >> 1);
    return more - (more >> 4) + (x >> 7);
}

/* 1.84766 x, for 2 cos(pi / 8). */
static inline int times_cosine(int x) {
    int less = x - (x >> 3);
    return x + less - (less >> 5);
}

/* 0.76563 x, for 2 sin(pi / 8). */
static inline int times_sine(int x) {
    int less = x - (x >> 3);
    return less - (less >> 3);
}

/* Eight samples from eight coefficients. The even ones give the same to samples i and 7 - i, and the odd ones opposites.
 * Most coefficients are 0, so each half has a short cut. */
static inline void transform(const int *x, int samples[8]) {
    int x0 = x[0], x1 = x[1], x2 = x[2], x3 = x[3], x4 = x[4], x5 = x[5], x6 = x[6], x7 = x[7];
    int even[4] = {x0, x0, x0, x0}, odd[4];
    if (x2 | x4 | x6) {
        int outer = x2 + x6, inner = times_root_2(x2 - x6) - outer;
        even[0] = x0 + x4 + outer;
        even[3] = x0 + x4 - outer;
        even[1] = x0 - x4 + inner;
        even[2] = x0 - x4 - inner;
    }
    if (x3 | x5 | x7) {
        int ends = x1 + x7, p = x1 - x7, middle = x3 + x5, q = x3 - x5;
        odd[0] = ends + middle;
        odd[1] = times_cosine(p) + times_sine(q) - odd[0] - 2; /* The shifts of each product leave it 1 high on average. */
        odd[2] = times_root_2(ends - middle) - odd[1];
        odd[3] = times_sine(p) - times_cosine(q) - odd[2];
    } else {
        odd[0] = x1;
        odd[1] = times_cosine(x1) - x1;
        odd[2] = times_root_2(x1) - odd[1];
        odd[3] = times_sine(x1) - odd[2];
    }
    samples[0] = even[0] + odd[0];
    samples[1] = even[1] + odd[1];
    samples[2] = even[2] + odd[2];
    samples[3] = even[3] + odd[3];
    samples[4] = even[3] - odd[3];
    samples[5] = even[2] - odd[2];
    samples[6] = even[1] - odd[1];
    samples[7] = even[0] - odd[0];
}

/* Column by column. All but the first are 0 between blocks. */
static int coefficients[64];

/* The block after its columns are transformed, row by row, and a bit for each column of it that may not be 0. */
static int rows[64];
static unsigned stale;

static inline void clear_coefficients(void) {
    for (int i = 0; i < 64; i++)
        coefficients[i] = 0;
}

static inline void transform_columns(unsigned used) {
    unsigned wanted = used | stale;
    stale = used;
    int *x = coefficients;
    int *to = rows;
    do {
        int samples[8];
        transform(x, samples);
        for (int i = 0; i < 8; i++) {
            *x++ = 0;
            to[8 * i] = samples[i];
        }
        to++;
    } while (wanted >>= 1);
}

static inline unsigned clamp(int sample) {
    in2_seek(LEVELS | (unsigned)sample);
    return in2();
}

static inline void transform_rows(unsigned long address, unsigned pitch) {
    out1_mode(OUT_C_BYTES);
    for (int row = 0; row < 8; row++, address += pitch) {
        int samples[8];
        transform(rows + 8 * row, samples);
        out1_seek(address);
        for (int i = 0; i < 8; i++)
            out1(clamp(samples[i]));
    }
}

static inline void fill(unsigned long address, unsigned pitch, unsigned sample) {
    unsigned pair = sample << 8 | sample;
    out1_mode(0);
    for (int row = 0; row < 8; row++, address += pitch) {
        out1_seek(address);
        for (int i = 0; i < 4; i++)
            out1(pair);
    }
}

/* Turns the coefficients into 8 rows of 8 bytes. `used` has a bit for each column with an AC coefficient. */
static inline void write_block(unsigned long address, unsigned pitch, unsigned used) {
    in2_mode(IN_C_BYTES);
    if (used) {
        transform_columns(used);
        transform_rows(address, pitch);
    } else {
        fill(address, pitch, clamp(coefficients[0]));
    }
}
