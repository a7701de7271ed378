/* Works every unit in random modes, and writes what each gives. */
#include <i750.h>
#include <stdint.h>

static uint16_t state = 750;

static uint16_t any(void) {
    state ^= state << 7;
    state ^= state >> 9;
    state ^= state << 8;
    return state;
}

int main(void) {
    out1_seek(0);
    for (int i = 0; i < 4096; i++)
        out1(any());
    out2_seek(0x10000);
    for (int round = 0; round < 400; round++) {
        in1_mode(any() & 15);
        in2_mode(any() & 15);
        in1_seek(0x400 + (any() & 0xFFF));
        in2_seek(0x400 + (any() & 0xFFF));
        out1_mode(any() & 63);
        out1_seek(0x20100 + round * 128L + (any() & 7));

        stat_mode(STAT_C_WRITE | (any() & 7));
        for (int i = 0; i < 8; i++)
            stat_table(1 << (any() & 3) | (any() & STAT_RAM_END));
        stat_seek(any() & 0xFFF);
        stat_mode(any() & (round % 8 ? 0x84C0 : 0x00F7));
        pixint_mode(any() & (round % 3 ? 0x6BFF : 0x6FFF));

        for (int i = 0; i < 7; i++) {
            uint16_t x = in1();
            uint16_t y = in2();
            out1(add_bytes(x, y));
            out2(sub_bytes(x, swap_bytes(y)));
            if (x & 1)
                out1_skip();
            out2(y & 1 ? stat_next() : stat_last());
            pixint_put(x);
            if (y & 2)
                out2(pixint_get());
        }
        out2_skip();
    }
}
