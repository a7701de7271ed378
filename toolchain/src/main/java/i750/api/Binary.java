package i750.api;

import i750.common.text.Diagnostic;
import i750.isa.image.BinFile;
import i750.isa.image.DebugInfo;
import i750.isa.image.Program;
import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A linked program. Each way of making one throws {@link I750Exception} if the input is at fault. */
public final class Binary {
    private final Program program;
    private final List<String> warnings;

    private Binary(Program program, List<String> warnings) {
        this.program = program;
        this.warnings = warnings;
    }

    /** Assembles and links one source. Its includes come from the current folder and the built-in library. */
    public static Binary assemble(String source) {
        Path name = Path.of("source.uc");
        return I750Exception.translating(() ->
                of(Builder.build(List.of(name), BuildOptions.DEFAULT, Sources.withBuffers(Map.of(name, source)))));
    }

    /** Assembles and links source and object files, as {@code i750 asm} does. */
    public static Binary build(Path first, Path... others) {
        List<Path> files = new ArrayList<>(List.of(first));
        files.addAll(List.of(others));
        return I750Exception.translating(() -> of(Builder.build(files)));
    }

    /** Reads the content of a {@code .bin} file, which has no symbols. */
    public static Binary fromBytes(byte[] bytes) {
        return I750Exception.translating(
                () -> new Binary(new Program(BinFile.read("bytes", bytes), DebugInfo.NONE), List.of()));
    }

    private static Binary of(Build build) {
        return new Binary(
                build.programOrThrow(),
                build.diagnostics().stream().map(Diagnostic::render).toList());
    }

    /** The content of its {@code .bin} file. */
    public byte[] toBytes() {
        return BinFile.write(program.image());
    }

    /**
     * The value of a label or a constant.
     *
     * @throws IllegalArgumentException if it has no such symbol
     */
    public long symbol(String name) {
        return program.debug()
                .symbol(name)
                .orElseThrow(() -> new IllegalArgumentException("the program has no symbol " + name))
                .value();
    }

    /** The checker's warnings, as the command line would print them. */
    public List<String> warnings() {
        return warnings;
    }

    Program program() {
        return program;
    }
}
