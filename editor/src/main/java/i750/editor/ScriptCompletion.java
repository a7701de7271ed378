package i750.editor;

import i750.assembler.index.Definition;
import i750.assembler.library.Library;
import i750.common.file.InputFiles;
import i750.host.script.ScriptCommand;
import i750.host.script.ScriptCommands;
import i750.host.script.ScriptWords;
import i750.host.script.Word;
import i750.isa.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Completes a script from the forms of its commands. */
final class ScriptCompletion {
    private static final Pattern SETTING_VALUE = Pattern.compile("=\\h*$");

    private final CheckedScript script;
    private final Cursor cursor;
    private final Offers offers;

    private ScriptCompletion(CheckedScript script, Cursor cursor, int start) {
        this.script = script;
        this.cursor = cursor;
        offers = new Offers(cursor.span(start, cursor.offset()));
    }

    static List<Completion> at(Workspace workspace, Cursor cursor) {
        String before = cursor.text().substring(0, cursor.offset());
        if (!ScriptLine.commentOf(before).isEmpty()) {
            return List.of();
        }
        List<Word> words = ScriptLine.wordsBefore(cursor);
        int wordStart = words.isEmpty() ? 0 : words.get(words.size() - 1).span().endColumn() - 1;
        String current = before.substring(wordStart).stripLeading();
        boolean inValue = !current.startsWith("\"")
                && (current.contains("=")
                        || current.contains("(")
                        || SETTING_VALUE.matcher(before.substring(0, wordStart)).find());
        int start = before.length();
        while (start > before.length() - current.length()
                && (inValue
                        ? PartialLine.isLetter(before.charAt(start - 1)) || before.charAt(start - 1) == '@'
                        : "/\\\"".indexOf(before.charAt(start - 1)) < 0)) {
            start--;
        }
        ScriptCompletion completion =
                new ScriptCompletion(workspace.scripts(cursor.file()).get(0), cursor, start);
        if (words.isEmpty()) {
            completion.commands();
        } else if (inValue) {
            completion.values();
        } else {
            String below =
                    before.substring(before.length() - current.length(), start).replace("\"", "");
            ScriptWords.continuations(words)
                    .forEach(way -> way.next().forEach(next -> completion.offer(way.command(), next, below)));
        }
        return completion.offers.best();
    }

    private void commands() {
        for (String name : ScriptCommands.names()) {
            List<ScriptCommand> forms = ScriptCommands.named(name);
            String all =
                    forms.stream().map(form -> Markdown.code(form.syntax())).collect(Collectors.joining("\n\n"));
            offers.add(
                    name,
                    Kind.DIRECTIVE,
                    forms.size() == 1 ? forms.get(0).syntax() : forms.size() + " forms",
                    forms.size() == 1 ? forms.get(0).doc() : all);
        }
    }

    private void offer(ScriptCommand command, String next, String below) {
        Path folder = cursor.path().resolveSibling("");
        switch (ScriptWords.role(command, next)) {
            case KEYWORD -> offers.add(next, Kind.KEYWORD, command.syntax(), command.doc());
            case VALUE -> {
                if (next.equals("LABEL")) {
                    symbols(kind -> kind == Definition.Kind.LABEL);
                } else {
                    values();
                }
            }
            case LOCATION -> {
                symbols(kind -> kind == Definition.Kind.REGISTER);
                ScriptWords.locations().forEach(name -> offers.add(name, Kind.OPERAND, "", Docs.location(name)));
            }
            case OVERLAY -> symbols(kind -> kind == Definition.Kind.OVERLAY);
            case PROGRAM ->
                offers.addFiles(
                        folder,
                        below,
                        file -> InputFiles.hasExtension(file, ".uc")
                                || InputFiles.hasExtension(file, ".bin")
                                || Language.of(file) == Language.PROJECT);
            case INPUT ->
                offers.addFiles(
                        folder,
                        below,
                        file -> !file.equals(cursor.path())
                                && (Language.of(file) == Language.SCRIPT)
                                        == command.names().contains("include"));
            default -> {}
        }
    }

    private void values() {
        script.script
                .definitions()
                .keySet()
                .forEach(name -> offers.add(name, new NameTable.Name(script.names(), name)));
        symbols(kind -> kind != Definition.Kind.REGISTER);
        ChipRegisters.constants().stream()
                .filter(constant -> offers.wants(constant.name()))
                .forEach(constant -> offers.add(
                        constant.name(), Kind.CONSTANT, Numbers.hex(constant.value()), constant.documentation()));
    }

    /** A program's names as scripts write them: a local label after its outer one. Those of macros have no such name. */
    private void symbols(Predicate<Definition.Kind> wanted) {
        for (BuiltProgram unit : script.unitsAt(cursor.file(), cursor.line())) {
            for (AssembledSource module : unit.modules()) {
                module.index.definitions().stream()
                        .filter(name -> wanted.test(name.kind())
                                && name.id().matches("[\\w@]+")
                                && !Library.holds(name.span().file()))
                        .forEach(name -> offers.add(name.id(), new NameTable.Name(module.names, name.id())));
            }
        }
    }
}
