package i750.media.jpeg;

import i750.media.Orientation;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import org.jspecify.annotations.Nullable;

/** Reads the markers of an 8-bit sequential Huffman file, and refuses the other kinds by name. */
public final class JpegReader {
    /** So that a row, in whole units, has under 65,536 bytes. */
    private static final int WIDEST = 65_500;

    private static final int MOST_BLOCKS = 10;
    private static final int LONGEST_CODE = 16;
    private static final int AC = 0x10;

    private static final int ESCAPE = 0xFF;
    private static final int TEM = 0x01;
    private static final int SOF0 = 0xC0;
    private static final int SOF1 = 0xC1;
    private static final int DHT = 0xC4;
    private static final int RST0 = 0xD0;
    private static final int RST7 = 0xD7;
    private static final int SOI = 0xD8;
    private static final int EOI = 0xD9;
    private static final int SOS = 0xDA;
    private static final int DQT = 0xDB;
    private static final int DNL = 0xDC;
    private static final int DRI = 0xDD;
    private static final int APP0 = 0xE0;
    private static final int APP1 = 0xE1;
    private static final int APP14 = 0xEE;

    private static final String EXIF = "Exif\0\0";
    private static final String REPACK = "jpegtran -outfile OUT.jpg IN.jpg";
    private static final String RECODE = "ffmpeg -i IN.jpg -pix_fmt yuvj444p -q:v 2 OUT.jpg";

    private final byte[] bytes;
    private final Map<Integer, List<HuffmanCode>> codes = new HashMap<>();
    private final Map<Integer, List<Integer>> quantisers = new HashMap<>();
    private final List<Component> components = new ArrayList<>();
    private final List<JpegScan> scans = new ArrayList<>();
    private final Set<Integer> scanned = new HashSet<>();
    private int at = 2;
    private int width;
    private int height;
    private int interval;
    private boolean isJfif;
    private int adobeTransform = -1;
    private Orientation orientation = Orientation.UPRIGHT;

    private record Component(int id, JpegFrame.Sampling sampling, int quantisers) {}

    private JpegReader(byte[] bytes) {
        this.bytes = bytes;
    }

    public static boolean isJpeg(byte[] start) {
        return start.length >= 2 && start[0] == (byte) ESCAPE && start[1] == (byte) SOI;
    }

    /** Damage that comes after the start of a scan is no fault: the picture has what there is, and says so. */
    public static JpegPicture read(byte[] bytes) throws JpegFault {
        if (!isJpeg(bytes)) {
            throw new JpegFault("it does not begin as a JPEG picture does");
        }
        return new JpegReader(bytes).read();
    }

    private JpegPicture read() throws JpegFault {
        // Motion JPEG may leave out the tables that the standard gives as examples.
        define(0, JPEGHuffmanTable.StdDCLuminance);
        define(1, JPEGHuffmanTable.StdDCChrominance);
        define(AC, JPEGHuffmanTable.StdACLuminance);
        define(AC + 1, JPEGHuffmanTable.StdACChrominance);
        Optional<String> damage = Optional.empty();
        try {
            while (scans.isEmpty() || scanned.size() < components.size() || height == 0) {
                readSegment();
            }
        } catch (JpegFault e) {
            if (scans.isEmpty() || height == 0) {
                throw e;
            }
            damage = Optional.ofNullable(e.getMessage());
        }
        boolean namesRgb = components.stream().map(Component::id).toList().equals(List.of(0x52, 0x47, 0x42));
        boolean isRgb = components.size() == 3 && !isJfif && (adobeTransform >= 0 ? adobeTransform == 0 : namesRgb);
        List<JpegFrame.Sampling> samplings =
                components.stream().map(Component::sampling).toList();
        return new JpegPicture(new JpegFrame(width, height, samplings, isRgb, orientation), scans, damage);
    }

    private void readSegment() throws JpegFault {
        int start = nextMarker(at);
        if (start + 4 > bytes.length || byteAt(start + 1) == EOI) {
            throw endsEarly();
        }
        int marker = byteAt(start + 1);
        int length = byteAt(start + 2) << 8 | byteAt(start + 3);
        at = start + 2 + length;
        if (at > bytes.length) {
            throw endsEarly();
        }
        ByteBuffer body = ByteBuffer.wrap(bytes, start + 4, Math.max(0, length - 2));
        try {
            switch (marker) {
                case SOF0, SOF1 -> readFrame(body);
                case 0xC2 -> throw refusal("progressive", REPACK);
                case 0xC9, 0xCA -> throw refusal("arithmetic-coded", REPACK);
                case 0xC3, 0xCB, 0xF7 -> throw refusal("lossless", RECODE);
                case 0xC5, 0xC6, 0xC7, 0xCD, 0xCE, 0xCF, 0xDE -> throw refusal("hierarchical", RECODE);
                case DHT -> readCodes(body);
                case DQT -> readQuantisers(body);
                case DRI -> interval = body.getChar();
                case DNL -> height = body.getChar();
                case SOS -> readScan(body);
                case APP0 -> isJfif |= begins(body, "JFIF");
                case APP1 -> readExif(body);
                case APP14 -> adobeTransform = begins(body, "Adobe") ? body.get(start + 15) : adobeTransform;
                default -> {
                    // Comments, colour profiles and the like.
                }
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new JpegFault("its segment at byte " + start + " is too short for what it holds");
        }
    }

    /** The next marker that has a segment or ends the picture, or else the end of the bytes. */
    private int nextMarker(int from) {
        for (int i = from; i + 1 < bytes.length; i++) {
            int code = byteAt(i + 1);
            if (byteAt(i) == ESCAPE && code > TEM && code != ESCAPE && (code < RST0 || code > RST7)) {
                return i;
            }
        }
        return bytes.length;
    }

    private void readFrame(ByteBuffer body) throws JpegFault {
        require(components.isEmpty(), "it has two frame headers");
        int precision = next(body);
        height = body.getChar();
        width = body.getChar();
        int count = next(body);
        if (precision != Byte.SIZE) {
            throw refusal(precision + "-bit", RECODE);
        } else if (count != 1 && count != 3) {
            throw refusal(count == 4 ? "CMYK" : count + "-component", RECODE);
        }
        require(width > 0 && width <= WIDEST, "its width is " + width + ", not 1 to " + WIDEST);
        for (int i = 0; i < count; i++) {
            int id = next(body);
            int factors = next(body);
            int across = factors >> 4;
            int down = factors & 15;
            require(
                    Math.min(across, down) >= 1 && Math.max(across, down) <= 4,
                    "a component's sampling is " + across + "x" + down + ", where each must be 1 to 4");
            components.add(new Component(
                    id, count == 1 ? new JpegFrame.Sampling(1, 1) : new JpegFrame.Sampling(across, down), next(body)));
        }
    }

    /** Any thumbnail is inside this segment, and is passed over with it. */
    private void readExif(ByteBuffer body) {
        if (begins(body, EXIF)) {
            orientation = Orientation.ofExif(Arrays.copyOfRange(bytes, body.position() + EXIF.length(), body.limit()));
        }
    }

    private void readQuantisers(ByteBuffer body) {
        while (body.hasRemaining()) {
            int head = next(body);
            List<Integer> table = new ArrayList<>();
            while (table.size() < JpegFrame.BLOCK * JpegFrame.BLOCK) {
                table.add(head >> 4 == 0 ? next(body) : body.getChar());
            }
            quantisers.put(head & 15, table);
        }
    }

    private void readCodes(ByteBuffer body) throws JpegFault {
        while (body.hasRemaining()) {
            int number = next(body);
            short[] counts = new short[LONGEST_CODE];
            int total = 0;
            for (int i = 0; i < counts.length; i++) {
                counts[i] = (short) next(body);
                total += counts[i];
            }
            require(total <= 256, "a Huffman table has " + total + " codes, for 256 symbols");
            short[] symbols = new short[total];
            for (int i = 0; i < total; i++) {
                symbols[i] = (short) next(body);
            }
            define(number, counts, symbols);
        }
    }

    private void define(int number, JPEGHuffmanTable table) throws JpegFault {
        define(number, table.getLengths(), table.getValues());
    }

    /** Codes count upwards, the shortest first. */
    private void define(int number, short[] counts, short[] symbols) throws JpegFault {
        List<HuffmanCode> table = new ArrayList<>();
        int bits = 0;
        for (int length = 1; length <= counts.length; length++, bits *= 2) {
            for (int i = 0; i < counts[length - 1]; i++) {
                table.add(new HuffmanCode(bits++, length, symbols[table.size()]));
            }
            require(bits <= 1 << length, "a Huffman table has more codes of " + length + " bits than there can be");
        }
        codes.put(number, table);
    }

    private void readScan(ByteBuffer body) throws JpegFault {
        require(!components.isEmpty(), "it has a scan before its frame header");
        List<JpegScan.Part> parts = new ArrayList<>();
        int blocks = 0;
        for (int left = next(body); left > 0; left--) {
            int index = unscanned(next(body));
            int tables = next(body);
            Component component = components.get(index);
            blocks += component.sampling().across() * component.sampling().down();
            parts.add(new JpegScan.Part(
                    index,
                    defined(codes.get(tables >> 4), "DC Huffman table " + (tables >> 4)),
                    defined(codes.get(AC + (tables & 15)), "AC Huffman table " + (tables & 15)),
                    defined(quantisers.get(component.quantisers()), "quantisation table " + component.quantisers())));
        }
        require(!parts.isEmpty(), "it has a scan of no component");
        require(
                parts.size() == 1 || blocks <= MOST_BLOCKS,
                "its minimum coded unit has " + blocks + " blocks, and the limit is " + MOST_BLOCKS);
        scans.add(new JpegScan(parts, interval, at, nextMarker(at) - at));
    }

    /** Some encoders give all components one id, so this takes the first with it that has had no scan. */
    private int unscanned(int id) throws JpegFault {
        for (int i = 0; i < components.size(); i++) {
            if (components.get(i).id() == id && scanned.add(i)) {
                return i;
            }
        }
        throw new JpegFault("a scan names component " + id + ", which the frame lacks or has had already");
    }

    private static <T> T defined(@Nullable T table, String name) throws JpegFault {
        if (table == null) {
            throw new JpegFault("a scan uses " + name + ", which it does not define");
        }
        return table;
    }

    private static boolean begins(ByteBuffer body, String name) {
        return StandardCharsets.ISO_8859_1.decode(body.slice()).toString().startsWith(name);
    }

    private int byteAt(int position) {
        return bytes[position] & 0xFF;
    }

    private static int next(ByteBuffer body) {
        return body.get() & 0xFF;
    }

    private static void require(boolean holds, String otherwise) throws JpegFault {
        if (!holds) {
            throw new JpegFault(otherwise);
        }
    }

    private JpegFault endsEarly() {
        String missing = scans.isEmpty() ? "its first scan" : height == 0 ? "it gives a height" : "its last scan";
        return new JpegFault("it ends before " + missing);
    }

    private static JpegFault refusal(String kind, String command) {
        return new JpegFault("it is " + kind + " JPEG, and only 8-bit sequential Huffman JPEG in grey or three colours"
                + " can be played; `" + command + "` converts it");
    }
}
