package i750.isa.fit;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.R0Shift;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways to encode each kind of clause, the preferred one first. The list is empty if the clause cannot stand even in
 * a word of its own.
 */
public final class Ways {
    private static final List<DataBus> BUSES = List.of(DataBus.values());

    private Ways() {}

    /** {@code destination = source}, on either bus. A null source is whatever the bus carries; a null destination discards. */
    public static List<PartialWord> transfer(Format format, @Nullable Operand destination, @Nullable Input source) {
        List<PartialWord> ways = new ArrayList<>(2);
        for (DataBus bus : BUSES) {
            ways.addAll(transfer(format, destination, source, bus));
        }
        return ways;
    }

    public static List<PartialWord> transfer(
            Format format, @Nullable Operand destination, @Nullable Input source, DataBus via) {
        return sound(on(via, new Lane(source, destination, Lane.Load.NONE)), format);
    }

    /** {@code a = source} or {@code b = source}. */
    public static List<PartialWord> latch(Format format, DataBus bus, Input source) {
        return sound(on(bus, new Lane(source, null, Lane.Load.NAMED)), format);
    }

    /** {@code shift = data << count}, or whichever way {@code shifter} goes. */
    public static List<PartialWord> shift(Format format, Operand shifter, Input data, Input count) {
        return sound(
                PartialWord.of(
                        new Lane(count, shifter, Lane.Load.NONE), new Lane(data, null, Lane.Load.NONE), AluOp.NONE),
                format);
    }

    /**
     * {@code operation} with {@code a} and {@code b} in its latches, and then its mirror image with the two exchanged. An
     * input that it does not read is null.
     */
    public static List<PartialWord> alu(Format format, AluOp operation, @Nullable Input a, @Nullable Input b) {
        List<PartialWord> ways = new ArrayList<>(aluAsGiven(format, operation, a, b));
        AluOp mirrored = operation.mirrored();
        if (mirrored != null) {
            ways.addAll(aluAsGiven(format, mirrored, b, a));
        }
        return ways;
    }

    private static List<PartialWord> aluAsGiven(Format format, AluOp operation, @Nullable Input a, @Nullable Input b) {
        return sound(PartialWord.of(feeding(DataBus.A, a), feeding(DataBus.B, b), operation), format);
    }

    /** {@code r0 <<= 1} or {@code r0 >>= 1}. */
    public static List<PartialWord> shiftR0(R0Shift shift) {
        return control(false, shift, null, false, Condition.NEVER);
    }

    public static List<PartialWord> decrement(Operand counter) {
        return control(false, R0Shift.NONE, counter, true, Condition.NEVER);
    }

    /** {@code use cnt2}. A read of {@code cc} needs it too, if it is to go on reporting the same counter. */
    public static List<PartialWord> select(Operand counter) {
        return control(false, R0Shift.NONE, counter, false, Condition.NEVER);
    }

    /** A branch. {@code counter} matters only to a test of one. */
    public static List<PartialWord> test(Condition condition, @Nullable Operand counter) {
        return control(false, R0Shift.NONE, condition == Condition.COUNTER_ZERO ? counter : null, false, condition);
    }

    /** {@code int}, which takes the ALU in PB format. */
    public static List<PartialWord> interrupt(Format format) {
        return format == Format.PA
                ? control(true, R0Shift.NONE, null, false, Condition.NEVER)
                : alu(format, AluOp.INTERRUPT, null, null);
    }

    private static List<PartialWord> control(
            boolean interrupts, R0Shift shift, @Nullable Operand counter, boolean decrements, Condition condition) {
        return List.of(new PartialWord(
                Lane.IDLE, Lane.IDLE, AluOp.NONE, false, interrupts, shift, counter, decrements, condition));
    }

    private static Lane feeding(DataBus bus, @Nullable Input input) {
        boolean there = input == null || (input instanceof Input.Latch latch && latch.bus() == bus);
        return there ? Lane.IDLE : new Lane(input, null, Lane.Load.CHOSEN);
    }

    private static PartialWord on(DataBus bus, Lane lane) {
        return PartialWord.of(bus == DataBus.A ? lane : Lane.IDLE, bus == DataBus.B ? lane : Lane.IDLE, AluOp.NONE);
    }

    private static List<PartialWord> sound(PartialWord way, Format format) {
        for (DataBus bus : BUSES) {
            Lane lane = way.lane(bus);
            if ((lane.source() != null && !lane.source().fits(bus, format))
                    || (lane.destination() != null && !bus.destination.has(format, lane.destination()))) {
                return List.of();
            }
        }
        return way.operation().existsIn(format) && Clash.within(way) == null ? List.of(way) : List.of();
    }
}
