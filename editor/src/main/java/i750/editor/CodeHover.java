package i750.editor;

import i750.assembler.index.Reference;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Lexeme;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.Reserved;
import i750.assembler.syntax.Statement;
import i750.common.text.Span;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.isa.registers.PbRegisters;
import i750.isa.registers.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** Explains what is under the cursor in microcode: a word of the language, a name, a constant, or else the line. */
final class CodeHover {
    /** The most lines of an expansion that are shown. */
    private static final int LONGEST_EXPANSION = 40;

    private final Cursor cursor;
    private final AssembledSource module;
    private final String file;
    private final List<Hover.Block> blocks = new ArrayList<>();

    private CodeHover(Cursor cursor, AssembledSource module) {
        this.cursor = cursor;
        this.module = module;
        file = module.nameOf(cursor.file());
    }

    static Optional<Hover> at(Workspace workspace, Cursor cursor) {
        return workspace.module(cursor.file()).flatMap(module -> new CodeHover(cursor, module).hover());
    }

    private Optional<Hover> hover() {
        Lexeme lexeme = Lexeme.of(cursor.text()).stream()
                .filter(one -> one.start() <= cursor.offset() && cursor.offset() < one.end())
                .findFirst()
                .orElse(null);
        Statement statement = module.line(cursor.file(), cursor.line())
                .map(Node.Line::statement)
                .orElse(null);
        if (lexeme != null) {
            if (lexeme.kind() == Lexeme.Kind.COMMENT) {
                return Optional.empty();
            }
            token(lexeme);
        }
        Span span = lexeme != null && !blocks.isEmpty() ? cursor.span(lexeme.start(), lexeme.end()) : null;
        if (statement != null) {
            controlBits(statement);
            boolean onCall = !statement.parts().isEmpty()
                    && statement.directive() == null
                    && cursor.isIn(statement.parts().get(0).span());
            if (blocks.isEmpty() || onCall || statement.directive() == Directive.REPT) {
                expansion();
            }
            words(statement);
        }
        Span whole = cursor.span(0, cursor.text().length());
        return blocks.isEmpty() ? Optional.empty() : Optional.of(new Hover(span != null ? span : whole, blocks));
    }

    private void token(Lexeme lexeme) {
        Reserved word = Reserved.of(lexeme.text());
        Directive directive = Directive.named(lexeme.text());
        if (directive != null) {
            say(directive.usage(), directive.doc());
        } else if (word != null && word.operand() != null) {
            say(word.spelling(), Docs.operand(word.operand(), module.index.format()));
        } else if (word != null || lexeme.kind() == Lexeme.Kind.FUNCTION || isSubroutineWord(lexeme)) {
            say(lexeme.text(), Docs.word(lexeme.text()));
        } else if (lexeme.kind() == Lexeme.Kind.NUMBER) {
            module.index
                    .value(module.span(cursor, lexeme))
                    .ifPresent(value -> blocks.add(new Hover.Code(Docs.number(value))));
        } else if (lexeme.kind() != Lexeme.Kind.OPERATOR) {
            module.names.at(cursor.file(), cursor.line(), cursor.column()).stream()
                    .findFirst()
                    .ifPresent(this::name);
        }
    }

    private boolean isSubroutineWord(Lexeme lexeme) {
        return lexeme.kind() == Lexeme.Kind.KEYWORD
                && module.macro(lexeme.text()).isEmpty();
    }

    /** A constant that {@code .set} defines has many values, and only that of this line is wanted. */
    private void name(Reference reference) {
        NameTable.Name name = module.names.name(reference);
        boolean isSet = name.definitions().stream()
                .flatMap(found -> PartialLine.statement(Lexeme.of(found.span().lineText())).stream()
                        .limit(1))
                .anyMatch(first -> Directive.named(first.text()) == Directive.SET);
        if (!isSet) {
            blocks.addAll(Docs.name(name));
            return;
        }
        Span value = module.line(cursor.file(), cursor.line())
                .map(Node.Line::statement)
                .filter(statement -> reference.defines() && statement.parts().size() == 2)
                .map(statement -> statement.parts().get(1).span())
                .orElse(reference.span());
        module.index
                .value(value)
                .ifPresent(here -> blocks.add(new Hover.Code(reference.span().text() + " = " + Docs.number(here))));
        blocks.add(new Hover.Prose("A constant that `.set` can change, as it is when this line is first read."));
    }

    private void say(String code, String prose) {
        if (!prose.isEmpty()) {
            blocks.add(new Hover.Code(code));
            blocks.add(new Hover.Prose(prose));
        }
    }

    /** A macro that takes a control register and then a constant, as {@code load16} does, is taken to write it. */
    private void controlBits(Statement statement) {
        if (statement instanceof Statement.Instruction instruction) {
            for (Clause clause : instruction.clauses()) {
                if (clause instanceof Clause.Action action && action.value() != null && cursor.isIn(action.span())) {
                    controlBits(action.place(), action.value());
                }
            }
        } else if (statement instanceof Statement.Call call
                && call.arguments().size() == 2
                && !cursor.isIn(call.macro().span())) {
            controlBits(call.arguments().get(0), call.arguments().get(1));
        }
    }

    private void controlBits(Expr place, Expr value) {
        Optional<Operand> operand = module.index.operand(place.span());
        Optional<Register> register = operand.flatMap(PbRegisters::of);
        OptionalLong bits = module.index.value(value.span());
        if (operand.isPresent() && register.isPresent() && bits.isPresent()) {
            blocks.addAll(FieldTables.register(register.get(), operand.get().spelling(), bits.getAsLong()));
        }
    }

    private void expansion() {
        List<String> lines = module.index.expansion(file, cursor.line());
        if (!lines.isEmpty()
                && module.index.includes().stream()
                        .noneMatch(link -> link.span().line() == cursor.line()
                                && link.span().file().equals(file))) {
            blocks.add(new Hover.Prose("Expands to:"));
            String more = lines.size() > LONGEST_EXPANSION
                    ? "\n; and " + (lines.size() - LONGEST_EXPANSION) + " more lines"
                    : "";
            blocks.add(
                    new Hover.Code(lines.stream().limit(LONGEST_EXPANSION).collect(Collectors.joining("\n")) + more));
        }
    }

    /** Beside anything else the word takes one line; alone it is given field by field. */
    private void words(Statement statement) {
        if (statement.directive() == Directive.PACK || PackedWords.isPacked(module, cursor.file(), cursor.line())) {
            blocks.addAll(new PackedWords(module, file).describe(cursor.line()));
            return;
        }
        List<LineFacts.Made> words = LineFacts.words(module, cursor.file(), cursor.line());
        if (words.isEmpty()) {
            return;
        }
        long originals = words.stream().filter(word -> !word.copy()).count();
        boolean ownWord = (statement instanceof Statement.Instruction
                        && module.macro(statement.span().text()).isEmpty())
                || statement.directive() == Directive.WORD;
        if (!ownWord) {
            blocks.add(new Hover.Prose(originals + (originals == 1 ? " word." : " words.")));
            return;
        }
        boolean alone = blocks.isEmpty();
        LineFacts.Made first = words.get(0);
        String place = first.address() == null ? ", before linking" : " at " + Numbers.word(first.address());
        String others = words.size() == 1
                ? ""
                : originals > 1 ? "; the first of " + originals + " from this line" : "; the linker copies it";
        blocks.add(new Hover.Prose(String.format(Locale.ROOT, "Word `0x%012X`%s%s.", first.bits(), place, others)));
        if (alone) {
            blocks.add(FieldTables.word(module.index.format(), first.bits(), first.address() != null));
        }
    }
}
