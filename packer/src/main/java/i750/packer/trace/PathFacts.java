package i750.packer.trace;

import i750.isa.AluOp;
import i750.isa.Operand;
import i750.packer.model.Datum;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a path has learnt about its values since the last join. It holds on every path that has come the same way since, so
 * they all get the same tasks.
 */
final class PathFacts {
    /** The places whose constant was named or worked out since the join, and so may be folded further. */
    final Set<Integer> folding = new HashSet<>();

    /** The places, other than pointers, whose value is known to fit one. */
    final Set<Integer> narrow = new HashSet<>();

    /** The flags that each read of {@code cc} holds. */
    final Map<Quantity, Quantity> flags = new HashMap<>();

    /** The value that each pointer took its nine bits from. */
    final Map<Integer, Quantity> pointed = new HashMap<>();

    /** The results of shifts, by shifter, data and count. {@code r0} passes each only once. */
    final Map<List<Object>, Quantity> shifts = new HashMap<>();

    /** For the flags that a copy sets, those just before them, if they have the same sign and zero. */
    final Map<Quantity, Quantity> earlierFlags = new HashMap<>();

    private final Map<Quantity, Task.Address> addresses = new HashMap<>();

    private @Nullable Task lastToSetFlags;

    void setFlags(Task task) {
        Task last = lastToSetFlags;
        if (last != null
                && last.second != null
                && task.second != null
                && Itinerary.isCopy(task.operation)
                && task.inputs.get(0).equals(last.result)) {
            earlierFlags.put(task.second, last.second);
        }
        lastToSetFlags = task;
    }

    Task.Address address(Quantity value) {
        Task.Address own =
                value.number() < 0 ? new Task.Address(this, value, 0) : new Task.Address(this, null, value.number());
        return addresses.getOrDefault(value, own);
    }

    /** Notes that {@code sum} is {@code value + offset} in its low nine bits. */
    void add(Quantity sum, Quantity value, int offset) {
        Task.Address known = address(value);
        addresses.put(sum, new Task.Address(this, known.base(), known.offset() + offset));
    }

    /** Notes a sum with a constant, if that is what {@code result} is. */
    void computed(Quantity result, AluOp operation, List<Quantity> inputs) {
        switch (operation) {
            case A_PLUS_1, B_PLUS_1 -> add(result, inputs.get(0), 1);
            case A_MINUS_1, B_MINUS_1 -> add(result, inputs.get(0), -1);
            case A_PLUS_B -> {
                int known = inputs.get(0).number() >= 0 ? 0 : 1;
                if (inputs.get(known).number() >= 0) {
                    add(result, inputs.get(1 - known), inputs.get(known).number());
                }
            }
            default -> {}
        }
    }

    /** The result on numbers, for the operations that constants are commonly built with; otherwise null. */
    static @Nullable Integer fold(AluOp operation, int a, int b) {
        return switch (operation) {
            case A_OR_B -> a | b;
            case A_AND_B -> a & b;
            case A_XOR_B -> a ^ b;
            case A_PLUS_B -> a + b;
            case A_MINUS_B -> a - b;
            case B_MINUS_A -> b - a;
            case NOT_A, NOT_B -> ~a;
            case MINUS_A, MINUS_B -> -a;
            default -> null;
        };
    }

    static int fold(Operand shifter, int data, int count) {
        int places = count & 15;
        return shifter == Operand.SHIFT_L
                ? data << places
                : (shifter == Operand.SHIFT_R ? (short) data : data) >> places;
    }

    static boolean isNarrow(Datum constant) {
        return !(constant instanceof Datum.Constant known) || known.value() < 512;
    }
}
