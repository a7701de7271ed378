package i750.editor;

import i750.assembler.index.Definition;
import i750.assembler.index.Reference;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.host.script.ScriptLiterals;
import i750.host.script.ScriptWords;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Definitions, references and links. */
final class Navigation {
    private Navigation() {}

    static Set<NameTable.Name> at(Workspace workspace, Cursor cursor) {
        Set<NameTable.Name> found = new LinkedHashSet<>();
        for (NameTable names : workspace.names(cursor.file())) {
            names.at(cursor.file(), cursor.line(), cursor.column())
                    .forEach(reference -> found.add(names.name(reference)));
        }
        return found;
    }

    static List<Span> definition(Workspace workspace, Cursor cursor) {
        Set<NameTable.Name> names = at(workspace, cursor);
        if (names.isEmpty()) {
            return links(workspace, cursor.file()).stream()
                    .filter(link -> cursor.isIn(link.span()))
                    .map(Link::target)
                    .toList();
        }
        return names.stream()
                .flatMap(name -> name
                        .definition()
                        .map(Definition::span)
                        .or(() -> inProject(workspace, name, cursor))
                        .or(() -> ChipRegisters.definition(name.id()))
                        .stream())
                .distinct()
                .toList();
    }

    /** Where a project file sets a name that no source defines. */
    private static Optional<Span> inProject(Workspace workspace, NameTable.Name name, Cursor cursor) {
        AssembledSource module = name.table().module;
        Stream<BuiltProgram> programs = module != null
                ? Stream.of(module.unit)
                : workspace.scripts(cursor.file()).stream()
                        .flatMap(script -> script.unitsAt(cursor.file(), cursor.line()).stream());
        return programs.flatMap(unit -> Stream.ofNullable(
                        workspace.projects.read(unit.plan.project()).defined().get(name.id())))
                .findFirst();
    }

    static List<Reference> highlights(Workspace workspace, Cursor cursor) {
        return references(workspace, at(workspace, cursor)).stream()
                .filter(reference ->
                        workspace.texts.path(reference.span().file()).equals(cursor.file()))
                .toList();
    }

    /** Each place once, by file and line. An {@code .extern} is a use of a name, if its definition is known. */
    static List<Reference> references(Workspace workspace, Set<NameTable.Name> names) {
        Map<Span, Reference> places =
                new TreeMap<>(Comparator.<Span, Path>comparing(span -> workspace.texts.path(span.file()))
                        .thenComparingInt(Span::line)
                        .thenComparingInt(Span::column));
        for (NameTable.Name name : names) {
            boolean isHome = name.home().equals(name);
            for (Reference reference : name.references()) {
                places.putIfAbsent(
                        reference.span(), new Reference(name.id(), reference.span(), reference.defines() && isHome));
            }
        }
        return List.copyOf(places.values());
    }

    /**
     * The name at the cursor, and all that must be spelt like it: by linkage, by a shared line, or in a script.
     *
     * @param doubt hears why there may be more
     */
    static Set<NameTable.Name> everywhere(Workspace workspace, Cursor cursor, Consumer<String> doubt) {
        workspace.catalogue.rescan();
        Set<NameTable.Name> found = at(workspace, cursor);
        Map<Path, List<NameTable>> readers = new HashMap<>();
        for (Deque<NameTable.Name> pending = new ArrayDeque<>(found); !pending.isEmpty(); ) {
            NameTable.Name name = pending.remove();
            List<NameTable.Name> joined = linked(name);
            joined.addAll(LooseExterns.joined(workspace, name, doubt));
            for (Reference reference : name.references()) {
                Span span = reference.span();
                Path file = workspace.texts.path(span.file());
                for (NameTable table :
                        readers.computeIfAbsent(file, unused -> readers(workspace, file, name.table()))) {
                    table.at(file, span.line(), span.column()).forEach(same -> joined.add(table.name(same)));
                    table.imports.forEach((id, imported) -> {
                        if (imported.definitions().stream()
                                .anyMatch(definition -> isSamePlace(workspace, definition.span(), span))) {
                            joined.add(new NameTable.Name(table, id));
                        }
                    });
                }
            }
            joined.stream().filter(found::add).forEach(pending::add);
        }
        return found;
    }

    private static boolean isSamePlace(Workspace workspace, Span one, Span other) {
        return one.line() == other.line()
                && one.column() == other.column()
                && workspace.texts.path(one.file()).equals(workspace.texts.path(other.file()));
    }

    private static List<NameTable.Name> linked(NameTable.Name name) {
        List<NameTable.Name> linked = new ArrayList<>(List.of(name.home()));
        AssembledSource module = name.table().module;
        if (module != null && module.shares(name.id())) {
            module.unit.modules().stream()
                    .filter(other -> other.shares(name.id()))
                    .forEach(other -> linked.add(new NameTable.Name(other.names, name.id())));
        }
        return linked;
    }

    /** Every table that has the lines of {@code file} or the names of its programs. A built-in one stays in its build. */
    private static List<NameTable> readers(Workspace workspace, Path file, NameTable from) {
        if (workspace.texts.language(file) == Language.SCRIPT) {
            return workspace.names(file);
        }
        List<BuiltProgram> units = workspace.texts.isBuiltIn(file) && from.module != null
                ? List.of(from.module.unit)
                : workspace.allUnits(file);
        List<NameTable> tables = new ArrayList<>();
        units.forEach(unit -> unit.modules().forEach(module -> tables.add(module.names)));
        workspace.loaders(units).forEach(script -> tables.addAll(workspace.names(script)));
        return tables;
    }

    static List<Link> links(Workspace workspace, Path file) {
        return switch (workspace.texts.language(file)) {
            case MICROCODE -> includes(workspace, file);
            case SCRIPT -> inputs(workspace.texts, file);
            case PROJECT, C -> List.of();
        };
    }

    private static List<Link> includes(Workspace workspace, Path file) {
        return workspace.modules(file).stream()
                .flatMap(module -> module.index.includes().stream())
                .filter(link -> workspace.texts.path(link.span().file()).equals(file))
                .map(link -> new Link(link.span(), Span.wholeFile(link.file())))
                .distinct()
                .toList();
    }

    private static List<Link> inputs(FileTexts texts, Path script) {
        List<Link> links = new ArrayList<>();
        Source source = texts.read(script);
        for (int line = 1; line <= source.lineCount(); line++) {
            ScriptLine.of(source, line)
                    .statement()
                    .map(ScriptWords::roles)
                    .orElse(Map.of())
                    .forEach((word, role) -> {
                        if (role == ScriptWords.Role.INPUT || role == ScriptWords.Role.PROGRAM) {
                            Path target = texts.asNamed(ScriptLiterals.input(word));
                            if (texts.exists(target)) {
                                links.add(new Link(word.span(), Span.wholeFile(target.toString())));
                            }
                        }
                    });
        }
        return links;
    }
}
