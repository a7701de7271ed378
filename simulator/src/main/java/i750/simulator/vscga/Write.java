package i750.simulator.vscga;

import i750.isa.registers.Register;

/**
 * The bytes of one register that a bus access writes.
 *
 * @param mask the register's bits that the access covers
 * @param bits their new values; 0 outside {@code mask}
 */
record Write(int mask, int bits) {
    static Write to(Register register, int address, int bytes, int value) {
        int shift = 8 * (address - register.address());
        long covered = (1L << (8 * bytes)) - 1;
        long mask = (shift < 0 ? covered >>> -shift : covered << shift) & ((1L << register.bits()) - 1);
        return new Write((int) mask, (int) mask & (shift < 0 ? value >>> -shift : value << shift));
    }

    /** The register's value after this write, given that it was {@code old}. */
    int over(int old) {
        return (old & ~mask) | bits;
    }
}
