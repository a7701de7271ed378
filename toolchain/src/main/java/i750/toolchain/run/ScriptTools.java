package i750.toolchain.run;

import i750.assembler.Expression;
import i750.common.file.FileIdentity;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.host.script.ProgramTools;
import i750.isa.image.Program;
import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.CompiledC;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import i750.toolchain.build.StoredFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;

/** Gives host scripts the assembler. Each list of files is built once, however many cases load it. */
public final class ScriptTools implements ProgramTools {
    private final Consumer<Diagnostic> warnings;
    private final Sources sources;
    private final Map<Request, Made> programs = new HashMap<>();

    private final IdentityHashMap<Program, CompiledC> compiled = new IdentityHashMap<>();

    private record Request(List<Path> files, Map<String, Long> constants) {}

    /** What came of reading or building a program. Its messages are taken out when they are passed on. */
    private record Made(Optional<Program> program, List<Diagnostic> messages, List<Path> inputs) {}

    public ScriptTools(Consumer<Diagnostic> warnings, Sources sources) {
        this.warnings = warnings;
        this.sources = sources;
    }

    @Override
    public synchronized Program program(List<Path> files, Map<String, Long> constants) {
        Made made = made(files, constants);
        if (made.program().isEmpty()) {
            throw new InputException(made.messages());
        }
        made.messages().forEach(warnings);
        made.messages().clear();
        return made.program().get();
    }

    @Override
    public synchronized List<Path> inputs(List<Path> files, Map<String, Long> constants) {
        return made(files, constants).inputs();
    }

    @Override
    public synchronized void changed(Path file) {
        programs.values().removeIf(made -> made.inputs().stream().anyMatch(input -> FileIdentity.same(input, file)));
    }

    /** The C sources of a program that was built here. */
    public synchronized Optional<CompiledC> compiled(Program program) {
        return Optional.ofNullable(compiled.get(program));
    }

    /** A failure is not kept, as the file that it lacks may yet be saved. */
    private Made made(List<Path> files, Map<String, Long> constants) {
        Request request = new Request(List.copyOf(files), constants);
        Made made = programs.computeIfAbsent(request, unused -> load(files, constants));
        if (made.program().isEmpty()) {
            programs.remove(request);
        }
        return made;
    }

    private Made load(List<Path> files, Map<String, Long> constants) {
        Path first = files.get(0);
        List<Diagnostic> messages = new ArrayList<>();
        List<Path> inputs = new ArrayList<>(files);
        try {
            if (files.size() == 1 && StoredFiles.isProgram(first)) {
                if (!constants.isEmpty()) {
                    throw new InputException(first.toString(), "this program is built already, so -D cannot change it");
                }
                Program program = StoredFiles.program(first, refusal -> messages.add(aboutDebugFile(refusal)));
                inputs.addAll(StoredFiles.companions(first, program));
                return new Made(Optional.of(program), messages, inputs);
            }
            boolean whole = files.size() == 1 && Project.isProjectFile(first);
            Optional<Project> project =
                    whole ? Optional.of(Project.read(first, sources)) : Project.around(first, sources);
            project.ifPresent(found -> inputs.add(found.file()));
            BuildOptions options =
                    defining(project.map(Project::options).orElse(BuildOptions.DEFAULT), constants, first);
            Build build = Builder.build(whole ? project.orElseThrow().requireSources() : files, options, sources);
            build.program().ifPresent(program -> build.c().ifPresent(c -> compiled.put(program, c)));
            inputs.addAll(build.dependencies());
            messages.addAll(build.diagnostics());
            return new Made(build.program(), messages, inputs);
        } catch (InputException e) {
            return new Made(Optional.empty(), e.diagnostics(), inputs);
        }
    }

    private static BuildOptions defining(BuildOptions base, Map<String, Long> constants, Path file) {
        BuildOptions options = base;
        for (Map.Entry<String, Long> constant : constants.entrySet()) {
            try {
                options =
                        options.defining(constant.getKey(), constant.getValue().toString());
            } catch (IllegalArgumentException e) {
                throw new InputException(file.toString(), "-D " + constant.getKey() + ": " + e.getMessage());
            }
        }
        return options;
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
