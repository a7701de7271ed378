package i750.common.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.List;

/** Tells which file a path leads to, through symbolic links, hard links and {@code ..}. It need not exist yet. */
public final class FileIdentity {
    private static final int MOST_LINKS = 40;

    private FileIdentity() {}

    /** The absolute path with every symbolic link followed, even one to a file that is not there. */
    public static Path real(Path path) {
        return real(path.toAbsolutePath(), MOST_LINKS);
    }

    private static Path real(Path path, int links) {
        Path folder = path.getParent();
        try {
            if (folder == null || Files.exists(path)) {
                return path.toRealPath();
            }
            Path placed = real(folder, links).resolve(path.getFileName()).normalize();
            return links > 0 && Files.isSymbolicLink(placed) && Files.notExists(placed)
                    ? real(placed.resolveSibling(Files.readSymbolicLink(placed)), links - 1)
                    : placed;
        } catch (IOException reportedWhenItIsUsed) {
            return path.normalize();
        }
    }

    public static boolean same(Path one, Path other) {
        return !Collections.disjoint(keys(one), keys(other));
    }

    /** Two paths lead to one file if they have a key in common. */
    static List<Object> keys(Path path) {
        Path real = real(path);
        try {
            Object key = Files.readAttributes(real, BasicFileAttributes.class).fileKey();
            return key == null ? List.of(real) : List.of(real, key);
        } catch (IOException absent) {
            return List.of(real);
        }
    }

    /** Whether this is a device, a pipe or one of the process's open files: what is written to, and not replaced. */
    public static boolean isStream(Path path) {
        return (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path))
                || path.toString().matches("/dev/(stdout|stderr|fd/\\d+)|/proc/self/fd/\\d+");
    }

    /** How many names an existing file has. */
    static int links(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? (Integer) Files.getAttribute(file, "unix:nlink")
                : 1;
    }
}
