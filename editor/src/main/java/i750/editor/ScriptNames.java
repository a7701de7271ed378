package i750.editor;

import i750.assembler.index.Definition;
import i750.assembler.index.Reference;
import i750.common.text.Span;
import i750.host.script.Script;
import i750.host.script.ScriptStatement;
import i750.host.script.ScriptWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the names in a script, and what each means: one of its own, or one of a program's. */
final class ScriptNames {
    private final CheckedScript owner;
    private final Script script;
    private final Set<Reference> references = new LinkedHashSet<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final Map<String, NameTable.Name> imports = new HashMap<>();

    ScriptNames(CheckedScript owner) {
        this.owner = owner;
        script = owner.script;
    }

    NameTable table(FileTexts texts) {
        script.definitions().forEach((name, statement) -> {
            Span span = statement.word("NAME").span();
            definitions.add(new Definition(name, name, Definition.Kind.CONSTANT, span));
            references.add(new Reference(name, span, true));
            read(statement, owner.allUnits());
        });
        for (Script.Case one : script.cases()) {
            List<ScriptStatement> naming = new ArrayList<>();
            List<BuiltProgram> programs = List.of();
            for (ScriptStatement statement : one.statements()) {
                read(statement, programs);
                if (statement.namesProgram()) {
                    naming.add(statement);
                    programs = owner.unitsOf(naming);
                }
            }
        }
        return new NameTable(null, List.copyOf(references), definitions, imports, texts);
    }

    private void read(ScriptStatement statement, List<BuiltProgram> programs) {
        ScriptWords.roles(statement).forEach((word, role) -> {
            if (role == ScriptWords.Role.VALUE) {
                String outer = "";
                for (Span atom : ScriptLine.atoms(word)) {
                    String text = atom.text();
                    if (script.definitions().containsKey(text)) {
                        references.add(new Reference(text, atom, false));
                    } else if (!ScriptLine.isNumber(text)) {
                        use(text.startsWith("@") ? outer + text : text, atom, programs);
                    }
                    outer = text;
                }
            } else if (role == ScriptWords.Role.OVERLAY
                    || (role == ScriptWords.Role.LOCATION && !ScriptWords.isLocation(word.text()))) {
                use(word.text(), word.span(), programs);
            }
        });
    }

    private void use(String id, Span span, List<BuiltProgram> programs) {
        for (BuiltProgram unit : programs) {
            Optional<AssembledSource> home = unit.modules().stream()
                    .filter(module -> module.own(id).isPresent())
                    .min(Comparator.comparing(module -> !module.shares(id)));
            if (home.isPresent()) {
                String own = id + " of " + home.get().assembly.source().name();
                imports.put(own, new NameTable.Name(home.get().names, id));
                references.add(new Reference(own, span, false));
                return;
            }
        }
        references.add(new Reference(id, span, false));
    }
}
