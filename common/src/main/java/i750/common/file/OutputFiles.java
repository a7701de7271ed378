package i750.common.file;

import i750.common.text.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that each is whole, old or new, whatever stops the program. */
public final class OutputFiles {
    private record Staged(Path named, Path temporary, Path target) {}

    private OutputFiles() {}

    public static void write(Path path, byte[] content) {
        write(Map.of(path, content));
    }

    /**
     * Writes every file beside its target first, and replaces the targets only when all are complete. Missing folders
     * are made, a symbolic link is written through, and a device or pipe is written directly.
     *
     * @throws InputException if one cannot be written
     */
    public static void write(Map<Path, byte[]> files) {
        List<Staged> staged = new ArrayList<>();
        try {
            files.forEach((path, content) -> stage(path, content, staged));
            for (Staged file : staged) {
                try {
                    Files.move(file.temporary(), file.target(), StandardCopyOption.ATOMIC_MOVE);
                } catch (IOException e) {
                    throw FileErrors.writing(file.named(), e);
                }
            }
        } finally {
            staged.forEach(file -> file.temporary().toFile().delete());
        }
    }

    /** Whether writing to one path would write to the other, by whatever links. Neither has to exist yet. */
    public static boolean same(Path one, Path other) {
        try {
            if (Files.exists(one) && Files.exists(other)) {
                return Files.isSameFile(one, other);
            }
            return real(one).equals(real(other));
        } catch (IOException reportedWhenItIsWritten) {
            return false;
        }
    }

    private static Path real(Path path) throws IOException {
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || Files.exists(path)) {
            return path.toRealPath();
        }
        return real(folder).resolve(path.getFileName()).normalize();
    }

    /** Makes the folder of {@code file} if it is missing, and gives it. */
    public static Path makeFolderFor(Path file) throws IOException {
        Path folder = file.toAbsolutePath().resolveSibling("");
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    private static void stage(Path path, byte[] content, List<Staged> staged) {
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            boolean exists = Files.exists(path);
            if (exists && !Files.isRegularFile(path)) {
                Files.write(path, content);
                return;
            }
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            Path folder = makeFolderFor(target);
            Path temporary = folder.resolve(
                    ".i750-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
            staged.add(new Staged(path, temporary, target));
            try (FileChannel out =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
                    out.write(rest);
                }
                out.force(false);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }
}
