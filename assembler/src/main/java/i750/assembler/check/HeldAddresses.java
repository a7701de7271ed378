package i750.assembler.check;

import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The code addresses that the processor is known to hold, so that a return goes back to its own call and a jump
 * through a table to that table's entries. Each is the list of the words that it may lead to; an empty list is unknown.
 *
 * @param held by the name of the register or latch
 * @param saved the addresses stored in data RAM, last on top
 * @param jumping whether the word before wrote {@code pc}
 * @param target where that write leads
 */
record HeldAddresses(
        Map<String, List<Integer>> held, List<List<Integer>> saved, boolean jumping, List<Integer> target) {
    static final HeldAddresses NONE = new HeldAddresses(Map.of(), List.of(), false, List.of());

    private static final int MOST_SAVED = 8;
    private static final List<Integer> UNKNOWN = List.of();

    // Written out, as the generated pair is slow to start.
    @Override
    public boolean equals(Object other) {
        return other instanceof HeldAddresses that
                && jumping == that.jumping
                && held.equals(that.held)
                && saved.equals(that.saved)
                && target.equals(that.target);
    }

    @Override
    public int hashCode() {
        return Objects.hash(held, saved, jumping, target);
    }

    /** The same moment with nothing known. */
    HeldAddresses forgotten() {
        return new HeldAddresses(Map.of(), List.of(), jumping, UNKNOWN);
    }

    /** What is held after {@code word}, whose constant names the words {@code literal}. */
    HeldAddresses after(Instruction word, List<Integer> literal) {
        boolean jumps = word.writes(Operand.PC);
        if (held.isEmpty() && literal.isEmpty() && !jumps && !jumping) {
            return this;
        }
        List<Integer> onA =
                word.hasLiteral() ? literal : in(held, word.aSource().spelling());
        List<Integer> onB = in(held, word.bSource().spelling());
        Map<String, List<Integer>> now = new HashMap<>(held);
        List<List<Integer>> stack = new ArrayList<>(saved);
        transfer(onA, word.aDestination(), now, stack);
        transfer(onB, word.bDestination(), now, stack);
        if (word.latchesA()) {
            put(now, "a", onA);
        }
        if (word.latchesB()) {
            put(now, "b", onB);
        }
        if (word.operation().writesResult()) {
            List<Integer> fromA = word.operation().readsA() ? in(now, "a") : UNKNOWN;
            put(now, Operand.ALU.spelling(), fromA.isEmpty() && word.operation().readsB() ? in(now, "b") : fromA);
        }
        if (!jumps) {
            return new HeldAddresses(now, stack, false, UNKNOWN);
        }
        boolean fromMemory = onA.isEmpty() && !word.hasLiteral() && !stack.isEmpty();
        List<Integer> to = fromMemory ? stack.get(stack.size() - 1) : onA;
        if (to.size() == 1) {
            // A return address is spent. Keeping it would tell apart paths that are now the same.
            now.values().removeIf(to::equals);
            stack.removeIf(to::equals);
        }
        return new HeldAddresses(now, stack, true, to);
    }

    private static void transfer(
            List<Integer> value, Operand destination, Map<String, List<Integer>> held, List<List<Integer>> stack) {
        if (destination.isRegister() || destination.isPointer()) {
            put(held, destination.spelling(), value);
        } else if (destination.isDataWord() && !value.isEmpty()) {
            stack.add(value);
            if (stack.size() > MOST_SAVED) {
                stack.remove(0);
            }
        }
    }

    private static List<Integer> in(Map<String, List<Integer>> held, String name) {
        return held.getOrDefault(name, UNKNOWN);
    }

    private static void put(Map<String, List<Integer>> held, String name, List<Integer> value) {
        if (value.isEmpty()) {
            held.remove(name);
        } else {
            held.put(name, value);
        }
    }
}
