package i750.packer.check;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Operand;
import i750.packer.model.Block;
import i750.packer.model.Datum;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A processor that computes with {@link MadeTerm}s. One runs the steps, and another the words. */
final class SymbolicProcessor {
    /** Everything beyond the registers. */
    interface World {
        /** Does {@code access} with these values, and gives what it reads. */
        MadeTerm perform(Access access, List<MadeTerm> given);

        /** A number about which nothing is known. */
        MadeTerm unknown(int bits);
    }

    private static final int HARDWARE_ID = 0xFFFC;
    private static final int PC = Operand.PC.index();

    private final Block block;
    private final Algebra algebra;
    private final LateConstants constants;
    private final World world;
    private final Map<Integer, MadeTerm> slots;

    private final MadeTerm[] noted = new MadeTerm[4];
    private Map<Operand, Operand> names = Map.of();

    /** It changes {@code slots}, which {@link Slots} numbers. */
    SymbolicProcessor(
            Block block, Algebra algebra, LateConstants constants, World world, Map<Integer, MadeTerm> slots) {
        this.block = block;
        this.algebra = algebra;
        this.constants = constants;
        this.world = world;
        this.slots = slots;
    }

    /** What the step before wrote to {@code pc}, if it did. It can be taken once. */
    @Nullable
    MadeTerm takeJump() {
        return slots.remove(PC);
    }

    MadeTerm test(Condition condition, Operand counter) {
        return switch (condition) {
            case NEVER -> constant(0);
            case CARRY -> get(Slots.CARRY);
            case OVERFLOW -> get(Slots.OVERFLOW);
            case SIGN -> get(Slots.SIGN);
            case ZERO -> get(Slots.ZERO);
            case COUNTER_ZERO -> apply(TermOp.IS_ZERO, get(counter.index()));
            case LSB -> bit(get(Operand.R0.index()), 0);
            case MSB -> bit(get(Operand.R0.index()), 15);
        };
    }

    /**
     * Does all of {@code step} but its route.
     *
     * @param pointerNames the pointer that the source names, for each one that stands in for another
     */
    void execute(Step step, Map<Operand, Operand> pointerNames) {
        names = pointerNames;
        transfer(step.moves(), step.shift(), step.counter());
        if (step.decrements()) {
            int counter = step.counter().index();
            slots.put(counter, sum(get(counter), -1));
        }
        shiftR0(step);
        operate(step.operation(), step.keepsFlags());
        for (Step.Move result : step.results()) {
            transfer(List.of(result), null, step.counter());
        }
        if (step.interrupts()) {
            world.perform(
                    Access.INTERRUPT,
                    Slots.promised(block).stream().map(this::get).toList());
        }
    }

    MadeTerm get(int slot) {
        MadeTerm value = slots.computeIfAbsent(slot, unset -> world.unknown(Terms.ALL));
        return Slots.bits(slot) == Algebra.ADDRESS ? wrapped(value) : value;
    }

    private void transfer(List<Step.Move> moves, Step.@Nullable Shift shift, Operand counter) {
        for (int i = 0; i < noted.length; i++) {
            noted[i] = get(Operand.pointer(i).index());
        }
        Map<Datum, MadeTerm> once = new HashMap<>();
        List<MadeTerm> values = new ArrayList<>();
        for (Step.Move move : moves) {
            values.add(once.computeIfAbsent(move.from(), from -> read(from, counter)));
        }
        if (shift != null) {
            MadeTerm count = once.computeIfAbsent(shift.count(), from -> read(from, counter));
            MadeTerm data = once.computeIfAbsent(shift.data(), from -> read(from, counter));
            TermOp op = shift.shifter() == Operand.SHIFT_L
                    ? TermOp.SHIFT_LEFT
                    : shift.shifter() == Operand.SHIFT_R ? TermOp.SHIFT_RIGHT : TermOp.SHIFT_RIGHT_LOGICAL;
            slots.put(Operand.SHIFT.index(), apply(op, data, count));
        }
        for (int i = 0; i < moves.size(); i++) {
            write(moves.get(i).to(), values.get(i));
        }
    }

    private MadeTerm read(Datum from, Operand counter) {
        if (from instanceof Datum.Var variable) {
            return get(Slots.VARIABLES + variable.index());
        }
        if (!(from instanceof Datum.Fixed fixed)) {
            return algebra.leaf(constants.term(from));
        }
        Operand operand = fixed.operand();
        if (operand.isPointer()) {
            return noted[operand.pointerNumber()];
        }
        if (Slots.isPlain(operand)) {
            return get(operand.index());
        }
        if (operand.isLiteral()) {
            return constant(operand.literalValue());
        }
        if (operand.isDataWord()) {
            return load(operand);
        }
        return switch (operand) {
            case NULL -> constant(Terms.ALL);
            case HWID -> constant(HARDWARE_ID);
            case CC -> conditions(counter);
            case PROF -> {
                world.perform(new Access(operand, false), List.of());
                yield constant(0);
            }
            default -> world.perform(new Access(operand, false), List.of());
        };
    }

    private void write(Datum to, MadeTerm value) {
        if (to instanceof Datum.Var variable) {
            slots.put(Slots.VARIABLES + variable.index(), value);
        } else if (to instanceof Datum.Fixed fixed) {
            write(fixed.operand(), value);
        } else {
            slots.put(to == Datum.Latch.A ? Slots.A : Slots.B, value);
        }
    }

    private void write(Operand operand, MadeTerm value) {
        if (operand.isPointer() || operand == Operand.PC) {
            slots.put(operand.index(), wrapped(value));
        } else if (operand.isDataWord()) {
            store(operand, value);
        } else if (operand == Operand.CC) {
            for (int flag = Slots.CARRY; flag <= Slots.ZERO; flag++) {
                slots.put(flag, bit(value, flag - Slots.CARRY + 1));
            }
        } else if (operand != Operand.NULL) {
            if (Slots.isPlain(operand)) {
                slots.put(operand.index(), value);
            }
            if (!Slots.isOwn(operand)) {
                world.perform(new Access(operand, true), operand.isSkip() ? List.of() : List.of(value));
            }
        }
    }

    private MadeTerm load(Operand word) {
        MadeTerm address = address(word);
        int spill = constants.spillAt(address.term);
        if (spill >= 0) {
            return get(Slots.VARIABLES + spill);
        }
        Operand pointer = name(word);
        int apart = algebra.stores.apartFrom(pointer.pointerNumber());
        MadeTerm value = algebra.value(TermOp.LOAD, apart, List.of(get(Slots.MEMORY), address));
        return block.volatiles().contains(pointer)
                ? world.perform(new Access(pointer, false), List.of(address, value))
                : value;
    }

    private void store(Operand word, MadeTerm value) {
        MadeTerm address = address(word);
        int spill = constants.spillAt(address.term);
        if (spill >= 0) {
            slots.put(Slots.VARIABLES + spill, value);
            return;
        }
        Operand pointer = name(word);
        List<MadeTerm> operands = List.of(get(Slots.MEMORY), address, value);
        slots.put(Slots.MEMORY, algebra.value(TermOp.STORE, pointer.pointerNumber(), operands));
        if (block.volatiles().contains(pointer)) {
            world.perform(new Access(pointer, true), List.of(address, value));
        }
    }

    /** It also steps the pointer. */
    private MadeTerm address(Operand word) {
        MadeTerm address = noted[word.pointerNumber()];
        if (word.pointerStep() != 0) {
            slots.put(Operand.pointer(word.pointerNumber()).index(), wrapped(sum(address, word.pointerStep())));
        }
        return address;
    }

    private Operand name(Operand word) {
        Operand pointer = Operand.pointer(word.pointerNumber());
        return names.getOrDefault(pointer, pointer);
    }

    private MadeTerm conditions(Operand counter) {
        List<MadeTerm> bits = new ArrayList<>();
        for (int code = 1; code <= 7; code++) {
            bits.add(test(Condition.of(code), counter));
        }
        return algebra.value(TermOp.CONDITIONS, 0, bits);
    }

    private void shiftR0(Step step) {
        MadeTerm r0 = get(Operand.R0.index());
        boolean loaded = step.moves().stream().anyMatch(move -> move.to().is(Operand.R0));
        MadeTerm shifted = switch (step.r0Shift()) {
            case NONE -> r0;
            case RIGHT -> apply(TermOp.SHIFT_RIGHT, r0, constant(1));
            case LEFT -> apply(TermOp.SHIFT_LEFT, r0, constant(1));
            case SWAP -> loaded ? apply(TermOp.SWAP, r0) : r0;
        };
        slots.put(Operand.R0.index(), shifted);
    }

    private void operate(AluOp operation, boolean keepsFlags) {
        if (operation == AluOp.PROFILE) {
            world.perform(new Access(Operand.PROF, false), List.of());
        }
        if (!operation.writesResult()) {
            return;
        }
        MadeTerm result = result(operation, get(Slots.A), get(Slots.B));
        slots.put(Operand.ALU.index(), result);
        if (keepsFlags || operation.flags() == AluOp.Flags.KEPT) {
            return;
        }
        MadeTerm zero = apply(TermOp.IS_ZERO, result);
        boolean adds = operation.flags() == AluOp.Flags.ARITHMETIC;
        slots.put(Slots.CARRY, adds ? algebra.value(TermOp.CARRY, 0, result.operands) : zero);
        slots.put(Slots.OVERFLOW, adds ? algebra.value(TermOp.OVERFLOW, 0, result.operands) : zero);
        slots.put(Slots.SIGN, bit(result, 15));
        slots.put(Slots.ZERO, zero);
    }

    private MadeTerm result(AluOp operation, MadeTerm a, MadeTerm b) {
        return switch (operation) {
            case NONE, INTERRUPT, PROFILE, ZERO -> constant(0);
            case A, A_KEEP_FLAGS -> a;
            case B, B_KEEP_FLAGS -> b;
            case NOT_A -> not(a);
            case NOT_B -> not(b);
            case A_AND_B -> apply(TermOp.AND, a, b);
            case NOT_A_AND_B -> apply(TermOp.AND, not(a), b);
            case A_AND_NOT_B -> apply(TermOp.AND, a, not(b));
            case A_OR_B -> apply(TermOp.OR, a, b);
            case A_NOR_B -> not(apply(TermOp.OR, a, b));
            case A_XOR_B -> apply(TermOp.XOR, a, b);
            case A_PLUS_B -> apply(TermOp.SUM, a, b, constant(0));
            case A_PLUS_B_PLUS_1 -> apply(TermOp.SUM, a, b, constant(1));
            case A_PLUS_B_CARRY -> apply(TermOp.SUM, a, b, get(Slots.CARRY));
            case A_MINUS_B -> apply(TermOp.SUM, a, not(b), constant(1));
            case A_MINUS_B_MINUS_1 -> apply(TermOp.SUM, a, not(b), constant(0));
            case A_MINUS_B_BORROW -> apply(TermOp.SUM, a, not(b), get(Slots.CARRY));
            case B_MINUS_A -> apply(TermOp.SUM, b, not(a), constant(1));
            case B_MINUS_A_BORROW -> apply(TermOp.SUM, b, not(a), get(Slots.CARRY));
            case MINUS_A -> apply(TermOp.SUM, constant(0), not(a), constant(1));
            case MINUS_B -> apply(TermOp.SUM, constant(0), not(b), constant(1));
            case A_PLUS_1 -> sum(a, 1);
            case B_PLUS_1 -> sum(b, 1);
            case A_MINUS_1 -> sum(a, -1);
            case B_MINUS_1 -> sum(b, -1);
            case DUAL_ADD -> apply(TermOp.DUAL_ADD, a, b);
            case DUAL_SUBTRACT -> apply(TermOp.DUAL_SUBTRACT, a, b);
        };
    }

    private MadeTerm sum(MadeTerm x, int addend) {
        return apply(TermOp.SUM, x, constant(addend), constant(0));
    }

    private MadeTerm not(MadeTerm x) {
        return apply(TermOp.NOT, x);
    }

    private MadeTerm wrapped(MadeTerm x) {
        MadeTerm mask = constant(Algebra.ADDRESS);
        return x.op == TermOp.AND && x.operands.get(1) == mask ? x : apply(TermOp.AND, x, mask);
    }

    private MadeTerm bit(MadeTerm x, int place) {
        return algebra.value(TermOp.BIT, place, List.of(x));
    }

    private MadeTerm constant(int value) {
        return algebra.leaf(algebra.terms.constant(value));
    }

    private MadeTerm apply(TermOp op, MadeTerm... operands) {
        return algebra.value(op, 0, List.of(operands));
    }
}
