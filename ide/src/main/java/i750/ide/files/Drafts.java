package i750.ide.files;

import i750.common.file.FileErrors;
import i750.common.file.InputFiles;
import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies of unsaved texts, which outlive a kill. Each window has a folder, and holds a lock in it while it lives. A
 * draft is UTF-8: the line {@code i750 draft 2}, a line with its file's URI, a line with the digest of the text that the
 * edits began from, and then the text. Version 1 has no digest.
 */
final class Drafts implements AutoCloseable {
    /** An edited text, and the digest of the text that it was edited from. */
    record Edits(String text, String base) {
        static final String UNKNOWN = "unknown";
    }

    /** {@code edits} were meant for {@code file}, and are kept at {@code place}. */
    record Draft(Path file, Edits edits, Path place) {
        String describe() {
            return file + (file.toFile().lastModified() > written() ? " (changed on disk since)" : "");
        }

        long written() {
            return place.toFile().lastModified();
        }
    }

    private static final String HEADER = "i750 draft 2";
    private static final String HEADER_WITHOUT_BASE = "i750 draft 1";
    private static final String EXTENSION = ".draft";
    private static final String LOCK = "lock";
    private static final int LARGEST = 64 << 20;

    private final Path root;
    private final Path own;
    private final Map<Path, Draft> kept = new HashMap<>();
    private @Nullable FileChannel lock;
    private int count;

    Drafts(Path root) {
        this.root = root;
        own = root.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    /** Makes this window's drafts exactly these texts. */
    void keep(Map<Path, Edits> texts) {
        texts.forEach((file, edits) -> {
            Draft old = kept.get(file);
            if (old == null || !old.edits().equals(edits)) {
                claim();
                Path place = old == null ? own.resolve(++count + EXTENSION) : old.place();
                OutputFiles.writeOwn(
                        place,
                        String.join("\n", HEADER, file.toUri().toString(), edits.base(), edits.text())
                                .getBytes(StandardCharsets.UTF_8));
                kept.put(file, new Draft(file, edits, place));
            }
        });
        kept.values()
                .removeIf(draft -> !texts.containsKey(draft.file())
                        && draft.place().toFile().delete());
    }

    /** The drafts of windows that are no longer there, newest first. One that cannot be read is left alone. */
    List<Draft> abandoned() {
        return entries(root)
                .filter(folder -> !folder.equals(own) && !isLocked(folder))
                .flatMap(Drafts::entries)
                .filter(place -> InputFiles.hasExtension(place, EXTENSION))
                .flatMap(place -> read(place).stream())
                .sorted(Comparator.comparingLong(Draft::written).reversed())
                .toList();
    }

    void delete(Draft draft) {
        draft.place().toFile().delete();
        tidy(draft.place().resolveSibling(""));
    }

    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
                tidy(own);
            }
        } catch (IOException e) {
            throw FileErrors.writing(own, e);
        }
    }

    private void claim() {
        try {
            if (lock == null) {
                lock = openLock(Files.createDirectories(own));
                lock.lock();
            }
        } catch (IOException e) {
            throw FileErrors.writing(own, e);
        }
    }

    private static Optional<Draft> read(Path place) {
        try {
            String[] parts = new String(InputFiles.bytes(place, LARGEST), StandardCharsets.UTF_8).split("\n", 3);
            if (parts.length < 3 || !parts[1].startsWith("file:")) {
                return Optional.empty();
            }
            Path file = Path.of(URI.create(parts[1]));
            String[] rest = parts[2].split("\n", 2);
            if (parts[0].equals(HEADER) && rest.length == 2) {
                return Optional.of(new Draft(file, new Edits(rest[1], rest[0]), place));
            }
            return parts[0].equals(HEADER_WITHOUT_BASE)
                    ? Optional.of(new Draft(file, new Edits(parts[2], Edits.UNKNOWN), place))
                    : Optional.empty();
        } catch (InputException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static FileChannel openLock(Path folder) throws IOException {
        return FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static boolean isLocked(Path folder) {
        try (FileChannel channel = openLock(folder)) {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static void tidy(Path folder) {
        if (entries(folder).noneMatch(file -> InputFiles.hasExtension(file, EXTENSION))) {
            entries(folder).forEach(file -> file.toFile().delete());
            folder.toFile().delete();
        }
    }

    private static Stream<Path> entries(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath);
    }
}
