package i750.packer.trace;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Operand;
import i750.packer.flow.Places;
import i750.packer.model.Datum;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a path does. Only {@link Itinerary} and the factories here set its fields. */
public final class Task {
    /** Each says what its {@link #inputs} are. */
    public enum Kind {
        /** {@link #operation} on what it reads of: the value for latch {@code a}, that for {@code b}, the flags. */
        COMPUTE,
        /** The data and the count, shifted as {@link #operand} says. */
        SHIFT,
        /** The value whose bytes are exchanged. */
        SWAP,
        /** The value of which a pointer takes nine bits. */
        POINT,
        /** The value that is written to {@code cc}. */
        SET_FLAGS,
        /** The flags, the counter and {@code r0}, which a read of {@code cc} reports. */
        STATUS,
        /** None: it reads the unit's {@link #operand}. */
        READ,
        /** The value for the unit's {@link #operand}. */
        WRITE,
        /** The address. */
        LOAD,
        /** The address and the value. */
        STORE,
        /** What {@link #condition} tests. */
        BRANCH,
        /** All that is live on the way that the path does not take. It is done once its branch is. */
        EXIT,
        /** The value that the step put in {@link #place}. There is nothing to do: it shows where the steps keep values. */
        COPY
    }

    /** An address as a distance from another, which holds among the accesses that have the same {@code since}. */
    record Address(Object since, @Nullable Quantity base, int offset) {}

    public final Kind kind;

    /** The moment before its step. */
    public final Visit visit;

    public final List<Quantity> inputs;

    /** Its number among the tasks of its step; -1 if it is no step's, but makes a constant or a part of a shift. */
    int slot = -1;

    @Nullable
    Quantity result;

    @Nullable
    Quantity second;

    AluOp operation = AluOp.NONE;
    Operand operand = Operand.NULL;
    Condition condition = Condition.NEVER;
    int place = Places.NONE;
    boolean isVolatile;
    boolean holds;
    List<Visit> begins = List.of();

    @Nullable
    Address address;

    @Nullable
    Visit side;

    Task(Kind kind, Visit visit, List<Quantity> inputs) {
        this.kind = kind;
        this.visit = visit;
        this.inputs = inputs;
    }

    /** A task that is no step's. {@code operation} is for a computation, and {@code shifter} for a shift. */
    public static Task making(
            Quantity result, Kind kind, AluOp operation, Operand shifter, List<Quantity> inputs, Visit visit) {
        Task task = new Task(kind, visit, inputs);
        task.result = result;
        task.operation = operation;
        task.operand = shifter;
        return task;
    }

    public @Nullable Quantity result() {
        return result;
    }

    /** The flags that it sets, or its pointer after the access has stepped it. */
    public @Nullable Quantity second() {
        return second;
    }

    public AluOp operation() {
        return operation;
    }

    /** The unit, shifter or data RAM word, as the step named it. */
    public Operand operand() {
        return operand;
    }

    public Condition condition() {
        return condition;
    }

    /** The counter, pointer or register that the step used, if it matters. */
    public int place() {
        return place;
    }

    /** For a branch, whether its condition holds on this path. */
    public boolean holds() {
        return holds;
    }

    /** For an exit, the moment at which the other way starts. */
    public @Nullable Visit side() {
        return side;
    }

    /** The moments before the block's steps that begin with this task: its own, and any before it that have no task. */
    public List<Visit> begins() {
        return begins;
    }

    public boolean isOfAStep() {
        return slot >= 0;
    }

    /** Whether it changes something outside the places, and so is done exactly when the steps do it. */
    public boolean hasEffect() {
        return switch (kind) {
            case READ, WRITE, STORE, BRANCH, EXIT -> true;
            default -> isVolatile || operation == AluOp.PROFILE;
        };
    }

    public boolean isJump() {
        return kind == Kind.WRITE && operand == Operand.PC;
    }

    public boolean usesDataRam() {
        return kind == Kind.LOAD || kind == Kind.STORE;
    }

    public boolean isSpill() {
        return usesDataRam() && inputs.get(0).constant() instanceof Datum.Spill;
    }
}
