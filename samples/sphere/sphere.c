/* A lit sphere over a chequered floor, with its shadow: plain C, with 32-bit products, division and a square root.
 * Each pixel is a word: red, green and blue of 6, 5 and 5 bits. */
#include <i750.h>

#define WIDTH 256
#define HEIGHT 240
#define RADIUS 72
#define HORIZON 120

/* The direction of the light, of length 128. The host may move it. */
int light_x = -60, light_y = -80, light_z = 80;

static unsigned square_root(unsigned square) {
    unsigned root = 0;
    for (unsigned bit = 1U << 14; bit; bit >>= 2) {
        unsigned trial = root + bit;
        root >>= 1;
        if (square >= trial) {
            square -= trial;
            root += bit;
        }
    }
    return root;
}

/* Each level is from 0 to 255. */
static unsigned colour(unsigned red, unsigned green, unsigned blue) {
    return green >> 2 | red >> 3 << 6 | blue >> 3 << 11;
}

static unsigned sphere(int x, int y, int z) {
    int lit = (x * light_x + y * light_y + z * light_z) / (RADIUS / 2);
    unsigned level = lit < 0 ? 0 : lit > 255 ? 255 : lit;
    unsigned shine = level;
    for (int i = 0; i < 4; i++)
        shine = shine * shine >> 8;
    return colour(63 + level * 3 / 4, 16 + level / 4 + shine * 5 / 8, 24 + shine * 3 / 4);
}

static unsigned floor_at(int x, int below) {
    int depth = 1536 / (below + 8);
    int across = (long) x * depth >> 9;
    unsigned level = (across ^ depth >> 2) & 1 ? 120 + below : 120 - below / 2;
    int shadow_x = x - 30, shadow_y = 4 * (below - 64);
    if ((long) shadow_x * shadow_x + (long) shadow_y * shadow_y < RADIUS * RADIUS)
        level /= 2;
    return colour(level, level, level + 15);
}

int main(void) {
    out1_seek(0);
    for (int row = 0; row < HEIGHT; row++) {
        for (int x = -WIDTH / 2; x < WIDTH / 2; x++) {
            int y = row - 112;
            unsigned off_centre = x * x + y * y;
            if (off_centre < RADIUS * RADIUS)
                out1(sphere(x, y, square_root(RADIUS * RADIUS - off_centre)));
            else if (row >= HORIZON)
                out1(floor_at(x, row - HORIZON));
            else
                out1(colour(40 + row, 80 + row, 160 + row / 2));
        }
    }
    return 0;
}
