package i750.compiler.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One operation, and the value that it gives. */
public final class Instr {
    public Op op;
    /** A constant as an unsigned word, or what {@link Op} says. */
    public int value;
    /** What an ADDRESS or a CALL names, or the storage that a LOAD or STORE is known to reach. */
    public @Nullable Addressable target;

    public @Nullable Helper helper;
    public String text = "";
    public boolean isVolatile;
    /** The values that its type allows a PARAMETER, a RESULT or the value of a STORE. */
    public Interval declared = Interval.ANY;
    /** For a SWITCH, the index of the successor for each input. */
    public List<Integer> table = List.of();
    /** The pairs of FIFOs that are promised to be apart here, as {@code in1, out1}. */
    public Set<String> apart = Set.of();
    /** The variable whose value it is. */
    public @Nullable VariableWord variable;

    /** Bits of it that nothing looks at may not be as the source has them. */
    public boolean isPartial;

    public SourcePoint point;
    private final List<Instr> inputs;
    private @Nullable BasicBlock block;
    private @Nullable Instr replacement;

    public Instr(Op op, SourcePoint point, Instr... inputs) {
        this.op = op;
        this.point = point;
        this.inputs = new ArrayList<>(Arrays.asList(inputs));
    }

    /** The same operation, with no inputs and in no block. */
    public Instr blank() {
        Instr copy = new Instr(op, point);
        copy.value = value;
        copy.target = target;
        copy.helper = helper;
        copy.text = text;
        copy.isVolatile = isVolatile;
        copy.declared = declared;
        copy.table = table;
        copy.apart = apart;
        copy.variable = variable;
        copy.isPartial = isPartial;
        return copy;
    }

    public Instr withValue(int number) {
        value = number;
        return this;
    }

    public Instr in(int index) {
        return inputs.get(index).current();
    }

    public int inputCount() {
        return inputs.size();
    }

    /** The inputs themselves, which may be changed. */
    public List<Instr> inputs() {
        for (int i = 0; i < inputs.size(); i++) {
            inputs.set(i, inputs.get(i).current());
        }
        return inputs;
    }

    /** This instruction, or what has replaced it. */
    public Instr current() {
        if (replacement == null) {
            return this;
        }
        Instr last = replacement.current();
        isPartial |= replacement.isPartial;
        replacement = last;
        return last;
    }

    /** As {@link #current}, if that has every bit of this one's value; otherwise null. */
    public @Nullable Instr whole() {
        Instr now = current();
        return isPartial || now.isPartial ? null : now;
    }

    /** Makes every use of this one a use of {@code other}. {@link Procedure#tidy} takes it out of its block. */
    public void replaceWith(Instr other) {
        Instr by = other.current();
        if (by != this) {
            replacement = by;
            by.offerVariable(variable);
        }
    }

    /** Makes this the value of {@code word}, unless it is already that of another. */
    public void offerVariable(@Nullable VariableWord word) {
        variable = variable == null && !isFloating() ? word : variable;
    }

    public boolean isReplaced() {
        return replacement != null;
    }

    public BasicBlock block() {
        return requireNonNull(block);
    }

    public boolean isPlaced() {
        return block != null;
    }

    public void moveTo(BasicBlock owner) {
        block = owner;
    }

    public boolean isFloating() {
        return op == Op.CONSTANT || op == Op.ADDRESS || op == Op.UNSET;
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    public boolean is(int constant) {
        return op == Op.CONSTANT && value == (constant & 0xFFFF);
    }

    /** Whether this is {@code kind} with a constant as its second input. */
    public boolean isByConstant(Op kind) {
        return op == kind && in(1).isConstant();
    }

    public int signed() {
        return (short) value;
    }

    public @Nullable Storage storage() {
        return target instanceof Storage storage ? storage : null;
    }

    public @Nullable Procedure callee() {
        return op == Op.CALL && target instanceof Procedure procedure ? procedure : null;
    }

    public boolean isCall() {
        return op == Op.CALL || op == Op.HELPER;
    }

    /** Whether it has to be done even if nothing uses its value. */
    public boolean hasEffect() {
        return op == Op.STORE || op == Op.CALL || op.usesChip() || isVolatile || op.compareTo(Op.JUMP) >= 0;
    }
}
