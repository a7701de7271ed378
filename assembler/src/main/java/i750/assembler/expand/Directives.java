package i750.assembler.expand;

import i750.assembler.object.Symbol;
import i750.assembler.object.Value;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Reserved;
import i750.assembler.syntax.Statement;
import i750.isa.Format;
import i750.isa.image.Origin;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out the directives that define symbols and lay out words. */
final class Directives {
    record Assertion(Term condition, String message, Origin origin) {}

    final List<Term> globals = new ArrayList<>();
    final List<Assertion> assertions = new ArrayList<>();

    @Nullable
    Term entry;

    /** How many {@code .set} lines have been read. */
    int sets;

    private final Symbols symbols;
    private final Evaluator evaluator;
    private final Layout layout;
    private final SourceFiles files;
    private final PackDirectives packs;

    Directives(Symbols symbols, Evaluator evaluator, Layout layout, SourceFiles files) {
        this.files = files;
        packs = new PackDirectives(symbols, evaluator, layout);
        this.symbols = symbols;
        this.evaluator = evaluator;
        this.layout = layout;
    }

    void run(Statement.Command command, Scope scope, Set<String> silenced) {
        List<Term> arguments = new ArrayList<>();
        for (Expr argument : command.parts()) {
            arguments.add(scope.term(argument).resolved());
        }
        Origin origin = scope.origin(command.span());
        switch (command.directive()) {
            case FORMAT -> format(arguments.get(0), origin);
            case EQU -> equate(arguments.get(0), arguments.get(1), silenced);
            case SET -> set(arguments.get(0), arguments.get(1), silenced);
            case REG -> register(arguments.get(0), arguments.get(1), silenced);
            case GLOBAL -> arguments.forEach(name -> globals.add(shared(name)));
            case EXTERN -> arguments.forEach(name -> define(shared(name), Binding.Kind.EXTERN, silenced));
            case ENTRY -> entry(arguments.get(0));
            case CODE -> layout.enterCode(null);
            case DATA -> layout.enterData();
            case OVERLAY -> {
                Binding overlay = define(shared(arguments.get(0)), Binding.Kind.OVERLAY, silenced);
                overlay.definition = new Symbol.Overlay();
                layout.enterCode(overlay.name);
            }
            case TABLE ->
                define(arguments.get(0), Binding.Kind.TABLE, silenced).terms = arguments.subList(1, arguments.size());
            case ORG -> layout.org(inRange(arguments.get(0), "an address", layout.format.capacity() - 1), origin);
            case DW, SPACE, INCBIN -> data(command.directive(), arguments, scope, origin);
            case PACK -> {
                requireCode(origin, ".pack starts code", "put .code before it");
                packs.start(arguments, origin);
            }
            case ENDPACK, VAR, APART, VOLATILE, SMALL -> packs.run(command.directive(), arguments, origin);
            case BUDGET -> {
                requireCode(origin, ".budget is about a loop", "put it before the loop's first line");
                layout.budget(new Layout.Budget(inRange(arguments.get(0), "a budget", 0xFFFF), origin));
            }
            case WORD -> {
                if (layout.block != null) {
                    throw new Mistake(origin.error("a packed block cannot hold a raw word")
                            .withHelp("write it as a line, or put it outside the block"));
                }
                requireCode(origin, ".word is a 48-bit instruction", "16-bit data is written with .dw");
                for (Term value : arguments) {
                    layout.add(new Layout.Slot(null, value, scope, origin, silenced));
                }
            }
            case ASSERT ->
                assertions.add(new Assertion(
                        arguments.get(0),
                        arguments.size() == 2
                                ? text(arguments.get(1))
                                : arguments.get(0).text(),
                        origin));
            default -> throw new IllegalArgumentException(command.directive() + " is the expander's");
        }
    }

    Binding define(Term name, Binding.Kind kind, Set<String> silenced) {
        Symbols.definable(name.resolved());
        return symbols.define(evaluator.key(name), kind, silenced);
    }

    /** Refuses code in the data section, once: the lines after it are taken as code. */
    void requireCode(Origin origin, String what, String help) {
        boolean declared = layout.inDeclaredData();
        if (layout.inData()) {
            layout.enterCode(null);
            for (Binding label : symbols.all()) {
                label.broken |= label.kind == Binding.Kind.DATA;
            }
        }
        if (declared) {
            throw new Mistake(
                    origin.error(what + ", but this is the .data section").withHelp(help));
        }
    }

    static String text(Term term) {
        if (term.expr() instanceof Expr.Text text) {
            return text.value();
        }
        throw term.mistake("this must be text in double quotes");
    }

    private static Term shared(Term name) {
        if (Symbols.definable(name).isLocal()) {
            throw name.mistake(name.text() + " is local, so files cannot share it");
        }
        return name;
    }

    static Format formatNamed(Term name) {
        return Format.named(name.expr().span().text())
                .orElseThrow(() -> name.mistake("the format is pb or pa, not " + name.text()));
    }

    private void format(Term name, Origin origin) {
        Format chosen = formatNamed(name);
        if (chosen != layout.format && layout.formatSetAt != null) {
            throw new Mistake(origin.error("a file has one format")
                    .withNote(layout.formatSetAt.span(), "it is set to " + layout.format.spelling() + " here"));
        }
        if (chosen != layout.format && !layout.code.isEmpty()) {
            throw new Mistake(origin.error(".format must come before the first instruction"));
        }
        layout.format = chosen;
        layout.formatSetAt = origin;
    }

    private void equate(Term name, Term value, Set<String> silenced) {
        Binding constant = define(name, Binding.Kind.CONSTANT, silenced);
        constant.terms = List.of(value);
        if (value.expr() instanceof Expr.Word word && word.word().operand() != null) {
            constant.broken = true;
            throw value.mistake(
                    value.text() + " is an operand, not a constant",
                    "name it with .reg " + name.text() + ", " + value.text());
        }
        // Working it out early keeps a long run of constants, each defined by the last, from nesting.
        if (evaluator.isReady(value)) {
            evaluator.equate(constant);
        }
    }

    private void set(Term name, Term value, Set<String> silenced) {
        Symbols.definable(name);
        Value.Constant now = new Value.Constant(evaluator.now(value, "the value of a .set"));
        Binding known = symbols.find(evaluator.key(name));
        Binding constant =
                known != null && known.settings != null ? known : define(name, Binding.Kind.CONSTANT, silenced);
        constant.set(++sets, now);
    }

    private void register(Term name, Term value, Set<String> silenced) {
        Reserved word = evaluator.word(value);
        Binding alias = define(name, Binding.Kind.REGISTER, silenced);
        if (word == null || word.operand() == null) {
            alias.broken = true;
            throw value.expr() instanceof Expr.Numeral
                    ? value.mistake(value.text() + " is not a register", "name a constant with .equ")
                    : value.misspelt(value.text() + " is not a register", Symbols.operands());
        }
        alias.register = word.operand();
        alias.original = evaluator.register(value);
        symbols.hasIndexedRegisters |= alias.name.contains("[");
    }

    private void entry(Term label) {
        if (entry != null) {
            throw new Mistake(label.origin()
                    .error("a program has one entry")
                    .withNote(entry.expr().span(), "it is named here already"));
        }
        entry = label;
    }

    private void data(Directive directive, List<Term> arguments, Scope scope, Origin origin) {
        if (!layout.inData()) {
            layout.dataWithoutSection();
            throw new Mistake(origin.error(directive.spelling() + " is data, but this is a code section")
                    .withHelp("put .data before it, and .code before the next instruction"));
        }
        if (directive == Directive.DW) {
            for (Term value : arguments) {
                layout.addData(value);
            }
            return;
        }
        if (directive == Directive.INCBIN) {
            binary(arguments, scope, origin);
            return;
        }
        Term zero = scope.term(new Expr.Numeral(0, origin.span()));
        for (int left = inRange(arguments.get(0), "a count of data words", layout.format.capacity());
                left > 0;
                left--) {
            layout.addData(zero);
        }
    }

    private void binary(List<Term> arguments, Scope scope, Origin origin) {
        ByteBuffer bytes = files.bytes(arguments.get(0));
        String file = text(arguments.get(0));
        int start = arguments.size() < 2 ? 0 : inRange(arguments.get(1), "an offset in " + file, bytes.limit());
        int length = arguments.size() < 3
                ? bytes.limit() - start
                : inRange(arguments.get(2), "a length from that offset in " + file, bytes.limit() - start);
        if (length > 2 * layout.format.capacity()) {
            throw new Mistake(origin.error(
                            length + " bytes do not fit in data RAM, which holds " + 2 * layout.format.capacity())
                    .withHelp("take a part with an offset and a length, or have the host put the file in VRAM"));
        }
        for (int at = 0; at < length; at += 2) {
            int high = at + 1 < length ? Byte.toUnsignedInt(bytes.get(start + at + 1)) : 0;
            layout.addData(
                    scope.term(new Expr.Numeral(high << 8 | Byte.toUnsignedInt(bytes.get(start + at)), origin.span())));
        }
    }

    int inRange(Term term, String what, int highest) {
        long value = evaluator.now(term, what);
        if (value < 0 || value > highest) {
            throw term.mistake(what + " is 0 to " + highest + ", not " + value);
        }
        return (int) value;
    }
}
