package i750.common.file;

import i750.common.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes files so that each is whole, old or new, whatever stops the program. Missing folders are made, and a symbolic
 * link is written through. The results of a run go through an {@link OutputGuard}; the public methods here are for
 * what is no result. Every failure is an {@link InputException}.
 */
public final class OutputFiles {
    private record Staged(Path named, Path temporary, Path target) {}

    private OutputFiles() {}

    /** Makes files, all or none, where there are none yet. */
    public static void create(Map<Path, byte[]> files) {
        for (Path file : files.keySet()) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(file.toString(), "this file exists already; choose another name or folder");
            }
        }
        replace(files.entrySet());
    }

    /** Replaces a file that only i750 keeps, in a folder of its own: settings, a draft or a cached copy. */
    public static void writeOwn(Path path, byte[] content) {
        replace(List.of(Map.entry(path, content)));
    }

    /** Saves a new version of a user's document. It keeps its owner, permissions and hard links. */
    public static void saveEdit(Path path, byte[] content) {
        List<Staged> staged = new ArrayList<>();
        try {
            requireWritable(path);
            stage(path, content, staged);
            for (Staged file : staged) {
                if (!Files.exists(file.target()) || (FileIdentity.links(file.target()) == 1 && hasSameOwner(file))) {
                    Files.move(file.temporary(), file.target(), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    overwrite(file.target(), content);
                }
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        } finally {
            staged.forEach(file -> file.temporary().toFile().delete());
        }
    }

    /** Puts a file called {@code name} in a folder of its own that lasts until the program ends. */
    public static Path temporary(String name, byte[] content) {
        try {
            Path folder = Files.createTempDirectory("i750-");
            folder.toFile().deleteOnExit();
            folder.resolve(name).toFile().deleteOnExit();
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw FileErrors.writing(Path.of(System.getProperty("java.io.tmpdir"), name), e);
        }
    }

    /** Writes every file beside its target first, and replaces the targets only when all are complete. */
    static void replace(Collection<Map.Entry<Path, byte[]>> files) {
        List<Staged> staged = new ArrayList<>();
        try {
            files.forEach(file -> stage(file.getKey(), file.getValue(), staged));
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

    /** A rename needs no leave from the file, and the superuser needs none at all, so its mode is asked. */
    static void requireWritable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(file)) {
            PosixFileAttributeView view = posix(file);
            boolean locked = view != null
                    && !PosixFilePermissions.toString(view.readAttributes().permissions())
                            .contains("w");
            if (locked || !Files.isWritable(file)) {
                throw new IOException("it is read-only");
            }
        }
    }

    /** Makes the folder of {@code target} if it is missing, and gives it. */
    static Path makeFolderFor(Path target) throws IOException {
        Path folder = target.resolveSibling("");
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    private static void stage(Path path, byte[] content, List<Staged> staged) {
        try {
            if (FileIdentity.isStream(path)) {
                Files.write(path, content, StandardOpenOption.APPEND);
                return;
            }
            Path target = FileIdentity.real(path);
            Path temporary = makeFolderFor(target)
                    .resolve(".i750-"
                            + Long.toHexString(ThreadLocalRandom.current().nextLong()));
            staged.add(new Staged(path, temporary, target));
            write(temporary, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(target)) {
                copyAttributes(target, temporary);
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    /** Writes in place. If the program is killed in the middle, the staged copy is left beside the file. */
    private static void overwrite(Path file, byte[] content) throws IOException {
        byte[] old = Files.readAllBytes(file);
        try {
            write(file, content, StandardOpenOption.CREATE);
        } catch (IOException e) {
            write(file, old, StandardOpenOption.CREATE);
            throw e;
        }
    }

    private static void write(Path file, byte[] content, StandardOpenOption creation) throws IOException {
        try (FileChannel out = FileChannel.open(file, creation, StandardOpenOption.WRITE)) {
            for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
                out.write(rest);
            }
            out.truncate(content.length).force(false);
        }
    }

    private static void copyAttributes(Path from, Path to) throws IOException {
        PosixFileAttributeView view = posix(to);
        if (view != null) {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            try {
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (IOException notAllowed) {
                // Only the superuser gives files away. A result becomes this user's, and an edit is made in place.
            }
        }
    }

    private static boolean hasSameOwner(Staged file) throws IOException {
        PosixFileAttributeView view = posix(file.temporary());
        if (view == null) {
            return true;
        }
        PosixFileAttributes old = Files.readAttributes(file.target(), PosixFileAttributes.class);
        return old.owner().equals(view.getOwner())
                && old.group().equals(view.readAttributes().group());
    }

    private static @Nullable PosixFileAttributeView posix(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class);
    }

    /** Gives a file or folder another name, if nothing has that name. */
    public static void rename(Path from, Path to) {
        try {
            makeFolderFor(to.toAbsolutePath());
            Files.move(from, to);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(to.toString(), "this file exists already; choose another name or folder");
        } catch (IOException e) {
            throw FileErrors.writing(to, e);
        }
    }

    /** Deletes a file, or a folder with all that is in it. A symbolic link is deleted, and not followed. */
    public static void delete(Path path) {
        try (Stream<Path> all = Files.walk(path)) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.writing(path, new IOException(e.getMessage(), e));
        }
    }
}
