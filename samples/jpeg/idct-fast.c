/* Runs the decoder's inverse DCT alone. in1 reads 64 coefficients for each block, column by column, of which only the first
 * `columns` are used. The blocks go to PICTURE, one below another. */
#include "idct.h"

#ifndef PICTURE
#define PICTURE 0
#endif

unsigned blocks, columns;

int main(void) {
    unsigned long address = PICTURE;
    for (unsigned block = 0; block < blocks; block++, address += 64) {
        for (unsigned i = 0; i < 64; i++) {
            int coefficient = in1();
            coefficients[i] = i < 8 * columns ? coefficient : 0;
        }
        write_block(address, 8, (1 << columns) - 1);
    }
    return 0;
}
