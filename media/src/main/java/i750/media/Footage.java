package i750.media;

import i750.common.file.FileFormat;
import java.nio.file.Path;

/** A still picture or a clip, whose frames can be had in any order. */
public sealed interface Footage permits Still, Y4mClip {
    /** Opens a PNG, JPEG or Y4M file, whatever its name ends with, and checks all of it that can be checked. */
    static Footage open(Path path) {
        SeekableFile file = SeekableFile.open(path);
        FileFormat kind = FileFormat.of(file.read(0, FileFormat.TELLING_BYTES));
        return switch (kind) {
            case PNG, JPEG -> new Still(Pictures.readReduced(path));
            case Y4M -> new Y4mClip(file);
            default ->
                throw (kind.isPicture() ? Conversion.PICTURE : Conversion.CLIP)
                        .refuse(path, kind, "a PNG, JPEG or Y4M file");
        };
    }

    /** The frame that shows after {@code ticks} of a clock of {@code hertz}. A clip starts again when it ends. */
    int frameAt(long ticks, long hertz);

    /** One component of one frame, at whatever size it has. It is good until the next call. */
    Plane plane(int frame, Channel channel);
}
