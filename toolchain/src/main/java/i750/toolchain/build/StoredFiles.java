package i750.toolchain.build;

import i750.assembler.library.Library;
import i750.assembler.object.ObjectCodec;
import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.isa.image.BinFile;
import i750.isa.image.DebugFile;
import i750.isa.image.DebugInfo;
import i750.isa.image.Envelope;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.toolchain.binary.BinarySource;
import i750.toolchain.binary.Notes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Objects and programs on disk. They name their sources relative to themselves, so a folder can be moved. */
public final class StoredFiles {
    private static final int HEAD = 16;

    private StoredFiles() {}

    /**
     * Reads a {@code .bin}, with the debug file beside it if there is one. One that is damaged, or was made for
     * another program, goes to {@code ignored} and the program has no debug information. A binary that has {@link Notes} and no
     * debug file gives their first run, with its disassembly for a source.
     *
     * @throws InputException if the {@code .bin} cannot be read or is damaged
     */
    public static Program program(Path bin, Consumer<InputException> ignored) {
        Optional<BinarySource> noted =
                Files.isRegularFile(withExtension(bin, DebugFile.EXTENSION)) && Envelope.PROGRAM.recognises(head(bin))
                        ? Optional.empty()
                        : BinarySource.firstIn(bin);
        return noted.isPresent()
                ? Builder.build(List.of(noted.get().path()), BuildOptions.DEFAULT, Sources.DISK)
                        .programOrThrow()
                : stored(bin, ignored);
    }

    /** The same, whatever its notes say. */
    public static Program stored(Path bin, Consumer<InputException> ignored) {
        Image image = BinFile.read(bin.toString(), InputFiles.bytes(bin, BinFile.LIMIT));
        Path debug = withExtension(bin, DebugFile.EXTENSION);
        try {
            if (Files.isRegularFile(debug)) {
                byte[] bytes = InputFiles.bytes(debug, DebugFile.LIMIT);
                return new Program(image, DebugFile.read(debug.toString(), bytes, image, namesFrom(debug)));
            }
        } catch (InputException e) {
            ignored.accept(e);
        }
        return new Program(image, DebugInfo.NONE);
    }

    /** What goes with the {@code program} in {@code bin}: its debug file, and the sources that this names. */
    public static List<Path> companions(Path bin, Program program) {
        List<Path> files = new ArrayList<>(List.of(withExtension(bin, DebugFile.EXTENSION), Notes.fileFor(bin)));
        Stream.concat(
                        program.debug().words().stream().map(DebugInfo.Word::origin),
                        program.debug().symbols().stream().map(DebugInfo.Symbol::origin))
                .map(origin -> origin.span().file())
                .distinct()
                .filter(name -> new File(name).isFile())
                .forEach(name -> files.add(Path.of(name)));
        return files;
    }

    /** Whether {@code file} is a linked program, by its name or its first bytes, or has notes. */
    public static boolean isProgram(Path file) {
        return Notes.existFor(file) || InputFiles.hasExtension(file, ".bin") || Envelope.PROGRAM.recognises(head(file));
    }

    /** Whether {@code file} is a snapshot, by its first bytes. */
    public static boolean isSnapshot(Path file) {
        return Envelope.SNAPSHOT.recognises(head(file));
    }

    /** Whether {@code file} is an object, by its name or its first bytes. */
    static boolean isObject(Path file) {
        return InputFiles.hasExtension(file, ObjectCodec.EXTENSION) || Envelope.OBJECT.recognises(head(file));
    }

    /** Whether {@code bytes} begin as one of i750's own binary files, of whatever kind. */
    public static boolean isOurs(byte[] bytes) {
        return Arrays.stream(Envelope.values()).anyMatch(kind -> kind.recognises(bytes));
    }

    private static byte[] head(Path file) {
        if (InputFiles.hasExtension(file, ".uc") || !Files.isRegularFile(file)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD);
        } catch (IOException reportedWhenItIsRead) {
            return new byte[0];
        }
    }

    /** {@code file} with {@code extension}, dot included, in place of its own. */
    public static Path withExtension(Path file, String extension) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return file.resolveSibling((dot > 0 ? name.substring(0, dot) : name) + extension);
    }

    /** Turns the name of a source into what {@code stored} keeps. */
    static UnaryOperator<String> namesInto(Path stored) {
        Path folder = Sources.key(stored).resolveSibling("");
        return renaming(name -> {
            Path source = Sources.key(Path.of(name));
            Path relative = source.getRoot().equals(folder.getRoot()) ? folder.relativize(source) : source;
            return relative.toString().replace('\\', '/');
        });
    }

    /** Turns what {@code stored} keeps back into the name of a source. */
    static UnaryOperator<String> namesFrom(Path stored) {
        return renaming(name -> stored.resolveSibling(name).normalize().toString());
    }

    private static UnaryOperator<String> renaming(UnaryOperator<String> ofFile) {
        return name -> {
            try {
                return Library.holds(name) || name.equals("-D") ? name : ofFile.apply(name);
            } catch (InvalidPathException notAPathHere) {
                return name;
            }
        };
    }
}
