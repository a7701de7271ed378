/* From a scan's bytes, which in1 reads, to the dequantised coefficients of a block. */
#include <stdbool.h>

#include "jpeg.h"

#define ENTRY 8 /* Bytes in an entry of a table of codes or of factors. */

/* Places in zigzag order. One between these two comes of a run that is too long, or a code that means nothing. */
#define LAST_PLACE (63 * ENTRY)
#define END_OF_BLOCK (128 * ENTRY)

/* The next bits of the scan, from bit 15 down, and how many there are beyond 8. */
static unsigned window;
static int spare;

/* The bits of 0 that have stood in for data since a marker was met. */
static unsigned padding;

/* What follows a byte of 0xFF: 0 if that was data, or else a marker's code. */
static inline unsigned after_escape(void) {
    unsigned code;
    do
        code = in1();
    while (code == 0xFF);
    return code;
}

/* It never passes a marker, so damaged data cannot lead it out of the scan. */
static inline unsigned next_byte(void) {
    unsigned byte = in1();
    if (byte == 0xFF && after_escape()) {
        in1_mode(IN_C_BYTES | IN_C_DOWN);
        in1();
        in1();
        in1_mode(IN_C_BYTES);
        padding += 8;
        return 0;
    }
    return byte;
}

static inline void start_reading(void) {
    padding = spare = 0;
    window = next_byte() << 8;
}

/* The bits of real data in the window. An interval ends with 0 to 7, as its last byte is filled up. */
static inline int unread(void) {
    return spare + 8 - padding;
}

/* Moves on by at most 8 bits. */
static inline void drop(unsigned count) {
    window <<= count;
    spare -= count;
    if (spare < 0) {
        window |= next_byte() << -spare;
        spare += 8;
    }
}

/* Reads a Huffman code and the bits of its value, at most 8 bits a step. Each entry holds: the bits that it uses up, what
 * it adds to the place, what it adds to the value, and 0 or a link. A link is the table for the next step, plus the number
 * of bits by which that table's index is short of 8. */
static inline int read_value(unsigned codes, unsigned *place) {
    int value = 0;
    unsigned index = window >> 8;
    for (;;) {
        in2_seek(TABLES | (codes + index * ENTRY));
        drop(in2());
        *place += in2();
        value += in2();
        unsigned link = in2();
        if (!link)
            return value;
        codes = link & ~7u;
        index = window >> 8 >> (link & 7);
    }
}

/* The factor has 16 bits after its point. Most values are small, so the loop is short. */
static inline int dequantise(int value, long factor) {
    if (value < 0) {
        value = -value;
        factor = -factor;
    }
    long product = 0x8000;
    for (unsigned rest = value;; factor <<= 1) {
        if (rest & 1)
            product += factor;
        if (!(rest >>= 1))
            return product >> 16;
    }
}

/* Stores a block's coefficients among the zeros of `to`, sets a bit of *used for each column with an AC coefficient, and
 * says whether the codes made sense. An entry of the factors holds: the coefficient's index in `to`, its bit, and its
 * quantiser times the transform's scale. */
static inline bool read_block(const struct block *block, int *to, unsigned *used) {
    unsigned codes = block->dc_codes, ac_codes = block->ac_codes, factors = block->factors;
    unsigned place = 0;
    in2_mode(0);
    do {
        int value = read_value(codes, &place);
        if (place > LAST_PLACE)
            return place >= END_OF_BLOCK;
        in2_seek(TABLES | (factors + place));
        int *coefficient = to + in2();
        *used |= in2();
        unsigned low = in2();
        *coefficient = dequantise(value, (long)in2() << 16 | low);
        codes = ac_codes;
    } while (place != LAST_PLACE);
    return true;
}
