/* Puts on the screen what the 82750DB cannot read from the planes as they are: chroma, and a picture that has to be made
 * smaller or turned upright. */
#include "jpeg.h"

/* Copies every so many samples of a row, to a row or a column. */
struct copy {
    unsigned long from, to;
    int from_step;
    unsigned to_step;
    unsigned count; /* 0 ends the copies for a row of MCUs. */
};

/* Makes the copies that start at `next`, and gives the address after them. */
static unsigned long show(unsigned long next) {
    for (;;) {
        struct copy copy;
        fetch(&copy, next, sizeof copy);
        next += 2 * sizeof copy;
        if (!copy.count)
            return next;
        in2_mode(IN_C_BYTES);
        out1_mode(OUT_C_BYTES);
        do {
            in2_seek(copy.from);
            out1_seek(copy.to);
            out1(in2());
            copy.from += copy.from_step;
            copy.to += copy.to_step;
        } while (--copy.count);
    }
}
