package i750.cli;

import i750.common.text.Printable;
import i750.linker.emit.OutputFormat;
import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Outputs;
import i750.toolchain.build.Project;
import i750.toolchain.build.StoredFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code asm} and {@code link} share: where the results go, and which warnings are wanted. */
final class OutputOptions extends CommandPart {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The output; by default the project's, or the first input with a new extension.")
    @Nullable
    Path output;

    @Option(
            names = "--emit",
            paramLabel = "KIND",
            description = "What to write: bin (the default), raw, hex, mem or c.")
    @Nullable
    OutputFormat emit;

    @Option(names = "--listing", paramLabel = "FILE", description = "Write each word with its fields, buses and line.")
    @Nullable
    Path listing;

    @Option(names = "--map", paramLabel = "FILE", description = "Write the symbols, copies, free words and loops.")
    @Nullable
    Path map;

    @Option(names = "--depfile", paramLabel = "FILE", description = "Write a rule for make, naming every file read.")
    @Nullable
    Path depfile;

    @Option(
            names = "-W",
            paramLabel = "WARNING",
            description = "-Wno-NAME turns a warning off and -WNAME on; NAME may be all. -Werror makes warnings fail.")
    private List<String> warnings = new ArrayList<>();

    @Option(
            names = {"-v", "--verbose"},
            description = "Name each file that is written.")
    private boolean verbose;

    BuildOptions withWarnings(BuildOptions options) {
        BuildOptions changed = options;
        for (String flag : warnings) {
            try {
                changed = changed.with(changed.warnings().with(flag));
            } catch (IllegalArgumentException e) {
                throw wrong("-W" + flag + ": " + e.getMessage());
            }
        }
        return changed;
    }

    /** The outputs of a build of files that were named on the command line. */
    Outputs forInput(Path first) {
        return over(new Outputs(StoredFiles.withExtension(first, ".bin"), OutputFormat.BIN, null, null, null));
    }

    /** {@code defaults}, with what the command line says in their place. */
    Outputs over(Outputs defaults) {
        OutputFormat kind = emit != null ? emit : defaults.emit();
        Path usual = kind == defaults.emit()
                ? defaults.output()
                : StoredFiles.withExtension(defaults.output(), kind.extension());
        return new Outputs(
                output != null ? output : usual,
                kind,
                listing != null ? listing : defaults.listing(),
                map != null ? map : defaults.map(),
                depfile);
    }

    /** Writes the program of {@code build}, and says what the files cannot. */
    void write(Outputs outputs, Build build, Optional<Project> project) {
        name(outputs.write(build, inputs(build, project)));
        for (String note : outputs.notes(build)) {
            err().println(Printable.of(outputs.output() + ": note: " + note));
        }
    }

    void name(List<Path> written) {
        if (verbose) {
            written.forEach(file -> out().println("wrote " + file));
        }
    }

    /** Prints the messages of {@code build}, and says whether there is anything to write. */
    boolean report(Build build) {
        build.diagnostics().forEach(diagnostic -> err().print(diagnostic.render()));
        return !build.failed();
    }

    static List<Path> inputs(Build build, Optional<Project> project) {
        List<Path> inputs = new ArrayList<>(build.dependencies());
        project.ifPresent(found -> inputs.add(found.file()));
        return inputs;
    }
}
