package i750.editor;

import i750.assembler.Assembly;
import i750.assembler.index.Definition;
import i750.assembler.index.Reference;
import i750.assembler.pack.PackMode;
import i750.assembler.syntax.Reserved;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.host.script.ScriptWords;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renames a symbol, macro or parameter wherever it is written, unless some name would then mean something else. */
final class Rename {
    private static final Pattern NAME = Pattern.compile("@?[A-Za-z_]\\w*");

    final Span target;

    private final Workspace workspace;
    private final Set<NameTable.Name> names;
    private final List<Reference> references;

    /** Throws a {@link Refusal} if nothing at the cursor can be renamed. */
    Rename(Workspace workspace, Cursor cursor) {
        this.workspace = workspace;
        target = workspace.names(cursor.file()).stream()
                .flatMap(table -> table.at(cursor.file(), cursor.line(), cursor.column()).stream())
                .findFirst()
                .orElseThrow(() -> new Refusal("there is no symbol, macro or parameter here to rename"))
                .span();
        names = Navigation.everywhere(workspace, cursor, doubt -> {
            throw new Refusal(doubt);
        });
        references = Navigation.references(workspace, names);
        if (references.stream().anyMatch(reference -> workspace.texts.isBuiltIn(path(reference.span())))) {
            throw new Refusal(target.text() + " is built in, and cannot be renamed");
        }
        if (modules().anyMatch(module -> module.unit.options.defines().containsKey(target.text()))) {
            throw new Refusal(target.text() + " is set in " + Project.FILE_NAME + "; rename it there by hand");
        }
        Pattern word = Pattern.compile("\\b" + Pattern.quote(target.text()) + "\\b");
        modules()
                .filter(module -> module.shares(target.text()))
                .flatMap(module -> module.unit.build.dependencies().stream())
                .filter(file -> Language.of(file) == Language.C
                        && word.matcher(workspace.texts.read(file).text()).find())
                .findFirst()
                .ifPresent(file -> {
                    throw new Refusal(
                            target.text() + " is also in " + file.getFileName() + ", and C cannot be renamed here");
                });
        if (names.stream().allMatch(name -> name.definitions().isEmpty())) {
            throw new Refusal(target.text() + " is not defined in any of your files");
        }
    }

    List<Edit> to(String wanted) {
        boolean local = target.text().startsWith("@");
        String name = local && !wanted.startsWith("@") ? "@" + wanted : wanted;
        if (!NAME.matcher(name).matches()) {
            throw new Refusal("a name has letters, digits and _, and does not start with a digit");
        }
        if (!local && name.startsWith("@")) {
            throw new Refusal("only a local name starts with @, and " + target.text() + " is not one");
        }
        Reserved reserved = Reserved.of(name);
        if (reserved != null) {
            throw new Refusal(name + " is reserved: it is " + reserved.kind().description());
        }
        if (name.equals(target.text())) {
            return List.of();
        }
        List<Edit> edits = references.stream()
                .map(reference -> Edit.of(path(reference.span()), reference.span(), name))
                .toList();
        names.forEach(one -> checkOutside(one, name));
        Map<Path, String> changed = new HashMap<>();
        edits.stream()
                .collect(Collectors.groupingBy(Edit::file))
                .forEach((file, own) ->
                        changed.put(file, Edit.apply(workspace.texts.read(file).text(), own)));
        modules()
                .forEach(module -> checkInside(
                        module, name, workspace.texts.sources(changed).packing(PackMode.DRAFT)));
        return edits;
    }

    /** Looks for the new name where assembling one source would not find it. */
    private void checkOutside(NameTable.Name renamed, String name) {
        AssembledSource module = renamed.table().module;
        if (module == null) {
            boolean isAlias = renamed.definition()
                    .filter(found -> found.kind() == Definition.Kind.REGISTER)
                    .isPresent();
            if (isAlias && ScriptWords.isLocation(name)) {
                throw new Refusal("in a script, " + name + " already names a part of the board");
            }
            if (!name.startsWith("@")
                    && renamed.table().references.stream()
                            .anyMatch(other -> other.span().text().equals(name))) {
                throw collision(renamed.table(), name);
            }
        } else if (module.unit.options.defines().containsKey(name)) {
            throw new Refusal(name + " is already defined in " + Project.FILE_NAME);
        } else if (module.shares(renamed.id())) {
            for (AssembledSource other : module.unit.modules()) {
                if (other.shares(name)) {
                    throw collision(other.names, name);
                }
            }
        }
    }

    /** Assembles the edited text. Its names have to fall into the same groups, with no more mistakes. */
    private void checkInside(AssembledSource module, String name, Sources edited) {
        Path source = Path.of(module.assembly.source().name());
        for (Assembly trial :
                Builder.assemble(List.of(source), module.unit.options, edited).assemblies()) {
            if (!groups(trial.index().references()).equals(groups(module.names.references))) {
                throw collision(module.names, name);
            }
            if (trial.errors().size() > module.assembly.errors().size()) {
                Diagnostic error = trial.errors().stream()
                        .min(Comparator.comparing(one -> module.assembly.errors().stream()
                                .anyMatch(old -> old.span().line() == one.span().line()
                                        && old.span().file().equals(one.span().file()))))
                        .orElseThrow();
                throw new Refusal("that would be a mistake at " + place(error.span()) + ": " + error.message());
            }
        }
    }

    /** For each reference, the number of the first one with the same meaning. */
    private static List<Integer> groups(List<Reference> references) {
        Map<String, Integer> numbers = new HashMap<>();
        List<Integer> groups = new ArrayList<>();
        for (Reference reference : references) {
            groups.add(numbers.computeIfAbsent(reference.id(), unused -> groups.size()));
        }
        return groups;
    }

    private Refusal collision(NameTable table, String name) {
        return table.references.stream()
                .filter(other -> other.span().text().equals(name))
                .min(Comparator.<Reference, Boolean>comparing(other -> !other.defines())
                        .thenComparingInt(other -> Math.abs(other.span().line() - target.line())))
                .map(other -> new Refusal(
                        name + " is already " + (other.defines() ? "defined" : "used") + " at " + place(other.span())))
                .orElse(new Refusal(name + " already has a meaning here"));
    }

    private String place(Span span) {
        return path(span).getFileName() + ":" + span.line();
    }

    private Stream<AssembledSource> modules() {
        return names.stream()
                .flatMap(name -> Stream.ofNullable(name.table().module))
                .distinct();
    }

    private Path path(Span span) {
        return workspace.texts.path(span.file());
    }
}
