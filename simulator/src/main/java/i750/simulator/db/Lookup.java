package i750.simulator.db;

import static i750.isa.registers.DbRegisters.MISC;

import i750.isa.registers.DbRegisters;

/** The CLUT as one kind of pixel, video or graphics, sees it: with masks, split and bypass applied. */
final class Lookup {
    /** The Y table, then V's and U's, each with its value in its own byte of a pixel. */
    private final int[] tables = new int[3 * 256];

    private final boolean video;
    private boolean passes;

    Lookup(boolean video) {
        this.video = video;
    }

    void update(LoadedRegisters registers) {
        passes = registers.has(MISC, video ? DbRegisters.VIDEO_PASS : DbRegisters.GRAPHICS_PASS);
        boolean enabled = registers.has(MISC, DbRegisters.ENABLE);
        boolean split = registers.has(MISC, DbRegisters.SPLIT_CLUT);
        for (int channel = 0; channel < 3; channel++) {
            int shift = 8 * channel;
            int set = registers.get(DbRegisters.MASK_SET) >> shift & 0xFF;
            int data = registers.get(DbRegisters.MASK_DATA) >> shift & 0xFF;
            for (int value = 0; value < 256; value++) {
                int address = (set & data) | (~set & value);
                if (!enabled) {
                    address = channel == 0 ? value & 15 : value >> 4;
                } else if (split) {
                    address = video ? address | 1 : address & ~1;
                }
                tables[256 * channel + value] = passes ? value << shift : registers.clut[address] & 0xFF << shift;
            }
        }
    }

    /** Whether {@link #map} changes nothing. */
    boolean passes() {
        return passes;
    }

    /** Looks up each of the low three bytes, and keeps the alpha. */
    int map(int pixel) {
        return (pixel & 0xFF000000)
                | tables[pixel & 0xFF]
                | tables[256 + (pixel >> 8 & 0xFF)]
                | tables[512 + (pixel >> 16 & 0xFF)];
    }
}
