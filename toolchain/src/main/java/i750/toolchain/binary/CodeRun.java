package i750.toolchain.binary;

import i750.assembler.dis.Disassembler;
import i750.assembler.scan.DumpLayout;
import i750.common.text.InputException;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.isa.image.BinFile;
import i750.isa.image.DebugInfo;
import i750.isa.image.Program;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Words that lie in some file.
 *
 * @param offset of the first word's first byte
 * @param address where the first word loads
 */
public record CodeRun(int offset, int count, DumpLayout layout, Format format, int address) {
    /** Stands for the program of one of i750's own {@code .bin} files. */
    public static final CodeRun PROGRAM = new CodeRun(0, 0, DumpLayout.RAW, Format.PB, 0);

    /**
     * The words in {@code bytes}, which are the whole of {@code file}.
     *
     * @throws InputException if they are not all there, or do not fit in the RAM
     */
    public long[] words(Path file, byte[] bytes) {
        if (count < 1 || address + (long) count > format.capacity()) {
            throw new InputException(
                    file.toString(),
                    "from address " + address + ", " + format + " format has room for 1 to "
                            + Math.max(1, format.capacity() - address) + " words, not " + count);
        }
        int present = layout.wordsIn(Math.max(0, bytes.length - offset));
        if (present < count) {
            throw new InputException(
                    file.toString(),
                    "the file's " + bytes.length + " bytes hold " + present + " whole words from offset " + offset
                            + ", not " + count);
        }
        return layout.words(bytes, offset, count);
    }

    /**
     * Reads one of a run's numbers, in decimal or {@code 0x} hex.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static int number(String text, int most) {
        String digits = text.strip().toLowerCase(Locale.ROOT);
        boolean hex = digits.startsWith("0x");
        long value = digits.matches("0x\\p{XDigit}{1,15}|\\d{1,18}")
                ? Long.parseLong(digits.substring(hex ? 2 : 0), hex ? 16 : 10)
                : -1;
        if (value < 0 || value > most) {
            throw new IllegalArgumentException("'" + text + "' is not a number from 0 to "
                    + (most < 1024 ? Integer.toString(most) : Numbers.hex(most)));
        }
        return (int) value;
    }

    /** The program that they make, with no debug information. */
    public Program program(Path file, byte[] bytes) {
        if (equals(PROGRAM)) {
            return new Program(BinFile.read(file.toString(), bytes), DebugInfo.NONE);
        }
        return Disassembler.ofDump(format, words(file, bytes), address);
    }
}
