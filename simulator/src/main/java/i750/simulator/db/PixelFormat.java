package i750.simulator.db;

import static i750.isa.registers.DbRegisters.BYPASS_MATRIX;
import static i750.isa.registers.DbRegisters.GRAPHICS_PASS;
import static i750.isa.registers.DbRegisters.VIDEO_PASS;
import static i750.isa.registers.DbRegisters.VU_OUTPUT;

/** The common ways to lay a picture out. A register list can ask for many more. */
public enum PixelFormat {
    /** A byte of brightness, 0 to 255. */
    GREY8(1, 0, GRAPHICS_PASS.mask() | BYPASS_MATRIX.mask()),
    /** A byte that selects one of 256 RGB colours. */
    CLUT8(1, 0, BYPASS_MATRIX.mask()),
    /** Green in bits 5:0, red in 10:6 and blue in 15:11. */
    RGB16(2, 0, GRAPHICS_PASS.mask() | BYPASS_MATRIX.mask()),
    /** Y in bits 5:0, V in 10:6 and U in 15:11. */
    YUV16(2, 0, GRAPHICS_PASS.mask()),
    /** Bytes of green, red, blue and alpha. */
    RGB32(4, 0, GRAPHICS_PASS.mask() | BYPASS_MATRIX.mask()),
    /** Bytes of Y, V, U and alpha. */
    YUV32(4, 0, GRAPHICS_PASS.mask()),
    /** A plane of Y, and V and U for each 4x4 pixels. */
    YVU9(1, 4, VIDEO_PASS.mask() | VU_OUTPUT.mask()),
    /** A plane of Y, and V and U for each 2x2 pixels. */
    YVU12(1, 2, VIDEO_PASS.mask() | VU_OUTPUT.mask());

    final int bytes;

    /** Pixels from one chroma sample to the next, or 0 if there is no chroma plane. */
    final int expansion;

    /** Its bits of {@code DB_MISC}. */
    final long misc;

    PixelFormat(int bytes, int expansion, long misc) {
        this.bytes = bytes;
        this.expansion = expansion;
        this.misc = misc;
    }
}
