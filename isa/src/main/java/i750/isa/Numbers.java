package i750.isa;

import java.util.HexFormat;

/** Numbers as messages, listings, scripts and debuggers show them. */
public final class Numbers {
    private static final HexFormat DIGITS = HexFormat.of().withUpperCase();

    private Numbers() {}

    /** As many hex digits as {@code bits} bits fill. */
    public static String digits(long value, int bits) {
        return DIGITS.toHexDigits(value, (bits + 3) / 4);
    }

    /** Some bytes as one string of hex digits. */
    public static String digits(byte[] bytes, int from, int to) {
        return DIGITS.formatHex(bytes, from, to);
    }

    public static String hex(long value, int bits) {
        return "0x" + digits(value, bits);
    }

    /** In hex, with no leading zeros. */
    public static String hex(long value) {
        return wide(value, 1);
    }

    /** At least {@code bits} bits in hex, and more if the value needs them. */
    public static String wide(long value, int bits) {
        return hex(value, Math.max(bits, Long.SIZE - Long.numberOfLeadingZeros(value)));
    }

    /** An address in microcode or data RAM. */
    public static String word(int address) {
        return hex(address, 9);
    }

    /** How an expression names a word of data RAM. */
    public static String dataCell(int address) {
        return "dram[" + word(address) + "]";
    }

    /** How an expression names 1, 2 or 4 bytes on the bus. */
    public static String memoryCell(int address, int bytes) {
        return (bytes == 1 ? "vram[" : "vram" + 8 * bytes + "[") + bus(address) + "]";
    }

    /** An address on the bus. */
    public static String bus(int address) {
        return hex(address, 24);
    }
}
