package i750.packer.check;

import i750.isa.Operand;
import i750.packer.model.Block;
import java.util.Set;

/**
 * Something done outside the registers, which the words must do exactly as often as the steps.
 *
 * @param operand the unit's operand, a volatile pointer, or {@link Operand#NULL} for {@code int}
 */
record Access(Operand operand, boolean writes) {
    static final Access INTERRUPT = new Access(Operand.NULL, true);

    private static final Set<Operand> STREAMS =
            Set.of(Operand.IN1, Operand.IN2, Operand.OUT1, Operand.OUT2, Operand.STAT, Operand.STAT_LAST);

    /** These take effect only with the next write of their low halves. */
    private static final Set<Operand> HIGH_HALVES = Set.of(Operand.IN1_HI, Operand.IN2_HI, Operand.STAT_HI);

    /** Whether the two may be done in either order. */
    boolean commutes(Access other, Block block) {
        if (equals(INTERRUPT) || other.equals(INTERRUPT) || operand == other.operand) {
            return false;
        }
        if (operand.isPointer() || other.operand.isPointer()) {
            return operand.isPointer() != other.operand.isPointer();
        }
        if (isTimed() || other.isTimed()) {
            return !(isTimed() || isStream()) || !(other.isTimed() || other.isStream());
        }
        if (unit() == other.unit()) {
            return leavesAlone(other) || other.leavesAlone(this);
        }
        return !isStream()
                || !other.isStream()
                || block.areApart(unit(), other.unit())
                || (!writes && !other.writes && (isMemory(block) || other.isMemory(block)));
    }

    /** Of two accesses to one unit: a setting that the other neither uses nor is used by. */
    private boolean leavesAlone(Access other) {
        return (HIGH_HALVES.contains(operand) && !other.isNamed("-lo"))
                || (isNamed("-c") && (other.isNamed("-lo") || other.isNamed("-hi")));
    }

    private boolean isNamed(String ending) {
        return operand.spelling().endsWith(ending);
    }

    private boolean isStream() {
        return STREAMS.contains(operand);
    }

    /** The line counter, the profile bit and the display's registers. */
    private boolean isTimed() {
        return unit() == Operand.NULL;
    }

    private boolean isMemory(Block block) {
        return block.apart().stream().anyMatch(apart -> apart.one() == unit() || apart.other() == unit());
    }

    private Operand unit() {
        return switch (operand) {
            case IN1, IN1_C, IN1_LO, IN1_HI -> Operand.IN1;
            case IN2, IN2_C, IN2_LO, IN2_HI -> Operand.IN2;
            case OUT1, OUT1_SKIP, OUT1_C, OUT1_LO, OUT1_HI -> Operand.OUT1;
            case OUT2, OUT2_SKIP, OUT2_C, OUT2_LO, OUT2_HI -> Operand.OUT2;
            case STAT, STAT_LAST, STAT_RAM, STAT_C, STAT_LO, STAT_HI -> Operand.STAT;
            case PIXINT, PIXINT_C -> Operand.PIXINT;
            case MCODE1, MCODE2, MCODE3 -> operand;
            default -> Operand.NULL;
        };
    }

    @Override
    public String toString() {
        return equals(INTERRUPT)
                ? "int"
                : (writes ? "a write of " : "a read of ") + (operand.isPointer() ? "*" : "") + operand.spelling();
    }
}
