package i750.toolchain.build;

import i750.assembler.pack.PackMode;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.compiler.Optimisation;
import i750.isa.Format;
import i750.linker.emit.OutputFormat;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads {@code i750.toml}. The TOML library is loaded only with this class. */
final class ProjectReader {
    private static final long VERSION = 1;
    private static final List<String> KEYS = List.of(
            "version",
            "sources",
            "include",
            "format",
            "pack",
            "optimise",
            "warnings",
            "output",
            "emit",
            "listing",
            "map",
            "defines");

    private final Path file;
    private final Source source;
    private final Source tidy;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Path> sources = new ArrayList<>();
    private final Map<String, Span> defined = new HashMap<>();
    private BuildOptions options = BuildOptions.DEFAULT;
    private OutputFormat emit = OutputFormat.BIN;
    private @Nullable Path output;
    private @Nullable Path listing;
    private @Nullable Path map;

    private ProjectReader(Path file, Source source) {
        this.file = file;
        this.source = source;
        tidy = new Source(source.name(), TomlText.tidy(source));
    }

    static Project read(Path file, Source source) {
        return new ProjectReader(file, source).project();
    }

    private Project project() {
        TomlParseResult toml = Toml.parse(tidy.text());
        int lastLine = 0;
        for (TomlParseError error : toml.errors()) {
            if (error.position().line() != lastLine) {
                String message = Objects.requireNonNullElse(error.getMessage(), "");
                errors.add(Diagnostic.error(span(error.position(), 1), "this is not valid TOML: " + message));
            }
            lastLine = error.position().line();
        }
        if (errors.isEmpty()) {
            for (String key : inOrder(toml)) {
                Span place = span(toml.inputPositionOf(List.of(key)), key.length());
                try {
                    set(key.toLowerCase(Locale.ROOT), Objects.requireNonNull(toml.get(List.of(key))), place);
                } catch (IllegalArgumentException e) {
                    errors.add(Diagnostic.error(place, key + ": " + e.getMessage()));
                }
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        Path first = sources.isEmpty() ? file : sources.get(0);
        return new Project(
                file,
                sources,
                options,
                new Outputs(
                        output != null ? output : StoredFiles.withExtension(first, emit.extension()),
                        emit,
                        listing,
                        map,
                        null),
                Map.copyOf(defined));
    }

    private static List<String> inOrder(TomlTable table) {
        return table.keySet().stream()
                .sorted(Comparator.comparingInt(key -> Objects.requireNonNull(table.inputPositionOf(List.of(key)))
                        .line()))
                .toList();
    }

    private void set(String key, Object value, Span place) {
        switch (key) {
            case "version" -> {
                if (!(value instanceof Long)) {
                    throw new IllegalArgumentException(
                            "this must be a whole number without quotes, such as " + VERSION);
                }
                if (!value.equals(VERSION)) {
                    throw new IllegalArgumentException("this i750 reads project files of version " + VERSION);
                }
            }
            case "sources" -> sources(texts(value), place);
            case "include" ->
                options =
                        options.including(texts(value).stream().map(this::path).toList());
            case "format" -> options = options.with(choice(Format.values(), text(value)));
            case "pack" -> {
                if (!(value instanceof Boolean packs)) {
                    throw new IllegalArgumentException("this must be true or false, without quotes");
                }
                options = options.with(packs ? PackMode.FULL : PackMode.NONE);
            }
            case "optimise" ->
                options = options.with(Optimisation.spelt(value.toString())
                        .orElseThrow(() -> new IllegalArgumentException(
                                "this must be \"2\" for speed, \"s\" for size, or \"0\"")));
            case "warnings" ->
                texts(value)
                        .forEach(flag ->
                                options = options.with(options.warnings().with(flag)));
            case "output" -> output = path(text(value));
            case "emit" -> emit = choice(OutputFormat.values(), text(value));
            case "listing" -> listing = path(text(value));
            case "map" -> map = path(text(value));
            case "defines" -> defines(value);
            default ->
                errors.add(Diagnostic.error(place, "a project has no setting " + key)
                        .withHelp("the settings are " + String.join(", ", KEYS))
                        .suggesting(KEYS));
        }
    }

    private void sources(List<String> names, Span key) {
        List<SourceList.Entry> entries = new ArrayList<>(options.listed().entries());
        Span place = key;
        for (String name : names) {
            Path path = path(name);
            place = quoted(name, place);
            sources.add(path);
            entries.add(new SourceList.Entry(path, place));
        }
        options = options.with(new SourceList(entries));
    }

    /** Where {@code text} next stands in quotes. The library places an array's element at the blanks before it. */
    private Span quoted(String text, Span after) {
        for (int line = Math.max(1, after.line()); line <= tidy.lineCount(); line++) {
            int from = line == after.line() ? after.endColumn() : 0;
            int at = tidy.line(line).replace('\'', '"').indexOf('"' + text.replace('\'', '"') + '"', from);
            if (at >= 0) {
                return source.span(line, at + 1, at + 1 + text.length());
            }
        }
        return after;
    }

    private void defines(Object value) {
        if (!(value instanceof TomlTable table)) {
            throw new IllegalArgumentException("write a [defines] table, with NAME = VALUE on each line");
        }
        for (String name : inOrder(table)) {
            Object given = table.get(List.of(name));
            Span place = span(table.inputPositionOf(List.of(name)), name.length());
            defined.put(name, place);
            try {
                if (given instanceof Boolean on) {
                    options = options.defining(name, on ? "1" : "0");
                } else if (given instanceof Long || (given instanceof String && !KEYS.contains(name))) {
                    options = options.defining(name, given.toString());
                } else {
                    throw new IllegalArgumentException(
                            KEYS.contains(name)
                                    ? "settings go above the [defines] table"
                                    : "a define is a whole number, true, false or an expression in quotes");
                }
            } catch (IllegalArgumentException e) {
                errors.add(Diagnostic.error(place, name + ": " + e.getMessage()));
            }
        }
    }

    private static String text(Object value) {
        if (value instanceof String text) {
            return text;
        }
        throw new IllegalArgumentException("this must be text in quotes");
    }

    private static List<String> texts(Object value) {
        return value instanceof TomlArray array
                ? array.toList().stream().map(ProjectReader::text).toList()
                : List.of(text(value));
    }

    private static <E extends Enum<E>> E choice(E[] choices, String name) {
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("this must be one of "
                        + Arrays.toString(choices).toLowerCase(Locale.ROOT) + ", not \"" + name + "\""));
    }

    private Path path(String name) {
        try {
            return file.resolveSibling(name.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("this system cannot have a file named " + name, e);
        }
    }

    private Span span(@Nullable TomlPosition position, int length) {
        if (position == null || position.line() > source.lineCount()) {
            return Span.wholeFile(source.name());
        }
        return source.span(position.line(), position.column() - 1, position.column() - 1 + length);
    }
}
