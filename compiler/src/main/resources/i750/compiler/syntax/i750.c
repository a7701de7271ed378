/* What <i750.h> means on a PC: build this with the program.
 *
 * If the environment has I750_VRAM, that file is VRAM's first contents, and 2 MB of VRAM are written back to it when
 * the program ends. The board's other chips are not here: their addresses are plain memory. */
#include "i750.h"

#include <stdio.h>
#include <stdlib.h>

#define SPACE 0x1000000UL
#define SAVED 0x200000UL

unsigned char i750_vram[SPACE];
unsigned long i750_interrupts;

#define BYTE(address) i750_vram[(address) & (SPACE - 1)]

static void save(void) {
    FILE *file = fopen(getenv("I750_VRAM"), "wb");
    if (!file || fwrite(i750_vram, 1, SAVED, file) != SAVED || fclose(file))
        perror(getenv("I750_VRAM"));
}

__attribute__((constructor)) static void load(void) {
    const char *name = getenv("I750_VRAM");
    FILE *file = name ? fopen(name, "rb") : NULL;
    if (file) {
        if (fread(i750_vram, 1, SAVED, file) == 0 && ferror(file)) {
            perror(name);
            exit(1);
        }
        fclose(file);
    }
    if (name)
        atexit(save);
}

/* The FIFOs */

struct fifo {
    unsigned long at;
    unsigned mode;
};

static struct fifo inputs[2], outputs[2];

static unsigned long stepped(const struct fifo *fifo, unsigned by_four) {
    unsigned size = fifo->mode & by_four ? 4 : fifo->mode & IN_C_BYTES ? 1 : 2;
    return fifo->mode & IN_C_DOWN ? fifo->at - size : fifo->at + size;
}

static unsigned get(struct fifo *fifo) {
    unsigned long at = fifo->at;
    fifo->at = stepped(fifo, IN_C_BY4);
    return fifo->mode & IN_C_BYTES ? BYTE(at) : BYTE(at & ~1UL) | BYTE(at | 1) << 8;
}

static void skip(struct fifo *fifo) {
    unsigned long next = stepped(fifo, OUT_C_BY4);
    fifo->at = fifo->mode & OUT_C_WRAP8 ? (fifo->at & ~7UL) | (next & 7) : next;
}

static void put(struct fifo *fifo, unsigned value) {
    if (fifo->mode & OUT_C_FORCE)
        value = fifo->mode & OUT_C_LSB ? value | 0x0101 : value & ~0x0101U;
    if (fifo->mode & OUT_C_BYTES) {
        BYTE(fifo->at) = value;
    } else {
        BYTE(fifo->at & ~1UL) = value;
        BYTE(fifo->at | 1) = value >> 8;
    }
    skip(fifo);
}

unsigned in1(void) { return get(&inputs[0]); }
unsigned in2(void) { return get(&inputs[1]); }
void out1(unsigned value) { put(&outputs[0], value); }
void out2(unsigned value) { put(&outputs[1], value); }
void out1_skip(void) { skip(&outputs[0]); }
void out2_skip(void) { skip(&outputs[1]); }
void in1_seek(unsigned long address) { inputs[0].at = address; }
void in2_seek(unsigned long address) { inputs[1].at = address; }
void out1_seek(unsigned long address) { outputs[0].at = address; }
void out2_seek(unsigned long address) { outputs[1].at = address; }
void in1_mode(unsigned mode) { inputs[0].mode = mode; }
void in2_mode(unsigned mode) { inputs[1].mode = mode; }
void out1_mode(unsigned mode) { outputs[0].mode = mode; }
void out2_mode(unsigned mode) { outputs[1].mode = mode; }

/* The statistical decoder */

static struct {
    unsigned long bit;
    unsigned mode, index, ahead, has_ahead;
    unsigned char table[8];
} decoder;

static unsigned next_bit(void) {
    unsigned long bit = decoder.bit++;
    return BYTE(bit >> 3) >> (bit & 7) & 1;
}

static unsigned decode(void) {
    unsigned run_in = !(decoder.mode & STAT_C_POLARITY), base = 0, size, rest = 0;
    for (unsigned long step = 0;; step++) {
        unsigned entry = decoder.table[step < 7 ? step : 7];
        size = decoder.mode & STAT_C_FIXED ? (decoder.mode & STAT_C_SIZE) >> STAT_C_SIZE_SHIFT : entry & STAT_RAM_SIZE;
        if (next_bit() != run_in)
            break;
        base += size ? size : 1;
        if (decoder.mode & STAT_C_END && entry & STAT_RAM_END)
            break;
        if (step == 0xFFFF) {
            fputs("the decoder has read 65,536 run-in bits in a row\n", stderr);
            exit(1);
        }
    }
    for (; size > 1; size >>= 1)
        rest = rest << 1 | next_bit();
    return (base + rest) & 0xFFFF;
}

static unsigned symbol(int looks_ahead) {
    if (decoder.mode & STAT_C_READ)
        return decoder.table[decoder.index++ & 7];
    if (decoder.mode & STAT_C_WRITE)
        return 0xFFFF;
    unsigned value = decoder.has_ahead ? decoder.ahead : decode();
    decoder.has_ahead = looks_ahead;
    if (looks_ahead)
        decoder.ahead = decode();
    return value;
}

unsigned stat_next(void) { return symbol(1); }
unsigned stat_last(void) { return symbol(0); }
void stat_table(unsigned entry) { decoder.table[decoder.index++ & 7] = entry; }

void stat_seek(unsigned long address) {
    decoder.bit = (address & (SPACE - 4)) << 3;
    decoder.has_ahead = 0;
}

void stat_mode(unsigned mode) {
    decoder.mode = mode;
    if (mode & (STAT_C_WRITE | STAT_C_READ))
        decoder.index = mode & STAT_C_INDEX;
}

/* The pixel interpolator */

#define QUEUE 32

static struct {
    unsigned mode, top, has_top, last_top, last_bottom, has_pair, first, count;
    unsigned char results[QUEUE];
} mixer;

static unsigned dequeue(void) {
    if (!mixer.count)
        return 0;
    mixer.count--;
    return mixer.results[mixer.first++ % QUEUE];
}

static void enqueue(unsigned result) {
    if (mixer.count == QUEUE)
        dequeue();
    mixer.results[(mixer.first + mixer.count++) % QUEUE] = result;
}

static void mix(unsigned top, unsigned bottom) {
    unsigned h = mixer.mode & 14, v = mixer.mode >> PIXINT_C_V_SHIFT & 14;
    unsigned upper = (top & 255) * (16 - h) + (top >> 8 & 255) * h;
    unsigned lower = (bottom & 255) * (16 - h) + (bottom >> 8 & 255) * h;
    enqueue((upper * (16 - v) + lower * v) >> 8);
}

void pixint_put(unsigned pixels) {
    pixels &= 0xFFFF;
    mixer.has_top = !mixer.has_top;
    if (mixer.has_top) {
        mixer.top = pixels;
        return;
    }
    if (mixer.mode & PIXINT_C_SEQUENTIAL && mixer.has_pair)
        mix(mixer.last_top >> 8 | mixer.top << 8, mixer.last_bottom >> 8 | pixels << 8);
    mix(mixer.top, pixels);
    mixer.last_top = mixer.top;
    mixer.last_bottom = pixels;
    mixer.has_pair = 1;
}

unsigned pixint_get(void) {
    if (!mixer.has_pair)
        return 0;
    unsigned first = dequeue();
    return mixer.mode & PIXINT_C_PACK ? first | dequeue() << 8 : first;
}

void pixint_mode(unsigned mode) {
    if ((mode | mixer.mode) & PIXINT_C_RESET) {
        mixer.count = mixer.has_top = mixer.has_pair = 0;
        unsigned zeros = (mode & PIXINT_C_SHORT ? 2 : 6) + !!(mode & PIXINT_C_PHASE);
        while (mode & PIXINT_C_SEQUENTIAL && mixer.count < zeros)
            enqueue(0);
    }
    mixer.mode = mode;
}

/* The ALU */

static unsigned clamp(int level) { return level < 0 ? 0 : level > 255 ? 255 : level; }
static int low(unsigned word) { return word & 255; }
static int high(unsigned word) { return word >> 8 & 255; }

unsigned add_bytes(unsigned x, unsigned y) { return clamp(low(x) + low(y) - 128) | clamp(high(x) + high(y) - 128) << 8; }
unsigned sub_bytes(unsigned x, unsigned y) { return clamp(low(x) - low(y) + 128) | clamp(high(x) - high(y) + 128) << 8; }
unsigned swap_bytes(unsigned x) { return low(x) << 8 | high(x); }

/* The host and the display. No time passes here, so each look at the line counter finds the next of 262 lines. */

static unsigned line;

void interrupt_host(void) { i750_interrupts++; }
void toggle_profile(void) {}
void set_line_count(unsigned count) { line = count & 0xFFFF; }

unsigned line_count(void) {
    unsigned now = line;
    line = now == 261 ? 0 : (now + 1) & 0xFFFF;
    return now;
}

void display_y_even(unsigned long address) { (void) address; }
void display_y_odd(unsigned long address) { (void) address; }
void display_y_pitch(int pitch) { (void) pitch; }
void display_vu(unsigned long address) { (void) address; }
void display_vu_pitch(int pitch) { (void) pitch; }
void display_list(unsigned long address) { (void) address; }
void display_list_pitch(int pitch) { (void) pitch; }

void load_overlay(unsigned long program, unsigned overlay) {
    (void) overlay;
    in1_mode(0);
    in1_seek(program);
}
