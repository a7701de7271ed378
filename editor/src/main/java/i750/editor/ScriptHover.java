package i750.editor;

import i750.common.text.Span;
import i750.host.script.ScriptCommand;
import i750.host.script.ScriptCommands;
import i750.host.script.ScriptStatement;
import i750.host.script.ScriptWords;
import i750.host.script.Word;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.isa.registers.PbRegisters;
import i750.isa.registers.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Explains what is under the cursor in a script: a command, a register, a name or a value. */
final class ScriptHover {
    private final CheckedScript script;
    private final Cursor cursor;
    private final List<Hover.Block> blocks = new ArrayList<>();

    private ScriptHover(CheckedScript script, Cursor cursor) {
        this.script = script;
        this.cursor = cursor;
    }

    static Optional<Hover> at(Workspace workspace, Cursor cursor) {
        ScriptHover hover = new ScriptHover(workspace.scripts(cursor.file()).get(0), cursor);
        ScriptLine line = ScriptLine.of(cursor.source(), cursor.line());
        Optional<Span> span =
                line.statement().isPresent() ? hover.statement(line.statement().get()) : hover.broken(line.words());
        return span.filter(unused -> !hover.blocks.isEmpty()).map(place -> new Hover(place, hover.blocks));
    }

    private Optional<Span> broken(List<Word> words) {
        if (words.isEmpty() || !cursor.isIn(words.get(0).span())) {
            return Optional.empty();
        }
        ScriptCommands.named(words.get(0).text().toLowerCase(Locale.ROOT)).forEach(this::command);
        return Optional.of(words.get(0).span());
    }

    private Optional<Span> statement(ScriptStatement statement) {
        Map<Word, ScriptWords.Role> roles = ScriptWords.roles(statement);
        List<Word> words = List.copyOf(roles.keySet());
        for (int at = 0; at < words.size(); at++) {
            Word word = words.get(at);
            if (cursor.isIn(word.span())) {
                switch (Objects.requireNonNull(roles.get(word))) {
                    case KEYWORD -> command(statement.command());
                    case LOCATION, SETTING, OVERLAY -> location(word);
                    case DEFINITION -> value(word);
                    case VALUE -> {
                        value(word);
                        target(words, at)
                                .ifPresent(register -> script.value(word)
                                        .ifPresent(bits ->
                                                blocks.addAll(FieldTables.register(register, register.name(), bits))));
                    }
                    default -> {}
                }
                return Optional.of(word.span());
            }
        }
        return Optional.empty();
    }

    private void command(ScriptCommand command) {
        blocks.add(new Hover.Code(command.syntax()));
        blocks.add(new Hover.Prose(command.doc()));
    }

    private void location(Word word) {
        Optional<Operand> operand = Operand.named(word.text());
        Optional<Register> register = ChipRegisters.named(word.text());
        String prose = operand.map(found -> Docs.operand(found, Format.PB))
                .or(() -> register.map(found -> found.doc() + "\n\n" + Docs.evidence(found.evidence())))
                .orElse(Docs.location(word.text()));
        if (!name() && !prose.isEmpty()) {
            blocks.add(new Hover.Code(word.text()));
            blocks.add(new Hover.Prose(prose));
        }
    }

    private void value(Word word) {
        if (!name()) {
            ScriptLine.atoms(word).stream()
                    .filter(cursor::isIn)
                    .flatMap(atom -> ChipRegisters.constant(atom.text()).stream())
                    .forEach(constant -> {
                        blocks.add(new Hover.Code(constant.name() + " = " + Numbers.hex(constant.value())));
                        blocks.add(new Hover.Prose(constant.documentation() + "\n\n"
                                + Docs.evidence(constant.register().evidence())));
                    });
        }
        script.value(word)
                .ifPresent(value ->
                        blocks.add(new Hover.Prose(Markdown.code(word.text()) + " is " + Docs.number(value) + ".")));
    }

    /** Explains the script's or a program's name at the cursor, if there is one. */
    private boolean name() {
        NameTable names = script.names();
        names.at(cursor.file(), cursor.line(), cursor.column()).stream()
                .findFirst()
                .ifPresent(reference -> blocks.addAll(Docs.name(names.name(reference))));
        return !blocks.isEmpty();
    }

    /** The register that the value at {@code at} goes to: the name of its pair, or the address of a bus write. */
    private Optional<Register> target(List<Word> words, int at) {
        if (at >= 2 && words.get(at - 1).text().endsWith("=")) {
            String name = words.get(at - 2).text();
            return Operand.named(name).flatMap(PbRegisters::of).or(() -> ChipRegisters.named(name));
        }
        boolean written =
                at == 2 && words.get(0).text().toLowerCase(Locale.ROOT).startsWith("write");
        return written
                ? ChipRegisters.named(words.get(1).text())
                        .or(() -> ChipRegisters.at(script.value(words.get(1)).orElse(-1)))
                : Optional.empty();
    }
}
