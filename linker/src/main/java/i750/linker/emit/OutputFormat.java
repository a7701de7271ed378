package i750.linker.emit;

import i750.common.text.InputException;
import i750.isa.image.BinFile;
import i750.isa.image.Image;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;

/** What {@code --emit} can write. */
public enum OutputFormat {
    /** Our own container, with the entry, data and overlays. */
    BIN,
    /** The microcode RAM from address 0, six bytes a word. */
    RAW,
    /** The bytes of {@link #RAW} in Intel HEX, with the entry as a start address. */
    HEX,
    /** One word a line, for Verilog's {@code $readmemh}. */
    MEM,
    /** C arrays, with the entry, data and overlays. */
    C;

    private static final int HEX_RECORD = 16;
    private static final int HEX_DATA = 0;
    private static final int HEX_END = 1;
    private static final int HEX_START = 5;
    private static final int WORD_BYTES = 6;

    /** The usual end of such a file's name, with its dot. */
    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /**
     * The bytes of the file called {@code fileName}.
     *
     * @throws InputException if this format cannot hold the image's overlays
     */
    public byte[] write(Image image, String fileName) {
        return switch (this) {
            case BIN -> BinFile.write(image);
            case RAW -> raw(onlyPart(image, fileName));
            case HEX -> ascii(hex(raw(onlyPart(image, fileName)), WORD_BYTES * image.entry()));
            case MEM ->
                ascii(mem(
                        String.format(Locale.ROOT, "82750%s microcode, entry %03x", image.format(), image.entry()),
                        onlyPart(image, fileName),
                        12));
            case C -> ascii(CSource.of(image, fileName));
        };
    }

    /** Whether a file holds one RAM, so that the data needs a second. */
    public boolean holdsOneMemory() {
        return this == RAW || this == HEX || this == MEM;
    }

    /** The bytes of that second file: the data RAM from address 0. Empty if none is needed. */
    public Optional<byte[]> data(Image image) {
        long[] words = filled(image.words(Image.Memory.DATA, Image.RESIDENT));
        if (!holdsOneMemory() || words.length == 0) {
            return Optional.empty();
        }
        if (this == MEM) {
            return Optional.of(ascii(mem("82750" + image.format() + " data", words, 4)));
        }
        ByteBuffer bytes = ByteBuffer.allocate(2 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(words).forEach(word -> bytes.putChar((char) word));
        return Optional.of(this == RAW ? bytes.array() : ascii(hex(bytes.array(), 0)));
    }

    /** The words from address 0 to the last one, with gaps zero. */
    static long[] filled(NavigableMap<Integer, Long> words) {
        long[] filled = new long[words.isEmpty() ? 0 : words.lastKey() + 1];
        words.forEach((address, word) -> filled[address] = word);
        return filled;
    }

    private long[] onlyPart(Image image, String fileName) {
        if (!image.overlays().isEmpty()) {
            throw new InputException(
                    fileName,
                    "a " + extension() + " file has one word for each address, so it cannot hold overlays",
                    "use --emit bin or --emit c");
        }
        return filled(image.words(Image.Memory.CODE, Image.RESIDENT));
    }

    private static byte[] raw(long[] words) {
        ByteBuffer out = ByteBuffer.allocate(WORD_BYTES * words.length).order(ByteOrder.LITTLE_ENDIAN);
        for (long word : words) {
            out.putChar((char) (word >>> 32)).putChar((char) (word >>> 16)).putChar((char) word);
        }
        return out.array();
    }

    private static String hex(byte[] bytes, int entry) {
        StringBuilder out = new StringBuilder();
        for (int start = 0; start < bytes.length; start += HEX_RECORD) {
            out.append(hexRecord(
                    HEX_DATA, start, Arrays.copyOfRange(bytes, start, Math.min(start + HEX_RECORD, bytes.length))));
        }
        if (entry != 0) {
            out.append(
                    hexRecord(HEX_START, 0, ByteBuffer.allocate(4).putInt(entry).array()));
        }
        return out.append(hexRecord(HEX_END, 0, new byte[0])).toString();
    }

    private static String hexRecord(int type, int address, byte[] bytes) {
        ByteBuffer line = ByteBuffer.allocate(bytes.length + 5);
        line.put((byte) bytes.length).putChar((char) address).put((byte) type).put(bytes);
        int sum = 0;
        for (byte part : line.array()) {
            sum += part;
        }
        return ":"
                + HexFormat.of().withUpperCase().formatHex(line.put((byte) -sum).array()) + "\n";
    }

    private static String mem(String title, long[] words, int digits) {
        StringBuilder out = new StringBuilder("// " + title + "\n@000\n");
        for (long word : words) {
            out.append(HexFormat.of().toHexDigits(word, digits)).append('\n');
        }
        return out.toString();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
