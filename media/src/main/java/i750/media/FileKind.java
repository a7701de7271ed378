package i750.media;

import i750.common.text.InputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a file is, going by its first bytes. */
enum FileKind {
    EMPTY("empty", "\\z"),
    PNG("a PNG picture", "\\x89PNG"),
    JPEG("a JPEG picture", "\\xFF\\xD8\\xFF"),
    Y4M("a Y4M clip", "YUV4MPEG2"),
    GIF("a GIF picture", "GIF8"),
    BMP("a BMP picture", "BM.{4}\\x00{4}"),
    TIFF("a TIFF picture", "II\\*\\x00|MM\\x00\\*"),
    PNM("a PNM picture", "P[1-7]\\s"),
    WEBP("a WebP picture", "RIFF.{4}WEBP"),
    HEIF("a HEIF or AVIF picture", ".{4}ftyp(hei[cx]|mif1|avif)"),
    MP4("an MP4 or QuickTime clip", ".{4}(ftyp|moov|mdat)"),
    AVI("an AVI clip", "RIFF.{4}AVI "),
    MATROSKA("a Matroska or WebM clip", "\\x1A\\x45\\xDF\\xA3"),
    UNKNOWN("", "");

    static final int TELLING_BYTES = 16;

    private final String title;
    private final String start;

    FileKind(String title, String start) {
        this.title = title;
        this.start = start;
    }

    static FileKind of(byte[] bytes) {
        String text = new String(bytes, 0, Math.min(bytes.length, TELLING_BYTES), StandardCharsets.ISO_8859_1);
        for (FileKind kind : values()) {
            if (Pattern.compile(kind.start, Pattern.DOTALL).matcher(text).lookingAt()) {
                return kind;
            }
        }
        return UNKNOWN;
    }

    boolean isStill() {
        return title.endsWith("picture");
    }

    /** The error for a file of this kind where only {@code wanted} will do. */
    InputException refuse(Path path, String wanted, Conversion conversion) {
        return switch (this) {
            case EMPTY -> new InputException(path.toString(), "the file is empty; " + wanted + " is needed");
            case UNKNOWN -> conversion.refuse(path, "this is not " + wanted);
            default -> conversion.refuse(path, "this is " + title + ", not " + wanted);
        };
    }
}
