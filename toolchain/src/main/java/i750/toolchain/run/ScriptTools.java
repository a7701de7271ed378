package i750.toolchain.run;

import i750.assembler.Expression;
import i750.common.file.FileIdentity;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.host.script.Tools;
import i750.isa.image.Program;
import i750.toolchain.build.Build;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import i750.toolchain.build.StoredFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;

/** Gives host scripts the assembler. Each list of files is built once, however many cases load it. */
public final class ScriptTools implements Tools {
    private final Consumer<Diagnostic> warnings;
    private final Sources sources;
    private final Map<List<Path>, Made> programs = new HashMap<>();

    /** What came of reading or building a program. Its messages are taken out when they are passed on. */
    private record Made(Optional<Program> program, List<Diagnostic> messages, List<Path> inputs) {}

    public ScriptTools(Consumer<Diagnostic> warnings) {
        this(warnings, Sources.DISK);
    }

    public ScriptTools(Consumer<Diagnostic> warnings, Sources sources) {
        this.warnings = warnings;
        this.sources = sources;
    }

    @Override
    public synchronized Program program(List<Path> files) {
        Made made = made(files);
        if (made.program().isEmpty()) {
            programs.remove(files);
            throw new InputException(made.messages());
        }
        made.messages().forEach(warnings);
        made.messages().clear();
        return made.program().get();
    }

    @Override
    public synchronized List<Path> inputs(List<Path> files) {
        Made made = made(files);
        if (made.program().isEmpty()) {
            programs.remove(files);
        }
        return made.inputs();
    }

    @Override
    public synchronized void changed(Path file) {
        programs.values().removeIf(made -> made.inputs().stream().anyMatch(input -> FileIdentity.same(input, file)));
    }

    private Made made(List<Path> files) {
        return programs.computeIfAbsent(List.copyOf(files), this::load);
    }

    private Made load(List<Path> files) {
        Path first = files.get(0);
        List<Diagnostic> messages = new ArrayList<>();
        List<Path> inputs = new ArrayList<>(files);
        try {
            if (files.size() == 1 && StoredFiles.isProgram(first)) {
                Program program = StoredFiles.program(first, refusal -> messages.add(aboutDebugFile(refusal)));
                inputs.addAll(StoredFiles.companions(first, program));
                return new Made(Optional.of(program), messages, inputs);
            }
            boolean project = files.size() == 1 && Project.isProjectFile(first);
            Build build = project ? Project.read(first, sources).build(sources) : Builder.build(files, sources);
            inputs.addAll(build.dependencies());
            messages.addAll(build.diagnostics());
            return new Made(build.program(), messages, inputs);
        } catch (InputException e) {
            return new Made(Optional.empty(), e.diagnostics(), inputs);
        }
    }

    private static Diagnostic aboutDebugFile(InputException refusal) {
        Diagnostic why = refusal.diagnostics().get(0);
        return Diagnostic.warning(null, why.span(), why.message()).withHelp("the program runs without its symbols");
    }

    @Override
    public long evaluate(Span span, Function<String, OptionalLong> names, Iterable<String> known) {
        return evaluate(Expression.parse(span), names, known);
    }

    /** Works out an expression that has been parsed. */
    public static long evaluate(Expression expression, Function<String, OptionalLong> names, Iterable<String> known) {
        return expression.evaluate(new Expression.Names() {
            @Override
            public OptionalLong value(String name) {
                return names.apply(name);
            }

            @Override
            public Iterable<String> known() {
                return known;
            }
        });
    }
}
