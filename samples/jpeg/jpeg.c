/* Decodes one scan of a sequential JPEG file into planes in VRAM. The manual's page on JPEG describes it. */
#include "entropy.h"
#include "idct.h"
#include "show.h"

#define FIRST_RESTART 0xD0

static struct scan scan;
static int predictions[3];

/* The MCU being decoded, for the host to name if it is damaged. */
unsigned column, row;

/* Says whether its data was whole, and made sense. */
static bool decode_mcu(void) {
    struct block *block = scan.blocks;
    do {
        unsigned used = 0;
        if (!read_block(block, coefficients, &used) || unread() < 0)
            return false;
        coefficients[0] = predictions[block->component] += coefficients[0];
        unsigned pitch = block->pitch, across = block->across;
        unsigned long address = block->address;
        block->address = address + across;
        write_block(address, pitch, used);
    } while (!block++->is_last);
    return true;
}

static void end_row(void) {
    struct block *block = scan.blocks;
    do
        block->address += block->down;
    while (!block++->is_last);
    scan.copies = show(scan.copies);
    column = 0;
    row++;
}

/* Decodes up to the next restart, or to the end of the scan. */
static enum verdict decode_interval(void) {
    start_reading();
    predictions[0] = predictions[1] = predictions[2] = 0;
    unsigned left = scan.interval;
    do {
        if (!decode_mcu())
            return unread() < 0 ? RAN_OUT : BAD_CODE;
        if (++column == scan.columns)
            end_row();
    } while (row != scan.rows && (!left || --left));
    return unread() >= 8 ? LEFT_OVER : GOOD;
}

int main(void) {
#pragma i750 apart(in2, out1)
    column = row = 0;
    fetch(&scan, TABLES, sizeof scan);
    clear_coefficients();
    in1_mode(IN_C_BYTES);
    in1_seek(scan.data);
    for (unsigned restarts = 0;; restarts++) {
        enum verdict verdict = decode_interval();
        if (verdict != GOOD || row == scan.rows)
            return verdict;
        if (after_escape() != FIRST_RESTART + (restarts & 7))
            return BAD_RESTART;
    }
}
