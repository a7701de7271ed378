package i750.compiler.emit;

import i750.compiler.ir.Addressable;
import i750.compiler.ir.Instr;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.ir.VariableWord;
import i750.isa.Operand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One or more lines that nothing may come between. In its text, {@code $N} is input N, {@code %N} is output N, and
 * {@code @N} is the label of successor N.
 */
final class Deed {
    enum Kind {
        /** Transfers and shifts, which leave the flags alone. */
        QUIET,
        /** Its last line leaves the sign and zero flags of its last output. */
        ALU,
        COPY,
        /** Its output is its input plus {@link #offset}. */
        ADVANCE,
        /** The address is the sum of {@link #symbol}, {@link #offset} and, if there is one, the last input. */
        LOAD,
        STORE,
        CALL,
        /** Leaves one packed block for another. */
        FENCE,
        /** The last of its stretch. */
        EXIT
    }

    Kind kind;
    String text;
    final SourcePoint point;
    final List<Home> outputs = new ArrayList<>();
    final List<Arg> inputs = new ArrayList<>();
    /** The inputs that are read after the first output has been written. */
    List<Integer> lateInputs = List.of();
    /** What a call may overwrite. */
    Set<Operand> overwrites = Set.of();
    /** The instruction that an access or a use of the chip comes from. */
    @Nullable
    Instr source;
    /** For an exit with two ways: when the first is taken, once its text is done. */
    String condition = "";

    @Nullable
    Addressable symbol;

    int offset;
    /** What an access reaches, if that is known. */
    @Nullable
    Storage storage;
    /** The pointer that an access goes through, and its step. */
    Operand pointer = Operand.DRAM1;

    int step;

    /** Where the values of its {@link #point} are as it starts, as far as they are anywhere. */
    Map<VariableWord, Arg> held = new HashMap<>();

    /** Its {@link #held} has been worked out. */
    boolean isTracked;

    Deed(Kind kind, String text, SourcePoint point) {
        this.kind = kind;
        this.text = text;
        this.point = point;
    }

    static Deed copy(Home to, Arg from, SourcePoint point) {
        return new Deed(Kind.COPY, "%0 = $0", point).writing(to).reading(from);
    }

    /** A load into {@code value}, or a store of it. */
    static Deed access(
            Kind kind, Arg value, @Nullable Arg base, @Nullable Addressable symbol, int offset, SourcePoint point) {
        Deed deed = kind == Kind.LOAD
                ? new Deed(kind, "", point).writing((Home) value)
                : new Deed(kind, "", point).reading(value);
        deed.symbol = symbol;
        deed.offset = offset;
        deed.storage = symbol instanceof Storage known ? known : null;
        return base == null ? deed : deed.reading(base);
    }

    Deed writing(Home output) {
        outputs.add(output);
        return this;
    }

    Deed reading(Arg... more) {
        inputs.addAll(Arrays.asList(more));
        return this;
    }

    List<Home> homesRead() {
        List<Home> homes = new ArrayList<>(inputs.size());
        for (Arg input : inputs) {
            if (input instanceof Home home) {
                homes.add(home);
            }
        }
        return homes;
    }

    boolean isAccess() {
        return kind == Kind.LOAD || kind == Kind.STORE;
    }

    @Nullable
    Home base() {
        return inputs.size() > (kind == Kind.STORE ? 1 : 0) ? (Home) inputs.get(inputs.size() - 1) : null;
    }

    /** Whether it is a way out of its packed block and in again, which no {@code .var} survives. */
    boolean isBarrier() {
        return kind == Kind.CALL || kind == Kind.FENCE;
    }
}
