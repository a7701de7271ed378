package i750.toolchain.build;

import i750.assembler.object.ObjectCodec;
import i750.common.file.FileFormat;
import i750.common.file.FileIdentity;
import i750.common.file.OutputFile;
import i750.common.file.OutputGuard;
import i750.common.text.InputException;
import i750.isa.Numbers;
import i750.isa.image.DebugFile;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.linker.emit.OutputFormat;
import i750.linker.report.Listing;
import i750.linker.report.MapFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files that a build writes. A {@code .bin} gets its debug file beside it. */
public record Outputs(
        Path output,
        OutputFormat emit,
        @Nullable Path listing,
        @Nullable Path map,
        @Nullable Path depfile) {

    /**
     * Writes the program of {@code build}: every file, or none. {@code inputs} are all the files that it came from.
     * It gives the files that it wrote.
     *
     * @throws InputException if the build failed or is empty, or a file cannot be written
     */
    public List<Path> write(Build build, List<Path> inputs) {
        Program program = build.programOrThrow();
        if (program.image().segments().isEmpty()) {
            throw new InputException(inputs.get(0).toString(), "the program has no instructions and no data");
        }
        Batch batch = new Batch(inputs);
        String name = String.valueOf(output.getFileName());
        batch.add(output, formatOf(emit), emit.write(program.image(), name));
        Optional<byte[]> data = emit.data(program.image());
        if (data.isPresent() && !FileIdentity.isStream(output)) {
            batch.add(dataFile(), FileFormat.MEMORY, data.get());
        }
        if (emit == OutputFormat.BIN && !FileIdentity.isStream(output)) {
            Path debug = StoredFiles.withExtension(output, DebugFile.EXTENSION);
            batch.add(debug, FileFormat.DEBUG, DebugFile.write(program, StoredFiles.namesInto(debug)));
        }
        if (listing != null) {
            batch.add(listing, FileFormat.REPORT, utf8(Listing.of(program)));
        }
        if (map != null) {
            batch.add(map, FileFormat.REPORT, utf8(MapFile.of(program)));
        }
        if (depfile != null) {
            batch.add(depfile, FileFormat.REPORT, makeRules(List.of(output), inputs));
        }
        return batch.write();
    }

    /** What the user has to know of the files for {@code build}, as they cannot say it themselves. */
    public List<String> notes(Build build) {
        Image image = build.programOrThrow().image();
        List<String> notes = new ArrayList<>();
        if (emit.data(image).isPresent()) {
            notes.add(
                    FileIdentity.isStream(output)
                            ? "the data RAM is left out, as it needs a second file beside the output"
                            : "the data RAM is in " + dataFile() + "; load it too");
        }
        if (emit.holdsOneMemory() && image.entry() != 0) {
            notes.add("the program starts at word " + Numbers.word(image.entry()) + ", not at 0");
        }
        return notes;
    }

    /** The output's name with {@code .data} before its extension. */
    private Path dataFile() {
        return output.resolveSibling(
                String.valueOf(output.getFileName()).replaceFirst("(?<=.)(\\.[^.]*)?$", ".data$0"));
    }

    private static FileFormat formatOf(OutputFormat emit) {
        return emit.holdsOneMemory()
                ? FileFormat.MEMORY
                : emit == OutputFormat.C ? FileFormat.C_ARRAYS : FileFormat.PROGRAM;
    }

    /**
     * Writes the objects of {@code build} to {@code paths}, in order: every file, or none.
     *
     * @throws InputException if the build failed or a file cannot be written
     */
    public static List<Path> writeObjects(Build build, List<Path> paths, @Nullable Path depfile, List<Path> inputs) {
        if (build.failed()) {
            throw new InputException(build.diagnostics());
        }
        Batch batch = new Batch(inputs);
        for (int i = 0; i < paths.size(); i++) {
            batch.add(
                    paths.get(i),
                    FileFormat.OBJECT,
                    ObjectCodec.write(build.objects().get(i), StoredFiles.namesInto(paths.get(i))));
        }
        if (depfile != null) {
            batch.add(depfile, FileFormat.REPORT, makeRules(paths, inputs));
        }
        return batch.write();
    }

    /**
     * Writes the packed blocks that the C of {@code build} became.
     *
     * @throws InputException if the file cannot be written
     */
    public static List<Path> writeLowered(Build build, Path path, List<Path> inputs) {
        String text = build.c().orElseThrow().lowered().source().text();
        Batch batch = new Batch(inputs);
        batch.add(path, FileFormat.LOWERED, utf8(text + FileFormat.LOWERED.sealOf(text)));
        return batch.write();
    }

    /** Each input but the first also gets an empty rule, so that make goes on when an include is deleted. */
    private static byte[] makeRules(List<Path> targets, List<Path> inputs) {
        return utf8(targets.stream().map(target -> forMake(target, true)).collect(Collectors.joining(" ", "", ":"))
                + inputs.stream().map(input -> " " + forMake(input, false)).collect(Collectors.joining("", "", "\n"))
                + inputs.stream()
                        .skip(1)
                        .map(input -> "\n" + forMake(input, true) + ":\n")
                        .collect(Collectors.joining()));
    }

    private static String forMake(Path path, boolean target) {
        String name = path.toString().replace(path.getFileSystem().getSeparator(), "/");
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if ("\n\r\t;=|\\".indexOf(c) >= 0) {
                throw new InputException(name, "make cannot read a rule that has this file's name in it");
            }
            boolean drive = c == ':' && i == 1 && path.isAbsolute() && name.charAt(0) != '/';
            boolean special = (" #:*?[]".indexOf(c) >= 0 && !drive) || (c == '%' && target);
            out.append(c == '$' ? "$" : special ? "\\" : "").append(c);
        }
        return out.toString();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Files to write together. */
    private static final class Batch {
        private final Map<OutputFile, byte[]> files = new LinkedHashMap<>();
        private final OutputGuard guard;

        Batch(List<Path> inputs) {
            guard = new OutputGuard().reads(inputs);
        }

        void add(Path path, FileFormat format, byte[] content) {
            files.put(guard.claim(path, format), content);
        }

        List<Path> write() {
            OutputFile.writeAll(files);
            return guard.written();
        }
    }
}
