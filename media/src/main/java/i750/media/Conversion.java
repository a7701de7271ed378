package i750.media;

import i750.common.file.FileFormat;
import i750.common.text.InputException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * The FFmpeg command that turns a file into one that we read.
 *
 * @param options FFmpeg's output options
 * @param extension the new file's, with its dot
 */
record Conversion(String options, String extension) {
    static final Conversion PICTURE = new Conversion("-frames:v 1 -pix_fmt rgb24", ".png");
    static final Conversion CLIP = new Conversion("-pix_fmt yuv420p", ".y4m");

    private static final Pattern PLAIN = Pattern.compile("[\\w./][\\w./+-]*");

    /** This conversion, also making the picture 640 pixels wide. */
    Conversion smaller() {
        return new Conversion("-vf scale=640:-2 " + options, extension);
    }

    /** The error for a file that cannot be used because of {@code cause}. */
    InputException refuse(Path path, String cause) {
        String name = path.toString();
        // FFmpeg takes a leading hyphen for an option, and a word before a colon for a protocol.
        if (!path.isAbsolute() && (name.startsWith("-") || name.contains(":"))) {
            name = "./" + name;
        }
        String stem = name.replaceFirst("\\.\\w{1,5}$", "");
        String output = stem + (name.equalsIgnoreCase(stem + extension) ? "-converted" : "") + extension;
        return new InputException(
                path.toString(),
                cause + "; convert it with: ffmpeg -i " + quote(name) + " " + options + " " + quote(output));
    }

    /** The error for a file in {@code format} where only {@code wanted} will do. */
    InputException refuse(Path path, FileFormat format, String wanted) {
        if (format == FileFormat.EMPTY) {
            return new InputException(path.toString(), "the file is empty; " + wanted + " is needed");
        }
        return refuse(path, "this is " + (format.isMedia() ? format.title() + ", " : "") + "not " + wanted);
    }

    private static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
