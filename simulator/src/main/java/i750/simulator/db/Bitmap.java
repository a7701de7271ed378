package i750.simulator.db;

/**
 * Where a picture lies in VRAM. Every value is a multiple of 4.
 *
 * @param pitch bytes from one row to the next
 * @param vu the first row of V. Rows of V and U alternate, and the chip reads one pair more than the picture covers.
 * @param vuPitch bytes from a row of V to its row of U, and from that to the next row of V
 */
public record Bitmap(int address, int pitch, int vu, int vuPitch) {
    public Bitmap {
        if (((address | pitch | vu | vuPitch) & 3) != 0) {
            throw new IllegalArgumentException("a bitmap's addresses and pitches must be multiples of 4");
        }
    }
}
