package i750.isa.fit;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import org.jspecify.annotations.Nullable;

/**
 * The fields that some clauses take, with the rest still free. {@link Ways} makes one for each way to encode a clause,
 * and {@link #with} joins them. Joined clauses mean what they do on one line: that they keep the meaning that they had
 * apart is for {@link i750.isa.effects.Footprint} to say.
 *
 * @param keepsFlags PA format only, as is {@code interruptBit}
 * @param counter the counter that is selected, or null if either will do
 */
public record PartialWord(
        Lane a,
        Lane b,
        AluOp operation,
        boolean keepsFlags,
        boolean interruptBit,
        R0Shift r0Shift,
        @Nullable Operand counter,
        boolean decrements,
        Condition condition) {

    public static final PartialWord EMPTY = of(Lane.IDLE, Lane.IDLE, AluOp.NONE);

    static PartialWord of(Lane a, Lane b, AluOp operation) {
        return new PartialWord(a, b, operation, false, false, R0Shift.NONE, null, false, Condition.NEVER);
    }

    public Lane lane(DataBus bus) {
        return bus == DataBus.A ? a : b;
    }

    /** Whether {@code other} still fits: no field is wanted twice, and there is no {@link Clash}. It allocates nothing. */
    public boolean fits(PartialWord other) {
        return a.fits(other.a)
                && b.fits(other.b)
                && (operation == AluOp.NONE || other.operation == AluOp.NONE)
                && (r0Shift == R0Shift.NONE || other.r0Shift == R0Shift.NONE)
                && (counter == null || other.counter == null || counter == other.counter)
                && !(decrements && other.decrements)
                && !(interruptBit && other.interruptBit)
                && !(tests() && (other.tests() || other.hasLiteral()))
                && !(hasLiteral() && other.tests())
                && Clash.between(this, other) == null;
    }

    /** Both in one word, or null if {@code other} does not {@linkplain #fits fit}. */
    public @Nullable PartialWord with(PartialWord other) {
        if (!fits(other)) {
            return null;
        }
        return new PartialWord(
                a.merge(other.a),
                b.merge(other.b),
                operation != AluOp.NONE ? operation : other.operation,
                keepsFlags || other.keepsFlags,
                interruptBit || other.interruptBit,
                r0Shift != R0Shift.NONE ? r0Shift : other.r0Shift,
                counter != null ? counter : other.counter,
                decrements || other.decrements,
                tests() ? condition : other.condition);
    }

    /** The same with its ALU operation leaving the flags alone, or null if in {@code format} it cannot. */
    public @Nullable PartialWord keepingFlags(Format format) {
        AluOp kept = format == Format.PA
                ? operation
                : operation == AluOp.A ? AluOp.A_KEEP_FLAGS : operation == AluOp.B ? AluOp.B_KEEP_FLAGS : operation;
        return format == Format.PB && kept.flags() != AluOp.Flags.KEPT
                ? null
                : new PartialWord(
                        a, b, kept, format == Format.PA, interruptBit, r0Shift, counter, decrements, condition);
    }

    public boolean tests() {
        return condition != Condition.NEVER;
    }

    /** Whether the A bus carries a constant, which lies over the condition. */
    public boolean hasLiteral() {
        return a.source() != null && a.source().isLiteral();
    }

    public boolean writes(Operand destination) {
        return a.destination() == destination || b.destination() == destination;
    }

    /** How many of the buses have a source. */
    public int busesDriven() {
        return (a.source() == null ? 0 : 1) + (b.source() == null ? 0 : 1);
    }

    /** The word with every free field idle. */
    public Instruction instruction(Format format, int next) {
        return new Instruction(
                orNull(a.operand()),
                a.source() instanceof Input.Constant known ? known.value() : hasLiteral() ? 0 : Instruction.NO_LITERAL,
                orNull(a.destination()),
                b.source() instanceof Input.Constant known ? Operand.literal(known.value()) : orNull(b.operand()),
                orNull(b.destination()),
                a.load() != Lane.Load.NONE,
                b.load() != Lane.Load.NONE,
                operation,
                format == Format.PA && (keepsFlags || operation == AluOp.NONE),
                interruptBit,
                r0Shift,
                counter == null ? Operand.CNT : counter,
                decrements,
                condition,
                next);
    }

    private static Operand orNull(@Nullable Operand operand) {
        return operand == null ? Operand.NULL : operand;
    }
}
