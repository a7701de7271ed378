package i750.assembler.expand;

import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Reserved;
import i750.common.text.InputException;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.image.Origin;
import i750.packer.model.Block;
import i750.packer.model.Held;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Carries out the directives that start, describe and end a packed block. */
final class PackDirectives {
    private static final Map<String, Held> HELD =
            Map.of("a", Held.A, "b", Held.B, "alu", Held.ALU, "shift", Held.SHIFT, "cc", Held.FLAGS);
    private static final Map<String, Operand> STREAMS = Map.of(
            "in1", Operand.IN1, "in2", Operand.IN2, "out1", Operand.OUT1, "out2", Operand.OUT2, "stat", Operand.STAT);

    private final Symbols symbols;
    private final Evaluator evaluator;
    private final Layout layout;

    PackDirectives(Symbols symbols, Evaluator evaluator, Layout layout) {
        this.symbols = symbols;
        this.evaluator = evaluator;
        this.layout = layout;
    }

    void start(List<Term> scratch, Origin origin) {
        PackSource open = layout.block;
        if (open != null) {
            throw new Mistake(origin.error("packed blocks do not nest")
                    .withNote(open.origin.span(), "this one has had no .endpack yet"));
        }
        PackSource block = layout.startBlock(origin);
        symbols.enter(block);
        for (Term name : scratch) {
            addScratch(block, name);
        }
    }

    private void addScratch(PackSource block, Term name) {
        Reserved word = evaluator.word(name);
        Operand operand = word == null ? null : word.operand();
        if (word != null && HELD.containsKey(word.spelling())) {
            block.dropped.add(HELD.get(word.spelling()));
        } else if (operand == null || !operand.holdsValue()) {
            throw name.mistake(
                    name.text() + " cannot be scratch",
                    "list registers, counters and data RAM pointers, as in .pack r8, r9, cnt2, dram4");
        } else if (!Port.A_DESTINATION.has(layout.format, operand)) {
            throw name.mistake(operand.spelling() + " exists only in PB format, and this file is in PA format");
        } else {
            block.scratch.add(operand);
        }
    }

    void run(Directive directive, List<Term> arguments, Origin origin) {
        PackSource block = layout.block;
        if (block == null) {
            throw new Mistake(
                    directive == Directive.ENDPACK
                            ? origin.error("this .endpack has no .pack before it")
                            : origin.error(directive.spelling() + " belongs between .pack and .endpack")
                                    .withHelp(
                                            directive == Directive.VAR
                                                    ? "outside a block, name a register with .reg"
                                                    : null));
        }
        switch (directive) {
            case ENDPACK -> {
                layout.block = null;
                symbols.enter(null);
            }
            case VAR -> arguments.forEach(name -> declare(block, name));
            case APART -> block.apart.add(apart(arguments.get(0), arguments.get(1)));
            case VOLATILE -> block.volatiles.add(pointer(arguments.get(0)));
            default -> block.small = true;
        }
    }

    private void declare(PackSource block, Term name) {
        Symbols.definable(name);
        if (block.variables.size() == Block.MAX_VARIABLES) {
            throw new InputException(
                    name.origin().error("this block has more variables than the limit of " + Block.MAX_VARIABLES));
        }
        symbols.defineVariable(evaluator.key(name));
    }

    private Block.Apart apart(Term first, Term second) {
        Operand one = accessor(first);
        Operand other = accessor(second);
        if (one == other) {
            throw second.mistake(second.text() + " cannot be apart from itself");
        }
        if (one.isPointer() != other.isPointer()) {
            throw second.mistake(
                    "a FIFO and a data RAM pointer never touch the same place",
                    ".apart takes two FIFOs, or two data RAM pointers");
        }
        return new Block.Apart(one, other);
    }

    private Operand accessor(Term name) {
        Reserved word = evaluator.word(name);
        Operand operand = word == null ? null : word.operand();
        if (operand != null && (operand.isPointer() || STREAMS.containsValue(operand))) {
            return operand;
        }
        Operand stream = STREAMS.get(name.text().toLowerCase(Locale.ROOT));
        if (stream == null) {
            throw name.mistake(
                    name.text() + " is not a FIFO or a data RAM pointer",
                    ".apart takes two of in1, in2, out1, out2 and stat, or two of dram1 to dram4");
        }
        return stream;
    }

    private Operand pointer(Term name) {
        Reserved word = evaluator.word(name);
        Operand operand = word == null ? null : word.operand();
        if (operand == null || !operand.isPointer()) {
            throw name.mistake(
                    name.text() + " is not a data RAM pointer",
                    ".volatile takes one of dram1 to dram4; FIFO accesses are never dropped or repeated");
        }
        return operand;
    }
}
