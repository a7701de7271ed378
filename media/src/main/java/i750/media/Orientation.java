package i750.media;

import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.util.List;
import java.util.Objects;

/** What turns a stored picture upright: its columns and rows are put in reverse order, and then change places. */
public record Orientation(boolean mirrorsColumns, boolean mirrorsRows, boolean transposes) {
    public static final Orientation UPRIGHT = new Orientation(false, false, false);

    /** {@code tiff} is an Exif block, from its byte order mark on. */
    public static Orientation ofExif(byte[] tiff) {
        Metadata metadata = new Metadata();
        new ExifReader().extract(new ByteArrayReader(tiff), metadata);
        return of(metadata);
    }

    /** A damaged block says nothing, as viewers have it. */
    static Orientation of(Metadata metadata) {
        ExifIFD0Directory exif = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        int tag =
                Objects.requireNonNullElse(exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION), 1);
        return new Orientation(
                List.of(2, 3, 7, 8).contains(tag), List.of(3, 4, 6, 7).contains(tag), tag >= 5 && tag <= 8);
    }
}
