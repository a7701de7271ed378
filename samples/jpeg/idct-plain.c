/* What idct-fast.c does, by the definition of the inverse DCT. */
#include <i750.h>

#ifndef PICTURE
#define PICTURE 0
#endif

unsigned blocks, columns;

/* What coefficient k gives to sample n: 4096 cos((2n + 1) k pi / 16) / cos(k pi / 16). */
static const int gain[8][8] = {
    {4096, 4096, 4096, 4096, 4096, 4096, 4096, 4096},
    {4096, 3472, 1697, -961, -4096, -7231, -9889, -11664},
    {4096, 2320, -1697, -4832, -4096, 1438, 9889, 17457},
    {4096, 815, -4096, -2737, 4096, 6130, -4096, -20592},
    {4096, -815, -4096, 2737, 4096, -6130, -4096, 20592},
    {4096, -2320, -1697, 4832, -4096, -1438, 9889, -17457},
    {4096, -3472, 1697, 961, -4096, 7231, -9889, 11664},
    {4096, -4096, 4096, -4096, 4096, -4096, 4096, -4096},
};

static int sample(const int *x, int stride, int n) {
    long sum = 2048;
    for (int k = 0; k < 8; k++)
        sum += (long)gain[n][k] * x[k * stride];
    return sum >> 12;
}

int main(void) {
    static int coefficients[64], halfway[64];
    out1_mode(OUT_C_BYTES);
    out1_seek(PICTURE);
    for (unsigned block = 0; block < blocks; block++) {
        for (unsigned i = 0; i < 64; i++) {
            int coefficient = in1();
            coefficients[i] = i < 8 * columns ? coefficient : 0;
        }
        for (int i = 0; i < 64; i++)
            halfway[i] = sample(coefficients + i / 8 * 8, 1, i % 8);
        for (int i = 0; i < 64; i++) {
            int level = 128 + ((sample(halfway + i / 8, 8, i % 8) + 16) >> 5);
            out1(level < 0 ? 0 : level > 255 ? 255 : level);
        }
    }
    return 0;
}
