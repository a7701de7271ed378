package i750.host.script;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.isa.Operand;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads a script and its includes into cases. It reports every line that is wrong, and keeps the rest. */
public final class ScriptReader {
    static final int MAX_ERRORS = 100;
    static final int MAX_INCLUDE_DEPTH = 16;
    static final int MAX_WORDS = 500_000;
    static final int MAX_CHARACTERS = 16 << 20;

    /** What a file counts for beside its text, so that including empty files has a limit too. */
    private static final int FILE_CHARACTERS = 1024;

    static final ScriptCommand TEST = directive(
            "test NAME",
            "Starts a case on a fresh board: the PB halted in PB format, with every register, latch and memory byte"
                    + " zero, and the other chips in reset. NAME is the rest of the line.");
    static final ScriptCommand INCLUDE = directive("include PATH", "Reads another script's lines here.");
    static final ScriptCommand DEFINE =
            directive("define NAME VALUE", "Names a number for the whole script. It is worked out where it is used.");

    private final Function<Path, Source> files;
    private final List<Script.Case> cases = new ArrayList<>();
    private final Map<String, ScriptStatement> definitions = new LinkedHashMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Set<Path> read = new LinkedHashSet<>();
    private final Deque<ScriptStatement> includes = new ArrayDeque<>();
    private long words;
    private long characters;
    private boolean stopped;

    private ScriptReader(Function<Path, Source> files) {
        this.files = files;
    }

    /** {@code files} gives an included file's text, or throws {@link InputException}. */
    public static Script read(Source source, Function<Path, Source> files) {
        ScriptReader reader = new ScriptReader(files);
        reader.readLines(source);
        List<Script.Case> cases = reader.expandedCases();
        return new Script(source.name(), cases, reader.definitions, List.copyOf(reader.read), reader.errors);
    }

    static ScriptCommand directive(String syntax, String doc) {
        return new ScriptCommand(syntax, doc, call -> {
            throw new IllegalStateException(syntax + " is done while reading");
        });
    }

    private List<Script.Case> expandedCases() {
        List<Script.Case> all = new ArrayList<>();
        long commands = 0;
        for (Script.Case written : cases) {
            try {
                List<Script.Case> made = CaseLoops.expand(written, definitions);
                commands += (long) made.size() * (made.get(0).statements().size() + 1);
                if (commands > MAX_WORDS) {
                    stop(written.span(), "a script's `for` lines make at most 500,000 commands");
                    break;
                }
                all.addAll(made);
            } catch (InputException e) {
                errors.addAll(e.diagnostics());
            }
        }
        return all;
    }

    private void readLines(Source source) {
        try {
            read.add(Path.of(source.name()));
        } catch (InvalidPathException notOnDisk) {
            // An editor's buffer can have any name.
        }
        characters += source.text().length() + FILE_CHARACTERS;
        Optional<Diagnostic> nul = source.strayNul();
        if (nul.isPresent()) {
            fail(nul.get());
            return;
        }
        for (int line = 1; line <= source.lineCount() && !stopped; line++) {
            try {
                List<Word> found = Lexer.words(source, line);
                words += found.size();
                if (words > MAX_WORDS || characters > MAX_CHARACTERS) {
                    stop(source.span(line, 0, 0), "a script with its includes has at most 500,000 words and 16 MB");
                } else if (!found.isEmpty()) {
                    add(StatementParser.of(found, definitions.keySet()));
                }
            } catch (InputException e) {
                e.diagnostics().forEach(this::fail);
            }
        }
    }

    private void add(ScriptStatement statement) {
        if (statement.is("test")) {
            cases.add(new Script.Case(statement.word("NAME").text(), statement.span(), new ArrayList<>(), Map.of()));
        } else if (statement.is("include")) {
            include(statement);
        } else if (statement.is("define")) {
            define(statement);
        } else {
            if (cases.isEmpty()) {
                cases.add(new Script.Case("", statement.span(), new ArrayList<>(), Map.of()));
            }
            List<ScriptStatement> earlier = cases.get(cases.size() - 1).statements();
            if (statement.is("reference")
                    && (earlier.isEmpty() || !earlier.get(earlier.size() - 1).storesProgram())) {
                throw new InputException(
                        statement.span(),
                        "`reference` comes straight after the `load` or `vram ADDR program` that it stands in for");
            }
            earlier.add(statement);
        }
    }

    static void checkName(Word name) {
        if (!ScriptLiterals.isName(name)) {
            throw name.error("a name starts with a letter, and goes on with letters, digits and underscores");
        }
        if (Operand.named(name.text()).isPresent() || name.text().matches("(?i)a|b|carry|overflow|sign|zero|lsb|msb")) {
            throw name.error(name.text() + " is reserved in any case, for a register or a condition");
        }
    }

    private void define(ScriptStatement statement) {
        Word name = statement.word("NAME");
        checkName(name);
        ScriptStatement earlier = definitions.putIfAbsent(name.text(), statement);
        if (earlier != null
                && !earlier.word("VALUE").text().equals(statement.word("VALUE").text())) {
            fail(Diagnostic.error(name.span(), name.text() + " already has another value")
                    .withNote(earlier.span(), "it is defined here"));
        }
    }

    private void include(ScriptStatement statement) {
        Word path = statement.word("PATH");
        if (includes.stream().anyMatch(outer -> outer.span().equals(statement.span()))) {
            stop(path.span(), "this script includes itself");
        } else if (includes.size() == MAX_INCLUDE_DEPTH) {
            stop(path.span(), "includes nest at most " + MAX_INCLUDE_DEPTH + " deep");
        } else {
            Source source = FileFaults.blaming(
                    path.span(), () -> files.apply(ScriptLiterals.input(path).normalize()));
            includes.push(statement);
            readLines(source);
            includes.pop();
        }
    }

    private void stop(Span place, String message) {
        errors.add(Diagnostic.error(place, message));
        stopped = true;
    }

    private void fail(Diagnostic error) {
        Diagnostic explained = error;
        for (ScriptStatement outer : includes) {
            explained = explained.withNote(outer.span(), "in the file included here");
        }
        errors.add(explained);
        if (errors.size() == MAX_ERRORS) {
            stop(Span.wholeFile(error.span().file()), "stopped after " + MAX_ERRORS + " errors");
        }
    }
}
