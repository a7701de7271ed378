/* Plasma: each pixel is the sum of three waves, which drift. It draws into one bitmap while the other is shown. */
#include <i750.h>

#define WIDTH 256
#define HEIGHT 240
#define BITMAP_BYTES 0x10000UL

/* One turn of a sine, from 0 to 84, so that three of them fit a byte. */
static unsigned char wave[128];
/* The waves that change along a row alone, two pixels to a word. */
static unsigned columns[WIDTH / 2];

/* A parabola for each half turn is near enough. */
static void make_wave(void) {
    for (int i = 0; i < 64; i++) {
        int height = i * (64 - i) / 25;
        wave[i] = 42 + height;
        wave[i + 64] = 42 - height;
    }
}

static unsigned sine(unsigned angle) {
    return wave[angle % 128];
}

static void draw(unsigned long bitmap, unsigned time) {
    for (unsigned x = 0; x < WIDTH / 2; x++)
        columns[x] = sine(x + time);
    out1_seek(bitmap);
    for (unsigned y = 0; y < HEIGHT; y++) {
        unsigned row = sine(y / 2 + 2 * time);
        unsigned bend = sine(y - time) / 2 + y / 2 - 3 * time;
        for (unsigned x = 0; x < WIDTH / 2; x++) {
            unsigned level = row + columns[x] + sine(x + bend);
            out1(level | level << 8);
        }
    }
}

static void wait_for_field(void) {
    while (line_count() == 0) {}
    while (line_count() != 0) {}
}

int main(void) {
    make_wave();
    for (unsigned time = 0;; time++) {
        unsigned long bitmap = time % 2 * BITMAP_BYTES;
        draw(bitmap, time);
        display_y_even(bitmap);
        display_y_odd(bitmap);
        interrupt_host();
        wait_for_field();
    }
}
