/* The 82750PB's operations, and the registers of the board's chips.
 *
 * For the i750 compiler each function is an operation of the chip, not a call. On a PC, build i750.c with the program.
 * Addresses are in bytes of VRAM. */
#ifndef I750_H
#define I750_H

/* The FIFOs move a word, or a byte in that mode, and step their pointers. */
unsigned in1(void);
unsigned in2(void);
void out1(unsigned value);
void out2(unsigned value);
/* Steps without writing. */
void out1_skip(void);
void out2_skip(void);

void in1_seek(unsigned long address);
void in2_seek(unsigned long address);
void out1_seek(unsigned long address);
void out2_seek(unsigned long address);
/* The decoder starts at a multiple of 4. */
void stat_seek(unsigned long address);

/* These take the IN_C_, OUT_C_, STAT_C_ and PIXINT_C_ constants. */
void in1_mode(unsigned mode);
void in2_mode(unsigned mode);
void out1_mode(unsigned mode);
void out2_mode(unsigned mode);
void stat_mode(unsigned mode);
void pixint_mode(unsigned mode);

/* The next variable-length symbol. The decoder then decodes one more ahead. */
unsigned stat_next(void);
/* The same with nothing decoded ahead: use it before changing the table. */
unsigned stat_last(void);
/* Stores the next entry of the decoder's table. */
void stat_table(unsigned entry);

/* The interpolator takes a top pair of pixels, then a bottom pair. */
void pixint_put(unsigned pixels);
unsigned pixint_get(void);

/* For each byte: x + y - 128, and x - y + 128, clamped to 0..255. */
unsigned add_bytes(unsigned x, unsigned y);
unsigned sub_bytes(unsigned x, unsigned y);
unsigned swap_bytes(unsigned x);

void interrupt_host(void);
void toggle_profile(void);

/* The 82750DB adds one each display line, and clears it each field. */
unsigned line_count(void);
void set_line_count(unsigned line);

/* Where the 82750DB fetches its bitmaps and its register list. Pitches are in bytes. */
void display_y_even(unsigned long address);
void display_y_odd(unsigned long address);
void display_y_pitch(int pitch);
void display_vu(unsigned long address);
void display_vu_pitch(int pitch);
void display_list(unsigned long address);
void display_list_pitch(int pitch);

/* Loads an overlay from this program's .bin, which lies in VRAM: load_overlay(0x1E0000, OVERLAY(blur)).
 * Call it from resident code. It moves in1, and leaves it reading words. */
void load_overlay(unsigned long program, unsigned overlay);

#ifdef __I750__
#define OVERLAY(name) __builtin_overlay(name)
#else
#pragma GCC diagnostic ignored "-Wunknown-pragmas"
#define OVERLAY(name) 0
/* On a PC only: VRAM, and the number of interrupts so far. */
extern unsigned char i750_vram[];
extern unsigned long i750_interrupts;
#endif

/* registers */

#endif
