#pragma once

#include <stddef.h>

/* Copies whole words. sizeof counts them. */
static inline void *memcpy(void *restrict to, const void *restrict from, size_t words) {
    unsigned *target = to;
    const unsigned *source = from;
    for (size_t i = 0; i < words; i++)
        target[i] = source[i];
    return to;
}

/* Puts the byte in both halves of each word, so every type reads what it would on a machine of bytes. */
static inline void *memset(void *to, int byte, size_t words) {
    unsigned *target = to;
    unsigned word = (byte & 0xFF) * 0x101U;
    for (size_t i = 0; i < words; i++)
        target[i] = word;
    return to;
}
