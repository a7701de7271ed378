package i750.assembler.encode;

import i750.assembler.expand.Evaluator;
import i750.assembler.expand.Term;
import i750.assembler.library.Library;
import i750.assembler.object.DataBlock;
import i750.assembler.object.Value;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Reserved;
import i750.assembler.syntax.Shifts;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.fit.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the sources and destinations of clauses, and refuses those that the format does not have. */
final class Inputs {
    /** Whether the line is in a packed block, where there are variables and any 16-bit constant will do. */
    final boolean inBlock;

    private final Evaluator evaluator;
    private final Format format;

    Inputs(Evaluator evaluator, Format format, boolean inBlock) {
        this.inBlock = inBlock;
        this.evaluator = evaluator;
        this.format = format;
    }

    static String pbOnly(String feature) {
        return feature + " exists only in PB format, and this file is in PA format";
    }

    /** {@code term} without the parentheses around it, unless they mark a constant. */
    Term unwrapped(Term term) {
        Term inner = term.resolved();
        while (inner.expr() instanceof Expr.Group group && evaluator.mentionsMachine(inner)) {
            inner = inner.part(group.inner());
        }
        return inner;
    }

    /** Whether {@code written} can be an operation's input without parentheses. */
    boolean isAtom(Expr written) {
        return AluForms.isAtom(written)
                || (inBlock
                        && written instanceof Expr.Prefix sign
                        && sign.operator().equals("-")
                        && sign.operand() instanceof Expr.Numeral);
    }

    /** A bus source, a constant, a latch or a variable. */
    Input input(Term written) {
        Term term = unwrapped(written);
        if (inBlock && evaluator.variable(term) >= 0) {
            return new Input.Variable(evaluator.variable(term), term.text());
        }
        Reserved word = evaluator.word(term);
        if (word != null && word.kind() == Reserved.Kind.LATCH) {
            return new Input.Latch(word.is("a") ? DataBus.A : DataBus.B);
        }
        if (word != null && word.operand() != null) {
            require(term, word.operand(), Port.A_SOURCE, Port.B_SOURCE, "read");
            return new Input.Read(word.operand());
        }
        if (word == null
                && !(term.expr() instanceof Expr.Access)
                && !(term.expr() instanceof Expr.Name)
                && !(term.expr() instanceof Expr.Call call && !call.function().equals("swap"))
                && evaluator.mentionsMachine(term)) {
            throw computed(term);
        }
        Value value = evaluator.value(term);
        if (inBlock && value instanceof Value.Constant known) {
            if (!DataBlock.Cell.holds(known.value())) {
                throw term.mistake(
                        "a constant is -32768 to 65535, not " + known.value(), "lo() and hi() take 16-bit halves");
            }
            return new Input.Constant((int) known.value() & 0xFFFF);
        }
        if (value instanceof Value.Constant known && isWide(known)) {
            throw new WideConstant(term, known.value(), format).beside(null);
        }
        return value instanceof Value.Constant known
                ? new Input.Constant((int) known.value())
                : new LinkedConstant(value, term.text());
    }

    /** The constant that {@code written} is, if it is one that no bus can carry. In a block none is. */
    Optional<WideConstant> wide(Term written) {
        Term term = written.resolved();
        return !inBlock
                        && !evaluator.mentionsMachine(term)
                        && evaluator.value(term) instanceof Value.Constant known
                        && isWide(known)
                ? Optional.of(new WideConstant(term, known.value(), format))
                : Optional.empty();
    }

    private boolean isWide(Value.Constant constant) {
        return constant.value() < 0 || constant.value() > format.maxLiteral();
    }

    /** The shifter takes four bits of its count, so any other constant would shift by something else. */
    void checkShiftCount(Term written) {
        Term count = written.resolved();
        if (!evaluator.mentionsMachine(count)
                && evaluator.value(count) instanceof Value.Constant known
                && (known.value() < 0 || known.value() > Operand.LONGEST_SHIFT)) {
            throw count.mistake(
                    "a shift count is 0 to " + Operand.LONGEST_SHIFT + ", not " + known.value(),
                    "the shifter uses only the low four bits, and would shift by "
                            + (known.value() & Operand.LONGEST_SHIFT));
        }
    }

    /** How to shift, where a line has tried another way. */
    String shiftHelp() {
        if (format == Format.PA) {
            return "PA format has no barrel shifter: r0 <<= 1 and r0 >>= 1 shift r0, and alu = X + X doubles";
        }
        return inBlock
                ? "write DESTINATION = X << Y"
                : "the barrel shifter does that: write shift = X << Y, and read shift on a later line";
    }

    private Mistake computed(Term term) {
        if (term.expr() instanceof Expr.Call call && call.function().equals("swap")) {
            return term.mistake("only r0 can swap bytes, as it is loaded", "write r0 = swap(X)");
        }
        if (term.expr() instanceof Expr.Infix infix
                && infix.operator().equals("-")
                && term.text().indexOf(' ') < 0
                && term.part(infix.right()).expr() instanceof Expr.Name) {
            Mistake misspelt =
                    term.misspelt("there is no operand " + term.text(), Reserved.spellings(Reserved.Kind.OPERAND));
            if (misspelt.diagnostic().fix() != null) {
                return misspelt;
            }
        }
        if (inBlock) {
            return term.mistake(
                    "an input is one operand, variable or constant, not " + term.text(),
                    "a line does one operation: put this part in a .var on a line of its own");
        }
        String message = "a bus carries one operand or constant, and cannot compute " + term.text();
        boolean shifts = Shifts.shifter(term.expr()) != null;
        if (shifts && format == Format.PA) {
            return term.mistake(message, shiftHelp());
        }
        if (!shifts) {
            // If the ALU cannot either, that is the thing to say.
            AluForms.of(term, evaluator, this, format);
        }
        String unit = shifts ? "shift" : "alu";
        return term.mistake(
                message, "compute it with " + unit + " = ... on one line, and read " + unit + " on a later one");
    }

    /** A bus source or a constant. */
    Input source(Term term) {
        Input input = input(term);
        if (input instanceof Input.Latch) {
            throw term.resolved()
                    .mistake(
                            "only the ALU can read latch " + input.text(),
                            "write alu = " + input.text() + ", and read alu on a later line");
        }
        return input;
    }

    Operand destination(Term term) {
        Reserved word = evaluator.word(term);
        if (word != null && word.operand() != null) {
            require(term, word.operand(), Port.A_DESTINATION, Port.B_DESTINATION, "written");
            return word.operand();
        }
        if (word != null) {
            throw term.mistake(
                    term.text() + " is " + word.kind().description() + ", and cannot be written",
                    word.kind() == Reserved.Kind.FIFO ? fifoHelp(word.spelling()) : null);
        }
        if (term.expr() instanceof Expr.Access) {
            throw evaluator.noSuchOperand(term);
        }
        List<String> destinations = new ArrayList<>(List.of("alu", "shift"));
        for (Operand operand : Operand.values()) {
            if (Port.A_DESTINATION.has(Format.PB, operand) || Port.B_DESTINATION.has(Format.PB, operand)) {
                destinations.add(operand.spelling());
            }
        }
        String kind = term.expr() instanceof Expr.Name
                ? evaluator
                        .binding(
                                term,
                                destinations,
                                inBlock
                                        ? "declare it with .var " + term.text()
                                        : "name a register with .reg NAME, r1, or a constant with .equ NAME, EXPR")
                        .kind()
                        .description()
                : "a value";
        throw term.mistake(term.text() + " is " + kind + ", and cannot be written");
    }

    private static String fifoHelp(String fifo) {
        return (fifo.startsWith("out") ? "a FIFO is written as *" + fifo + "; " : "") + "to set its address, write "
                + fifo + "-hi and " + fifo + "-lo, or call point_" + fifo + " from " + Library.MACROS;
    }

    private void require(Term term, Operand operand, Port a, Port b, String participle) {
        if (a.has(format, operand) || b.has(format, operand)) {
            return;
        }
        if (a.has(Format.PB, operand) || b.has(Format.PB, operand)) {
            String verb = a == Port.A_SOURCE ? "reading " : "writing ";
            throw term.mistake(pbOnly(operand.isRegister() ? operand.spelling() : verb + operand.spelling()));
        }
        throw term.mistake(operand.spelling() + " cannot be " + participle);
    }
}
