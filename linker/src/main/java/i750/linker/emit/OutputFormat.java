package i750.linker.emit;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.isa.image.BinFile;
import i750.isa.image.Image;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.NavigableMap;

/** What {@code --emit} can write. */
public enum OutputFormat {
    /** Our own container, with the entry, data and overlays. */
    BIN,
    /** The microcode RAM from address 0, six bytes a word. */
    RAW,
    /** The bytes of {@link #RAW} in Intel HEX. */
    HEX,
    /** One word a line, for Verilog's {@code $readmemh}. */
    MEM,
    /** C arrays, with the entry, data and overlays. */
    C;

    private static final int HEX_RECORD = 16;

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
            case HEX -> ascii(hex(raw(onlyPart(image, fileName))));
            case MEM -> ascii(mem(image, onlyPart(image, fileName)));
            case C -> ascii(CSource.of(image, fileName));
        };
    }

    /** The words from address 0 to the last one, with gaps zero. */
    static long[] filled(NavigableMap<Integer, Long> words) {
        long[] filled = new long[words.isEmpty() ? 0 : words.lastKey() + 1];
        words.forEach((address, word) -> filled[address] = word);
        return filled;
    }

    private long[] onlyPart(Image image, String fileName) {
        if (!image.overlays().isEmpty()) {
            throw new InputException(Diagnostic.error(
                            Span.wholeFile(fileName),
                            "a " + extension() + " file has one word for each address, so it cannot hold overlays")
                    .withHelp("use --emit bin or --emit c"));
        }
        return filled(image.words(Image.Memory.CODE, Image.RESIDENT));
    }

    private static byte[] raw(long[] words) {
        ByteBuffer out = ByteBuffer.allocate(6 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        for (long word : words) {
            out.putChar((char) (word >>> 32)).putChar((char) (word >>> 16)).putChar((char) word);
        }
        return out.array();
    }

    private static String hex(byte[] bytes) {
        StringBuilder out = new StringBuilder();
        for (int start = 0; start < bytes.length; start += HEX_RECORD) {
            int length = Math.min(HEX_RECORD, bytes.length - start);
            ByteBuffer line = ByteBuffer.allocate(length + 5);
            line.put((byte) length).putChar((char) start).put((byte) 0).put(bytes, start, length);
            int sum = 0;
            for (byte part : line.array()) {
                sum += part;
            }
            line.put((byte) -sum);
            out.append(':')
                    .append(HexFormat.of().withUpperCase().formatHex(line.array()))
                    .append('\n');
        }
        return out.append(":00000001FF\n").toString();
    }

    private static String mem(Image image, long[] words) {
        StringBuilder out = new StringBuilder(
                String.format(Locale.ROOT, "// 82750%s microcode, entry %03x\n@000\n", image.format(), image.entry()));
        for (long word : words) {
            out.append(HexFormat.of().toHexDigits(word, 12)).append('\n');
        }
        return out.toString();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
