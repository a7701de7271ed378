package i750.simulator.chip;

/**
 * The bytes of one register that a bus access writes.
 *
 * @param mask the register's bits that the access covers
 * @param bits their new values; 0 outside {@code mask}
 */
public record Write(int mask, int bits) {
    /** The register's value after this write, given that it was {@code old}. */
    public int over(int old) {
        return (old & ~mask) | bits;
    }
}
