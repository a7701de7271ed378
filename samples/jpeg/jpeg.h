/* What the host lays out in VRAM for the decoder, and what it gets back. */
#ifndef JPEG_H
#define JPEG_H

#include <i750.h>

/* Two pages of 64 KB, so 16 bits say where in one a thing is. */
#define LEVELS 0x1E0000ul /* For each sample that the transform can give, its byte: rounded, plus 128, and clamped. */
#define TABLES 0x1F0000ul /* A struct scan, and then the tables that it names. */

/* One of the blocks of a minimum coded unit (MCU). */
struct block {
    unsigned dc_codes, ac_codes, factors; /* Tables: see entropy.h. */
    unsigned component;
    unsigned pitch;        /* Bytes from one row of its plane to the next. */
    unsigned across;       /* Bytes to the same block of the next MCU. */
    unsigned long address; /* Its place in the present MCU. */
    unsigned long down;    /* Bytes from beyond a row's last MCU to the next row's first. */
    unsigned is_last;
};

struct scan {
    unsigned long data;     /* The entropy-coded bytes, which end with a marker. */
    unsigned long copies;   /* What to put on the screen after each row: see show.h. */
    unsigned columns, rows; /* MCUs. */
    unsigned interval;      /* MCUs from one restart to the next, or 0. */
    struct block blocks[10];
};

enum verdict { GOOD, BAD_CODE, RAN_OUT, LEFT_OVER, BAD_RESTART };

/* Reads words of VRAM into a structure. */
static inline void fetch(void *structure, unsigned long address, unsigned words) {
    unsigned *to = structure;
    in2_mode(0);
    in2_seek(address);
    do
        *to++ = in2();
    while (--words);
}

#endif
