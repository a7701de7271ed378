package i750.toolchain.build;

import i750.assembler.object.ObjectCodec;
import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import i750.isa.image.DebugFile;
import i750.isa.image.Program;
import i750.linker.emit.OutputFormat;
import i750.linker.report.Listing;
import i750.linker.report.MapFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
     *
     * @throws InputException if the build failed or is empty, or a file cannot be written
     */
    public void write(Build build, List<Path> inputs) {
        Program program = build.programOrThrow();
        if (program.image().segments().isEmpty()) {
            throw new InputException(inputs.get(0).toString(), "the program has no instructions and no data");
        }
        Batch batch = new Batch(inputs);
        batch.add(output, emit.write(program.image(), String.valueOf(output.getFileName())));
        if (emit == OutputFormat.BIN && (Files.isRegularFile(output) || !Files.exists(output))) {
            Path debug = StoredFiles.withExtension(output, DebugFile.EXTENSION);
            batch.add(debug, DebugFile.write(program, StoredFiles.namesInto(debug)));
        }
        if (listing != null) {
            batch.add(listing, utf8(Listing.of(program)));
        }
        if (map != null) {
            batch.add(map, utf8(MapFile.of(program)));
        }
        if (depfile != null) {
            batch.add(depfile, makeRules(List.of(output), inputs));
        }
        OutputFiles.write(batch.files);
    }

    /**
     * Writes the objects of {@code build} to {@code paths}, in order: every file, or none.
     *
     * @throws InputException if the build failed or a file cannot be written
     */
    public static void writeObjects(Build build, List<Path> paths, @Nullable Path depfile, List<Path> inputs) {
        if (build.failed()) {
            throw new InputException(build.diagnostics());
        }
        Batch batch = new Batch(inputs);
        for (int i = 0; i < paths.size(); i++) {
            batch.add(paths.get(i), ObjectCodec.write(build.objects().get(i), StoredFiles.namesInto(paths.get(i))));
        }
        if (depfile != null) {
            batch.add(depfile, makeRules(paths, inputs));
        }
        OutputFiles.write(batch.files);
    }

    /** Each input but the first also gets an empty rule, so that make goes on when an include is deleted. */
    private static byte[] makeRules(List<Path> targets, List<Path> inputs) {
        StringBuilder out = new StringBuilder();
        for (Path target : targets) {
            out.append(out.isEmpty() ? "" : " ").append(forMake(target, true));
        }
        out.append(':');
        for (Path input : inputs) {
            out.append(' ').append(forMake(input, false));
        }
        out.append('\n');
        for (Path input : inputs.subList(1, inputs.size())) {
            out.append('\n').append(forMake(input, true)).append(":\n");
        }
        return utf8(out.toString());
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

    /** Files to write, none of which may be an input or another of them. */
    private static final class Batch {
        final Map<Path, byte[]> files = new LinkedHashMap<>();
        private final List<Path> inputs;

        Batch(List<Path> inputs) {
            this.inputs = inputs;
        }

        void add(Path path, byte[] content) {
            for (Path input : inputs) {
                if (OutputFiles.same(path, input)) {
                    throw new InputException(
                            path.toString(), "this is an input of the build, so it cannot be an output");
                }
            }
            for (Path other : files.keySet()) {
                if (OutputFiles.same(path, other)) {
                    throw new InputException(path.toString(), "two outputs cannot both go to this file");
                }
            }
            files.put(path, content);
        }
    }
}
