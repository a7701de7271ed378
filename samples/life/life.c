/* Conway's Life on 128x120 cells, each a byte of VRAM. C sows and steps it; show.uc, packed by hand, draws it. */
#include <i750.h>

#define WIDTH 128
#define HEIGHT 120
#define BITMAP 0x00000UL
#define WORLD 0x10000UL
/* Each world has an empty row above it and below. */
#define WORLD_BYTES 0x4000U

/* Copies a row of cells from in1 to two rows of pixels, through out1 and out2. */
void show_row(unsigned cells);

unsigned generations, seed = 0xACE1;

/* A cell is 255 while it lives. When it dies it fades, and only a living one has bit 7. */
static unsigned char middle[WIDTH];
/* The living cells of each column, in the three rows around one. */
static unsigned column[WIDTH + 2];

static unsigned random_bits(void) {
    seed ^= seed << 7;
    seed ^= seed >> 9;
    seed ^= seed << 8;
    return seed;
}

static void step_row(unsigned above, unsigned next) {
    in1_seek(WORLD + above);
    for (int x = 0; x < WIDTH; x++)
        column[x + 1] = in1() >> 7;
    for (int x = 0; x < WIDTH; x++) {
        middle[x] = in1();
        column[x + 1] += middle[x] >> 7;
    }
    for (int x = 0; x < WIDTH; x++)
        column[x + 1] += in1() >> 7;

    out1_seek(WORLD + next);
    for (int x = 0; x < WIDTH; x++) {
        unsigned around = column[x] + column[x + 1] + column[x + 2];
        unsigned cell = middle[x];
        out1(around == 3 || (around == 4 && cell == 255) ? 255 : cell == 255 ? 120 : cell - (cell + 7) / 8);
    }
}

static void show(unsigned world) {
    in1_seek(WORLD + world + WIDTH);
    out1_mode(0);
    for (unsigned y = 0; y < HEIGHT; y++) {
        out1_seek(BITMAP + y * 4 * WIDTH);
        out2_seek(BITMAP + y * 4 * WIDTH + 2 * WIDTH);
        show_row(WIDTH);
    }
}

int main(void) {
    in1_mode(IN_C_BYTES);
    out1_mode(OUT_C_BYTES);
    out1_seek(WORLD + WIDTH);
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        out1(random_bits() % 4 ? 0 : 255);

    for (unsigned world = 0;; world ^= WORLD_BYTES) {
        out1_mode(OUT_C_BYTES);
        for (unsigned row = 0; row < WIDTH * HEIGHT; row += WIDTH)
            step_row(world + row, (world ^ WORLD_BYTES) + row + WIDTH);
        show(world ^ WORLD_BYTES);
        generations++;
        interrupt_host();
    }
}
