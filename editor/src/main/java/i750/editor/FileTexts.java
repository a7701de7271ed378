package i750.editor;

import i750.assembler.library.Library;
import i750.common.file.InputFiles;
import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.toolchain.build.Sources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The text of every file: the editor's buffers over the disk. Paths are absolute and normal. */
final class FileTexts {
    private record Buffer(Source source, Language language, long version) {}

    private final Map<Path, Buffer> buffers = new LinkedHashMap<>();
    private final Path library;
    private Set<Path> scriptIncludes = Set.of();
    private long versions;

    /** Copies of the built-in files go under {@code cache}. */
    FileTexts(Path cache) {
        library = key(cache).resolve("library");
    }

    static Path key(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** Gives whether the file was not open before. */
    boolean put(Path file, String text, Language language) {
        return buffers.put(file, new Buffer(new Source(file.toString(), text), language, ++versions)) == null;
    }

    void close(Path file) {
        buffers.remove(file);
    }

    Set<Path> open() {
        return Collections.unmodifiableSet(buffers.keySet());
    }

    /** What a script includes is a script, whatever its name. */
    Language language(Path file) {
        return scriptIncludes.contains(file) ? Language.SCRIPT : declared(file);
    }

    /** Gives whether that is news. */
    boolean setScriptIncludes(Set<Path> files) {
        boolean differs = !files.equals(scriptIncludes);
        scriptIncludes = files;
        return differs;
    }

    Language declared(Path file) {
        Buffer buffer = buffers.get(file);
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
        Buffer buffer = buffers.get(file);
        if (buffer != null) {
            return buffer.source();
        }
        try {
            return Files.isRegularFile(file) ? InputFiles.text(file) : new Source(file.toString(), "");
        } catch (InputException unreadable) {
            return new Source(file.toString(), "");
        }
    }

    boolean exists(Path file) {
        return buffers.containsKey(file) || Files.isRegularFile(file);
    }

    /** A value that changes whenever the text of {@code file} may have. */
    String stamp(Path file) {
        Buffer buffer = buffers.get(file);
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

    /** The path of the file that spans call {@code name}. A built-in file's is where its copy goes. */
    Path path(String name) {
        return Library.holds(name) ? library.resolve(name.substring(Library.FOLDER.length())) : key(Path.of(name));
    }

    boolean isBuiltIn(Path file) {
        return file.startsWith(library);
    }

    /** Makes sure that the copy of a built-in file is on disk and up to date, if it can be written. */
    void unpack(Path copy) {
        Library.find(String.valueOf(copy.getFileName())).ifPresent(source -> {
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
