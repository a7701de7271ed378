package i750.editor;

import i750.assembler.expand.ExpansionLog;
import i750.assembler.index.Definition;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Lexeme;
import i750.host.script.ScriptWords;
import i750.host.script.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Shows how the macro, directive or command on the cursor's line is written. */
final class Signatures {
    private static final Pattern PLACEHOLDER = Pattern.compile("[A-Z][A-Za-z=]*");

    private Signatures() {}

    static Optional<Signature> at(Workspace workspace, Cursor cursor) {
        return switch (workspace.texts.language(cursor.file())) {
            case MICROCODE -> microcode(workspace, cursor);
            case SCRIPT -> script(cursor);
            case PROJECT, C -> Optional.empty();
        };
    }

    private static Optional<Signature> microcode(Workspace workspace, Cursor cursor) {
        List<Lexeme> typed = PartialLine.statement(Lexeme.of(cursor.text().substring(0, cursor.offset())));
        if (typed.isEmpty()
                || typed.get(0).end() == cursor.offset()
                || typed.get(typed.size() - 1).kind() == Lexeme.Kind.COMMENT) {
            return Optional.empty();
        }
        int argument = PartialLine.clauses(typed).size() - 1;
        Directive directive = Directive.named(typed.get(0).text());
        if (directive != null) {
            List<String> parameters = placeholders(directive.usage());
            return parameters.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Signature(
                            directive.usage(), parameters, Math.min(argument, parameters.size() - 1), directive.doc()));
        }
        for (AssembledSource module : workspace.modules(cursor.file())) {
            ExpansionLog.Macro macro = module.macro(typed.get(0).text()).orElse(null);
            if (macro != null) {
                String comment = module.index.documentation(new Definition(
                        "",
                        macro.name().text(),
                        Definition.Kind.MACRO,
                        macro.name().span()));
                return Optional.of(new Signature(
                        macro.signature(),
                        macro.parameters().stream().map(Expr.Name::text).toList(),
                        argument,
                        Markdown.escape(comment)));
            }
            if (PartialLine.isSubroutine(typed) && PackedWords.isPacked(module, cursor.file(), cursor.line())) {
                String word = typed.get(0).text();
                String usage = word.equalsIgnoreCase("call") ? "call LABEL, REGISTER" : "return REGISTER";
                return Optional.of(new Signature(usage, placeholders(usage), argument, Docs.word(word)));
            }
        }
        return Optional.empty();
    }

    private static Optional<Signature> script(Cursor cursor) {
        List<Word> words = ScriptLine.wordsBefore(cursor);
        if (words.isEmpty()) {
            return Optional.empty();
        }
        return ScriptWords.continuations(words).stream()
                .min(Comparator.comparing(way -> way.next().isEmpty()))
                .map(way -> {
                    List<String> parameters = placeholders(way.command().syntax());
                    int active = way.next().stream()
                            .mapToInt(parameters::indexOf)
                            .filter(at -> at >= 0)
                            .findFirst()
                            .orElse(parameters.size());
                    return new Signature(
                            way.command().syntax(),
                            parameters,
                            active,
                            way.command().doc());
                });
    }

    private static List<String> placeholders(String usage) {
        return PLACEHOLDER.matcher(usage).results().map(MatchResult::group).toList();
    }
}
