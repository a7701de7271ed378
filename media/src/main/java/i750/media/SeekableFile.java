package i750.media;

import i750.common.file.FileErrors;
import i750.common.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.IOUtils;

/**
 * A file that is read a piece at a time, in any order. It is open only during a read, so nothing has to close it.
 *
 * @param size its length when it was first opened
 */
public record SeekableFile(Path path, long size) {
    public static SeekableFile open(Path path) {
        try {
            path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
            if (!Files.isRegularFile(path)) {
                throw new InputException(
                        path.toString(),
                        Files.isDirectory(path)
                                ? "this is a folder, not a file"
                                : "this is a pipe or a device, which cannot be read twice; save it to a file first");
            }
            return new SeekableFile(path, Files.size(path));
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }

    /** The {@code length} bytes at {@code position}, or as many as there are. */
    public byte[] read(long position, int length) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(length, size - position))];
        read(position, bytes);
        return bytes;
    }

    /** Fills each array in turn from {@code position} on, with zeros past the end. */
    public void read(long position, byte[]... arrays) {
        try (InputStream file = Files.newInputStream(path)) {
            long left = Math.max(0, size - position);
            file.skipNBytes(size - left);
            for (byte[] array : arrays) {
                int length = (int) Math.min(array.length, left);
                IOUtils.readFully(file, array, 0, length);
                Arrays.fill(array, length, array.length, (byte) 0);
                left -= length;
            }
        } catch (IOException e) {
            throw new InputException(path.toString(), "the file was removed or cut short while it was in use");
        }
    }
}
