package i750.editor;

import i750.assembler.index.Definition;
import i750.assembler.index.Reference;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names written in one source or one script, with its includes. */
final class NameTable {
    /** One name as one table knows it. */
    record Name(NameTable table, String id) {
        List<Reference> references() {
            return table.byId.getOrDefault(id, List.of());
        }

        List<Definition> definitions() {
            return table.definitions.getOrDefault(id, List.of());
        }

        /** The name that holds its real definition: another source's for an {@code .extern}, a program's for a script. */
        Name home() {
            Name imported = table.imports.get(id);
            if (imported != null) {
                return imported;
            }
            AssembledSource module = table.module;
            if (module == null || module.own(id).isPresent() || !module.shares(id)) {
                return this;
            }
            return module.unit.modules().stream()
                    .filter(other -> other.own(id).isPresent() && other.shares(id))
                    .map(other -> new Name(other.names, id))
                    .findFirst()
                    .orElse(this);
        }

        /** Its real definition or, failing that, its {@code .extern}. */
        Optional<Definition> definition() {
            return home().definitions().stream()
                    .min(Comparator.comparing(definition -> definition.kind() == Definition.Kind.EXTERN));
        }
    }

    /** Null for a script. */
    final @Nullable AssembledSource module;

    final List<Reference> references;

    /** For a script, the names of its programs that it uses, by its own ids. */
    final Map<String, Name> imports;

    private final Map<String, List<Definition>> definitions;
    private final Map<String, List<Reference>> byId;
    private final Map<Path, List<Reference>> byFile = new HashMap<>();

    NameTable(
            @Nullable AssembledSource module,
            List<Reference> references,
            List<Definition> definitions,
            Map<String, Name> imports,
            FileTexts texts) {
        this.module = module;
        this.references = references;
        this.imports = imports;
        this.definitions = definitions.stream().collect(Collectors.groupingBy(Definition::id));
        byId = references.stream().collect(Collectors.groupingBy(Reference::id));
        references.stream()
                .collect(Collectors.groupingBy(reference -> reference.span().file()))
                .forEach((file, found) -> byFile.put(texts.path(file), found));
    }

    List<Reference> in(Path file) {
        return byFile.getOrDefault(file, List.of());
    }

    /** The names that start nearest before a column and reach it. A macro's line can have one for each call. */
    List<Reference> at(Path file, int line, int column) {
        List<Reference> touching = in(file).stream()
                .filter(name -> name.span().line() == line
                        && name.span().column() <= column
                        && column <= name.span().endColumn())
                .toList();
        int start =
                touching.stream().mapToInt(name -> name.span().column()).max().orElse(0);
        return touching.stream().filter(name -> name.span().column() == start).toList();
    }

    Name name(Reference reference) {
        return new Name(this, reference.id());
    }
}
