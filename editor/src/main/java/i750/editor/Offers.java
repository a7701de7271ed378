package i750.editor;

import i750.assembler.index.Definition;
import i750.assembler.syntax.Reserved;
import i750.common.text.Span;
import i750.isa.Format;
import i750.isa.Operand;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** Gathers the completions that match what has been typed. */
final class Offers {
    private final Span typed;
    private final String text;
    private final Map<String, Completion> found = new LinkedHashMap<>();

    Offers(Span typed) {
        this.typed = typed;
        text = typed.text();
    }

    /** Asked first where working out an offer costs something. */
    boolean wants(String name) {
        return !found.containsKey(name) && Matching.matches(name, text);
    }

    void add(String name, Kind kind, String detail, String documentation) {
        if (wants(name)) {
            found.put(name, new Completion(name, kind, detail, documentation, typed));
        }
    }

    /** Offers a name with its comment, which for an {@code .extern} is in another file. */
    void add(String written, NameTable.Name name) {
        Definition definition = wants(written) ? name.definition().orElse(null) : null;
        AssembledSource home = name.home().table().module;
        if (definition != null) {
            Language language = home == null ? Language.SCRIPT : Language.MICROCODE;
            String detail = switch (definition.kind()) {
                case CONSTANT, REGISTER, MACRO ->
                    Docs.withoutComment(definition.span().lineText(), language);
                default -> definition.kind().name().toLowerCase(Locale.ROOT);
            };
            add(
                    written,
                    Kind.of(definition.kind()),
                    detail,
                    home == null ? "" : Markdown.escape(home.index.documentation(definition)));
        }
    }

    void addName(AssembledSource module, Definition definition) {
        add(definition.name(), new NameTable.Name(module.names, definition.id()));
    }

    void addOperands(Format format, Predicate<Operand> suitable) {
        for (Reserved word : Reserved.all()) {
            Operand operand = word.operand();
            if (operand != null && wants(word.spelling()) && suitable.test(operand)) {
                add(word.spelling(), Kind.OPERAND, Docs.buses(operand, format), Docs.operand(operand, format));
            }
        }
    }

    /** Offers the constants that the project file sets. */
    void addDefines(AssembledSource module, Predicate<Long> suitable) {
        module.unit.options.defines().forEach((name, value) -> {
            if (suitable.test(value)) {
                add(name, Kind.CONSTANT, Docs.number(value), "");
            }
        });
    }

    void addFunctions(String... names) {
        for (String name : names) {
            add(name, Kind.FUNCTION, "function", Docs.word(name));
        }
    }

    /** Offers the folders in {@code folder}, and those of its files that are {@code suitable}. */
    void addFiles(Path folder, String below, Predicate<Path> suitable) {
        try {
            for (Path path : Catalogue.list(folder.resolve(below.replace('\\', '/')))) {
                String name = String.valueOf(path.getFileName());
                if (!name.startsWith(".") && Files.isDirectory(path)) {
                    add(name + "/", Kind.FOLDER, "", "");
                } else if (!name.startsWith(".") && suitable.test(FileTexts.plain(path))) {
                    add(name, Kind.FILE, "", "");
                }
            }
        } catch (InvalidPathException notAFolder) {
            // Then nothing is in it.
        }
    }

    List<Completion> best() {
        return Matching.best(List.copyOf(found.values()), Completion::text, text);
    }
}
