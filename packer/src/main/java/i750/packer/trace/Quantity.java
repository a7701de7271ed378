package i750.packer.trace;

import i750.isa.AluOp;
import i750.packer.model.Datum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value, wherever it is. Two are known to be equal only if they are one object. */
public final class Quantity {
    /** What the ALU made a value of. */
    record Computation(AluOp operation, List<Quantity> inputs) {}

    private final @Nullable Datum constant;
    private final @Nullable Quantity root;
    private final int shift;
    private @Nullable Map<Integer, Quantity> onTheWay;
    private @Nullable Computation computation;

    private Quantity(@Nullable Datum constant, @Nullable Quantity root, int shift) {
        this.constant = constant;
        this.root = root;
        this.shift = shift;
    }

    static Quantity unknown() {
        return new Quantity(null, null, 0);
    }

    static Quantity of(Computation computation) {
        Quantity result = unknown();
        result.computation = computation;
        return result;
    }

    static Quantity of(Datum constant) {
        return new Quantity(constant, null, 0);
    }

    /** A new value: this one shifted left, or for a negative {@code places} right with its sign. */
    Quantity shifted(int places) {
        return new Quantity(null, this, places);
    }

    /** What {@code r0} holds part of the way through a longer shift of this. It is one object for each {@code places}. */
    public Quantity onTheWay(int places) {
        if (onTheWay == null) {
            onTheWay = new HashMap<>();
        }
        return onTheWay.computeIfAbsent(places, this::shifted);
    }

    @Nullable
    Computation computation() {
        return computation;
    }

    /** Whether the ALU made it of constants and of values among {@code others}. */
    public boolean isComputedFrom(Set<Quantity> others) {
        return computation != null
                && computation.inputs().stream().allMatch(input -> input.constant != null || others.contains(input));
    }

    public boolean isOnTheWay() {
        return root != null && root.onTheWay != null && equals(root.onTheWay.get(shift));
    }

    /** What it is, if it is a constant: a number, or one of the linker's. */
    public @Nullable Datum constant() {
        return constant;
    }

    /** Its number, or -1 if that is not known. */
    public int number() {
        return constant instanceof Datum.Constant known ? known.value() : -1;
    }

    /** The value that it is a {@linkplain #shift() shift} of, if any. */
    public @Nullable Quantity root() {
        return root;
    }

    public int shift() {
        return shift;
    }
}
