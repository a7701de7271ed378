package i750.editor;

import i750.assembler.library.Library;
import i750.common.file.FileIdentity;
import i750.common.file.InputFiles;
import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.compiler.syntax.Headers;
import i750.toolchain.build.Sources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The text of every file: the editor's buffers over the disk. Links can give a file several paths, so the services know
 * it by its {@linkplain #key key}, and build and answer with its {@linkplain #spelling spelling}.
 */
final class FileTexts {
    private record Buffer(Path path, Source source, Language language, long version) {}

    /** By the path that each was opened with, the latest last. */
    private final Map<Path, Buffer> opened = new LinkedHashMap<>();

    /** By key. Of two buffers for one file, the one that was last changed or asked about counts. */
    private final Map<Path, Buffer> buffers = new LinkedHashMap<>();

    private final Map<Path, Path> keys = new HashMap<>();
    private final Map<Path, Path> spellings = new HashMap<>();
    private final Map<Path, Set<Path>> links = new HashMap<>();
    private final Path library;
    private Set<Path> scriptIncludes = Set.of();
    private long versions;

    /** Copies of the built-in files go under {@code cache}. */
    FileTexts(Path cache) {
        library = key(cache.resolve("library"));
    }

    static Path plain(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** The same for every path to a file. */
    Path key(Path path) {
        return keys.computeIfAbsent(path, unused -> {
            Path real = FileIdentity.real(path);
            spellings.putIfAbsent(real, FileIdentity.real(plain(path)).equals(real) ? plain(path) : real);
            if (!real.equals(path)) {
                links.computeIfAbsent(real, none -> new HashSet<>()).add(path);
            }
            return real;
        });
    }

    /** The path by which a file is open or, failing that, was first come upon. */
    Path spelling(Path file) {
        Path key = key(file);
        Buffer buffer = buffers.get(key);
        return buffer != null ? buffer.path() : spellings.getOrDefault(key, key);
    }

    /** The key, and each link to it that has been come upon. */
    Stream<Path> names(Path key) {
        return Stream.concat(Stream.of(key), links.getOrDefault(key, Set.of()).stream());
    }

    /** {@code path} with its links kept, as a build looks for includes beside a link and not beside its target. */
    Path asNamed(Path path) {
        return key(plain(path)).equals(key(path)) ? plain(path) : key(path);
    }

    /** Each path by which a file is open with the text that counts; if it is not open, its spelling. */
    List<Path> spellings(Path key) {
        Buffer current = buffers.get(key);
        return current == null
                ? List.of(spelling(key))
                : opened.values().stream()
                        .filter(buffer -> key(buffer.path()).equals(key) && hasSameText(buffer, current))
                        .map(Buffer::path)
                        .toList();
    }

    /** Gives whether the file was not open before. */
    boolean put(Path file, String text, Language language) {
        Path path = plain(file);
        boolean isNew = opened.remove(path) == null;
        opened.put(path, new Buffer(path, new Source(path.toString(), text), language, ++versions));
        use(path);
        return isNew;
    }

    /** Has the buffer that is open by this very path count for its file, and gives the file's key. */
    Path use(Path file) {
        Buffer own = opened.remove(plain(file));
        if (own != null) {
            opened.put(own.path(), own);
            buffers.merge(
                    key(file),
                    own,
                    (other, unused) -> hasSameText(own, other)
                            ? new Buffer(own.path(), own.source(), own.language(), other.version())
                            : own);
        }
        return key(file);
    }

    private static boolean hasSameText(Buffer one, Buffer other) {
        return one.source().text().equals(other.source().text());
    }

    void close(Path file) {
        opened.remove(plain(file));
    }

    /** Looks again at where each path leads. */
    void forget() {
        keys.clear();
        spellings.clear();
        links.clear();
        buffers.clear();
        opened.forEach((path, buffer) -> buffers.put(key(path), buffer));
    }

    Set<Path> open() {
        return Collections.unmodifiableSet(buffers.keySet());
    }

    /** What a script includes is a script, whatever its name. */
    Language language(Path file) {
        return scriptIncludes.contains(key(file)) ? Language.SCRIPT : declared(file);
    }

    /** Gives whether that is news. */
    boolean setScriptIncludes(Set<Path> files) {
        boolean differs = !files.equals(scriptIncludes);
        scriptIncludes = files;
        return differs;
    }

    Language declared(Path file) {
        Buffer buffer = buffers.get(key(file));
        return buffer != null ? buffer.language() : Language.of(file);
    }

    Sources sources() {
        return sources(Map.of());
    }

    /** What a build would read if the files of {@code changed} had those texts. */
    Sources sources(Map<Path, String> changed) {
        Map<Path, String> all = new HashMap<>();
        buffers.forEach((path, buffer) -> all.put(path, buffer.source().text()));
        all.putAll(changed);
        return Sources.withBuffers(all);
    }

    /** The text of {@code file}, which is empty if it cannot be read. */
    Source read(Path file) {
        Buffer buffer = buffers.get(key(file));
        if (buffer != null) {
            return buffer.source();
        }
        Path path = spelling(file);
        try {
            return Files.isRegularFile(path) ? InputFiles.text(path) : new Source(path.toString(), "");
        } catch (InputException unreadable) {
            return new Source(path.toString(), "");
        }
    }

    boolean exists(Path file) {
        return buffers.containsKey(key(file)) || Files.isRegularFile(file);
    }

    /** A value that changes whenever the text of {@code file} may have. */
    String stamp(Path file) {
        Buffer buffer = buffers.get(key(file));
        if (buffer != null) {
            return "buffer " + buffer.version();
        }
        try {
            BasicFileAttributes disk = Files.readAttributes(file, BasicFileAttributes.class);
            return disk.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + disk.size();
        } catch (IOException missing) {
            return "";
        }
    }

    /** The key of the file that spans call {@code name}. A built-in file's is where its copy goes. */
    Path path(String name) {
        return Library.holds(name) ? library.resolve(name.substring(Library.FOLDER.length())) : key(Path.of(name));
    }

    boolean isBuiltIn(Path file) {
        return key(file).startsWith(library);
    }

    /** Makes sure that the copy of a built-in file is on disk and up to date, if it can be written. */
    void unpack(Path copy) {
        String name = String.valueOf(copy.getFileName());
        Library.find(name).or(() -> Headers.find(name)).ifPresent(source -> {
            byte[] bytes = source.text().getBytes(StandardCharsets.UTF_8);
            try {
                if (!Files.isRegularFile(copy)
                        || !Arrays.equals(bytes, InputFiles.bytes(copy, InputFiles.TEXT_LIMIT))) {
                    OutputFiles.writeOwn(copy, bytes);
                    copy.toFile().setReadOnly();
                }
            } catch (InputException readOnlyHome) {
                // The editor then says that it cannot open the file, and the rest of the answer stands.
            }
        });
    }
}
