package i750.isa.effects;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.Objects;

/**
 * What a word, or some of its work, reads and writes, whether or not its source names it. Nothing outside {@code
 * writes} changes, and what is written depends on {@code inputs} alone. A part that is only sometimes or partly
 * changed is an input too, unless it {@linkplain Part#isMemory is a memory}.
 *
 * @param reads all that it reads, even what it has just written: {@code alu = r1 + r2} reads both latches
 * @param inputs what it reads as it was beforehand: for that clause, {@code r1} and {@code r2}
 */
public record Footprint(PartSet reads, PartSet inputs, PartSet writes) {
    public static final Footprint NONE = new Footprint(PartSet.NONE, PartSet.NONE, PartSet.NONE);

    private static final PartSet MEMORIES = PartSet.of(Part.CODE_RAM, Part.DATA_RAM, Part.MEMORY);
    private static final Action[] ACTIONS = Action.values();

    /** The whole word. {@link Action#in} gives it piece by piece. */
    public static Footprint of(Instruction word) {
        Footprint whole = NONE;
        for (Action action : ACTIONS) {
            Footprint piece = action.in(word);
            whole = action.followsWrites() ? whole.then(piece) : whole.and(piece);
        }
        return whole;
    }

    /** A bus's read of {@code source}, in a word that selects {@code counter}. */
    public static Footprint reading(Operand source, Operand counter) {
        return switch (source) {
            case IN1 -> using(Part.IN1_C, Part.MEMORY).and(changing(Part.IN1));
            case IN2 -> using(Part.IN2_C, Part.MEMORY).and(changing(Part.IN2));
            case STAT, STAT_LAST -> using(Part.STAT_C, Part.MEMORY).and(changing(Part.STAT, Part.STAT_TABLE));
            case PIXINT -> using(Part.PIXINT_C).and(changing(Part.INTERPOLATOR));
            case MCODE1, MCODE2, MCODE3 -> using(Part.CODE_RAM, Part.PC);
            case CC -> using(Part.FLAGS, Part.R0, register(counter));
            case PROF -> changing(Part.PROFILE);
            case HWID, NULL, RESERVED -> NONE;
            default ->
                source.isDataWord()
                        ? using(Part.DATA_RAM).and(addressing(source))
                        : source.isLiteral() ? NONE : using(register(source));
        };
    }

    /** A bus's write of {@code destination}. */
    public static Footprint writing(Operand destination) {
        return switch (destination) {
            case IN1_LO -> using(Part.IN1_HI).and(setting(Part.IN1_LO, Part.IN1));
            case IN2_LO -> using(Part.IN2_HI).and(setting(Part.IN2_LO, Part.IN2));
            case OUT1_LO -> using(Part.OUT1_HI).and(setting(Part.OUT1_LO, Part.OUT1));
            case OUT1_HI -> using(Part.OUT1_LO).and(setting(Part.OUT1_HI, Part.OUT1));
            case OUT2_LO -> using(Part.OUT2_HI).and(setting(Part.OUT2_LO, Part.OUT2));
            case OUT2_HI -> using(Part.OUT2_LO).and(setting(Part.OUT2_HI, Part.OUT2));
            case OUT1 -> writing(Operand.OUT1_SKIP).and(setting(Part.MEMORY));
            case OUT2 -> writing(Operand.OUT2_SKIP).and(setting(Part.MEMORY));
            case OUT1_SKIP -> using(Part.OUT1_C).and(changing(Part.OUT1));
            case OUT2_SKIP -> using(Part.OUT2_C).and(changing(Part.OUT2));
            case STAT_LO -> using(Part.STAT_HI).and(setting(Part.STAT_LO, Part.STAT));
            case STAT_C -> setting(Part.STAT_C).and(changing(Part.STAT_TABLE));
            case STAT_RAM -> changing(Part.STAT_TABLE);
            case PIXINT_C -> changing(Part.PIXINT_C, Part.INTERPOLATOR);
            case PIXINT -> using(Part.PIXINT_C).and(changing(Part.INTERPOLATOR));
            case MADDR -> using(Part.MCODE1, Part.MCODE2, Part.MCODE3).and(setting(Part.CODE_RAM));
            case CC -> setting(Part.FLAGS);
            case SHIFT_L, SHIFT_R, SHIFT_RL -> setting(Part.SHIFT);
            case NULL, RESERVED -> NONE;
            default ->
                destination.isDataWord()
                        ? setting(Part.DATA_RAM).and(addressing(destination))
                        : setting(register(destination));
        };
    }

    /** An ALU operation on the latches; {@code keepsFlags} is the PA's bit. */
    public static Footprint computing(AluOp operation, boolean keepsFlags) {
        if (!operation.writesResult()) {
            return operation == AluOp.NONE
                    ? NONE
                    : changing(operation == AluOp.PROFILE ? Part.PROFILE : Part.INTERRUPT);
        }
        return setting(Part.ALU)
                .and(operation.readsA() ? using(Part.A) : NONE)
                .and(operation.readsB() ? using(Part.B) : NONE)
                .and(operation.readsCarry() ? using(Part.FLAGS) : NONE)
                .and(keepsFlags || operation.flags() == AluOp.Flags.KEPT ? NONE : setting(Part.FLAGS));
    }

    /** A branch's test, in a word that selects {@code counter}. */
    public static Footprint testing(Condition condition, Operand counter) {
        return switch (condition) {
            case NEVER -> NONE;
            case CARRY, OVERFLOW, SIGN, ZERO -> using(Part.FLAGS);
            case COUNTER_ZERO -> using(register(counter));
            case LSB, MSB -> using(Part.R0);
        };
    }

    /** Both at once: each sees the state from before. */
    @SuppressWarnings("ReferenceEquality") // Most of a word's actions are idle.
    public Footprint and(Footprint other) {
        return other == NONE
                ? this
                : new Footprint(reads.or(other.reads), inputs.or(other.inputs), writes.or(other.writes));
    }

    /** This, and then {@code later}, which sees what this wrote. */
    @SuppressWarnings("ReferenceEquality")
    public Footprint then(Footprint later) {
        return later == NONE
                ? this
                : new Footprint(
                        reads.or(later.reads), inputs.or(later.inputs.without(replaces())), writes.or(later.writes));
    }

    /** The parts that it writes whole, so that nothing later sees what they held. */
    public PartSet replaces() {
        return writes.without(MEMORIES);
    }

    public boolean reads(Part part) {
        return reads.has(part);
    }

    public boolean writes(Part part) {
        return writes.has(part);
    }

    /** All that it reads or writes. */
    public PartSet touches() {
        return reads.or(writes);
    }

    private static Footprint addressing(Operand dataWord) {
        Part pointer = register(Operand.pointer(dataWord.pointerNumber()));
        return dataWord.pointerStep() == 0 ? using(pointer) : changing(pointer);
    }

    private static Footprint using(Part... parts) {
        PartSet set = PartSet.of(parts);
        return new Footprint(set, set, PartSet.NONE);
    }

    static Footprint setting(Part... parts) {
        return new Footprint(PartSet.NONE, PartSet.NONE, PartSet.of(parts));
    }

    static Footprint changing(Part... parts) {
        PartSet set = PartSet.of(parts);
        return new Footprint(set, set, set);
    }

    static Part register(Operand operand) {
        return Objects.requireNonNull(Part.of(operand), operand.spelling());
    }
}
