package i750.toolchain.build;

import i750.assembler.pack.PackMode;
import i750.common.file.FileErrors;
import i750.common.file.FileIdentity;
import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.compiler.Optimisation;
import i750.toolchain.binary.BinarySource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a build reads its text: the disk, overlaid by an editor's unsaved buffers, by any path to them. */
public final class Sources {
    public static final Sources DISK = new Sources(Map.of(), null, null);

    private final Map<Path, String> buffers;
    private final @Nullable PackMode packing;
    private final @Nullable Optimisation optimisation;

    private Sources(Map<Path, String> buffers, @Nullable PackMode packing, @Nullable Optimisation optimisation) {
        this.optimisation = optimisation;
        this.packing = packing;
        this.buffers = buffers;
    }

    /** The disk, except that each of these paths has this text, whether or not there is such a file. */
    public static Sources withBuffers(Map<Path, String> buffers) {
        Map<Path, String> byKey = new HashMap<>();
        buffers.forEach((path, text) -> byKey.put(FileIdentity.real(path), text));
        return new Sources(byKey, null, null);
    }

    /** These sources, with one more buffer. */
    public Sources with(Path path, String text) {
        Map<Path, String> more = new HashMap<>(buffers);
        more.put(FileIdentity.real(path), text);
        return new Sources(more, packing, optimisation);
    }

    /** These sources, for builds that all pack in this way: those of a script, which finds each one's options itself. */
    public Sources packing(PackMode mode) {
        return new Sources(buffers, mode, optimisation);
    }

    /** Likewise, for builds that all compile C at this level. */
    public Sources optimising(Optimisation level) {
        return new Sources(buffers, packing, level);
    }

    Optimisation optimisation(BuildOptions options) {
        return optimisation == null ? options.optimisation() : optimisation;
    }

    /** How a build with {@code options} packs. One that is not to pack needs no draft. */
    PackMode packing(BuildOptions options) {
        return packing == null || options.packing() == PackMode.NONE ? options.packing() : packing;
    }

    /**
     * The text at {@code path}, named as the path is written.
     *
     * @throws InputException if it cannot be read as text
     */
    public Source read(Path path) {
        String buffer = isBuffer(path) ? buffers.get(FileIdentity.real(path)) : null;
        if (buffer == null) {
            return BinarySource.named(path)
                    .map(source -> new Source(path.toString(), source.read().text()))
                    .orElseGet(() -> InputFiles.text(path));
        }
        if (buffer.length() > InputFiles.TEXT_LIMIT) {
            throw FileErrors.tooLarge(path, InputFiles.TEXT_LIMIT);
        }
        return new Source(path.toString(), buffer);
    }

    public boolean exists(Path path) {
        return Files.exists(path) || isBuffer(path) || BinarySource.named(path).isPresent();
    }

    boolean isBuffer(Path path) {
        return !buffers.isEmpty() && buffers.containsKey(FileIdentity.real(path));
    }

    /** The file {@code name} in {@code folder}. As under DOS, a name in the wrong case still finds it. */
    Optional<Path> find(Path folder, Path name) {
        Path exact = folder.resolve(name);
        if (exists(exact)) {
            // Through a symbolic link, dropping "x/.." could name another file.
            return Optional.of(crossesLink(exact) ? exact : exact.normalize());
        }
        Path found = name.isAbsolute() ? name.getRoot() : folder;
        for (Path part : name) {
            found = inAnyCase(found, part.toString());
        }
        return exists(found) ? Optional.of(found.normalize()) : Optional.empty();
    }

    private static boolean crossesLink(Path path) {
        for (Path at = path; at != null; at = at.getParent()) {
            if (at.endsWith("..") && at.getParent() != null && Files.isSymbolicLink(at.getParent())) {
                return true;
            }
        }
        return false;
    }

    private static Path inAnyCase(Path folder, String name) {
        Path exact = folder.resolve(name);
        String[] entries =
                Files.exists(exact) ? null : folder.toAbsolutePath().toFile().list();
        return Stream.ofNullable(entries)
                .flatMap(Stream::of)
                .filter(name::equalsIgnoreCase)
                .min(String::compareTo)
                .map(folder::resolve)
                .orElse(exact);
    }

    static Path key(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
