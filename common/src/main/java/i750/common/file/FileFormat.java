package i750.common.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** What a file is, going by its first bytes or else by its name. */
public enum FileFormat {
    EMPTY(Family.OTHER, "empty", "\\z"),
    PNG(Family.PICTURE, "a PNG picture", "\\x89PNG", ".png"),
    JPEG(Family.PICTURE, "a JPEG picture", "\\xFF\\xD8\\xFF", ".jpg", ".jpeg"),
    GIF(Family.PICTURE, "a GIF picture", "GIF8", ".gif"),
    BMP(Family.PICTURE, "a BMP picture", "BM.{4}\\x00{4}", ".bmp"),
    TIFF(Family.PICTURE, "a TIFF picture", "II\\*\\x00|MM\\x00\\*", ".tif", ".tiff"),
    PNM(Family.PICTURE, "a PNM picture", "P[1-7]\\s", ".pgm", ".ppm"),
    WEBP(Family.PICTURE, "a WebP picture", "RIFF.{4}WEBP", ".webp"),
    HEIF(Family.PICTURE, "a HEIF or AVIF picture", ".{4}ftyp(hei[cx]|mif1|avif)", ".heic", ".avif"),
    Y4M(Family.CLIP, "a Y4M clip", "YUV4MPEG2", ".y4m"),
    MP4(Family.CLIP, "an MP4 or QuickTime clip", ".{4}(ftyp|moov|mdat)", ".mp4", ".mov"),
    AVI(Family.CLIP, "an AVI clip", "RIFF.{4}AVI ", ".avi"),
    MATROSKA(Family.CLIP, "a Matroska or WebM clip", "\\x1A\\x45\\xDF\\xA3", ".mkv", ".webm"),
    WAV(Family.CLIP, "a WAV sound", "(RIFF|RIFX|RF64).{4}WAVE", ".wav"),
    PROGRAM(Family.BINARY, "a program", "i750.\\x00", ".bin"),
    DEBUG(Family.BINARY, "debug information", "i75d.\\x00"),
    OBJECT(Family.BINARY, "an object file", "i75o.\\x00", ".o"),
    SNAPSHOT(Family.BINARY, "a snapshot", "i75s.\\x00"),
    C_ARRAYS(Family.TEXT, "microcode as C arrays", "/\\* 82750P[AB] microcode, written by i750"),
    /** Text that ends with the {@link #seal} of all before it. Once it is edited, it is a source. */
    DISASSEMBLY(Family.TEXT, "a disassembly", null),
    /** Sealed likewise. */
    LOWERED(Family.TEXT, "compiled C", null),
    SOURCE(Family.TEXT, "a source", null, ".uc", ".inc", ".c", ".h"),
    SCRIPT(Family.TEXT, "a host script", null, ".host"),
    PROJECT(Family.TEXT, "a project file", null, ".toml"),
    /** A {@code .bin} that is not one of ours: perhaps the only copy of a ROM. */
    DUMP(Family.BINARY, "a raw dump", null),
    /** A listing, a map, a rule for make, test results, a trace or coverage. */
    REPORT(Family.OTHER, "a report", "82750P[AB] program, entry|<\\?xml[^>]*>\\s*<testsuites |TN:\\nSF:|\\$version"),
    /** The contents of a memory, as bytes or in hex. */
    MEMORY(Family.OTHER, "a memory image", "// 82750P[AB] (microcode, entry \\w+|data)\\n@|:[0-9A-F]{10}"),
    UNKNOWN(Family.OTHER, "", "");

    private enum Family {
        PICTURE,
        CLIP,
        TEXT,
        BINARY,
        OTHER
    }

    /** How many bytes {@link #of} looks at. */
    public static final int TELLING_BYTES = 64;

    private final Family family;
    private final String title;
    private final @Nullable String start;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    FileFormat(Family family, String title, @Nullable String start, String... extensions) {
        this.family = family;
        this.title = title;
        this.start = start;
        this.extensions = List.of(extensions);
    }

    public static FileFormat of(byte[] bytes) {
        String text = new String(bytes, 0, Math.min(bytes.length, TELLING_BYTES), StandardCharsets.ISO_8859_1);
        for (FileFormat format : values()) {
            if (format.start != null
                    && Pattern.compile(format.start, Pattern.DOTALL)
                            .matcher(text)
                            .lookingAt()) {
                return format;
            }
        }
        return UNKNOWN;
    }

    static FileFormat named(Path path) {
        for (FileFormat format : values()) {
            for (String extension : format.extensions) {
                if (InputFiles.hasExtension(path, extension)) {
                    return format;
                }
            }
        }
        return UNKNOWN;
    }

    /** The last line of a disassembly of this {@code text}. */
    public static String seal(String text) {
        return DISASSEMBLY.sealOf(text);
    }

    /** The last line of this {@code text} as a disassembly, or as compiled C. */
    public String sealOf(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.replace("\r", "").getBytes(StandardCharsets.UTF_8));
        return "; Written by i750 " + (this == LOWERED ? "asm -S" : "dis") + ", checksum "
                + HexFormat.of().toHexDigits((int) crc.getValue()) + "\n";
    }

    boolean isSealed(String file) {
        String text = file.replace("\r", "");
        return text.endsWith(sealOf(
                text.substring(0, Math.max(0, text.length() - sealOf("").length()))));
    }

    /** Such as "a PNG picture". */
    public String title() {
        return title;
    }

    public boolean isPicture() {
        return family == Family.PICTURE;
    }

    public boolean isMedia() {
        return family == Family.PICTURE || family == Family.CLIP;
    }

    /** Whether an output in this format may take the place of a file in {@code old}. */
    boolean mayReplace(FileFormat old) {
        return switch (old.family) {
            case OTHER -> this != SNAPSHOT || old == EMPTY;
            case BINARY ->
                this == old
                        || (old == PROGRAM && this == C_ARRAYS)
                        || (this == MEMORY && (old == PROGRAM || old == DUMP));
            case PICTURE, CLIP, TEXT -> this == old;
        };
    }
}
