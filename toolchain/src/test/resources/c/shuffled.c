/* Uses the FIFOs, the decoder and the interpolator in a random order, and in random modes. */
#include <i750.h>
#include <stdint.h>

#define NOISE 0x20000UL

static uint16_t state = 750, seen;

static uint16_t next(void) {
    state ^= (uint16_t) (state << 7);
    state ^= state >> 9;
    state ^= (uint16_t) (state << 8);
    return state;
}

int main(void) {
    out1_seek(NOISE);
    for (unsigned i = 0; i < 0x8000; i++)
        out1(next());
    in1_seek(NOISE + 0x8000);
    stat_seek(NOISE);
    out1_seek(0x8000);
    out2_seek(0x30000);
    for (unsigned i = 0; i < 20000; i++) {
        uint16_t x = next() + seen;
        switch (next() >> 3 & 15) {
        case 0: in1_mode(x & (IN_C_BYTES | IN_C_DOWN | IN_C_BY4)); break;
        case 1: out1_mode(x & 0x3F); break;
        case 2: in1_seek(NOISE + x); break;
        case 3: out1_seek(0x1000UL + x); break;
        case 4: out1_skip(); break;
        case 5: stat_seek(NOISE + x / 2); break;
        case 6: stat_mode(x % 4 ? x & ~(STAT_C_WRITE | STAT_C_READ) : x); break;
        case 7: stat_table(x); break;
        case 8: seen += stat_next(); break;
        case 9: seen += stat_last(); break;
        case 10: pixint_mode(x % 4 ? x & ~PIXINT_C_RESET : x); break;
        case 11: case 12: pixint_put(x); break;
        case 13: seen += pixint_get(); break;
        case 14: seen += sub_bytes(in1(), swap_bytes(x)); break;
        default: out1(add_bytes(x, seen));
        }
        out2(seen);
    }
    return 0;
}
