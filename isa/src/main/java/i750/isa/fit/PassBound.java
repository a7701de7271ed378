package i750.isa.fit;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * The fewest cycles in which a loop could do the transfers and operations of one pass, however they were arranged in
 * words and registers, and the room that it leaves as it is. Other transfers and operations may need fewer.
 *
 * @param limit what sets the bound, such as {@code 5 transfers on two buses}
 * @param freeBuses how many times in a pass a bus is idle, and {@code freeAlu} the ALU
 */
public record PassBound(int cycles, String limit, int freeBuses, int freeAlu) {
    private record Need(int cycles, String what) {}

    /** For the words of a pass, in the order in which they run. */
    public static PassBound of(Format format, List<Instruction> pass) {
        int transfers = count(pass, Instruction::usesA) + count(pass, Instruction::usesB);
        int operations = count(pass, word -> word.operation() != AluOp.NONE);
        int stores = count(pass, word -> word.cycles() > 1);
        List<Need> needs = new ArrayList<>();
        needs.add(need(operations, "ALU operation", ""));
        needs.add(new Need(
                (transfers + 1) / 2,
                need(transfers, "transfer", transfers > 2 ? " on two buses" : "")
                        .what()));
        for (DataBus bus : DataBus.values()) {
            needs.add(need(
                    count(pass, word -> needs(format, word, bus)),
                    "transfer",
                    " that only the " + bus + " bus can make"));
        }
        needs.add(need(count(pass, word -> word.r0Shift() != R0Shift.NONE), "use", " of r0's shifter"));
        needs.add(need(count(pass, Instruction::decrements), "decrement", ""));
        int tests = count(pass, word -> word.condition() != Condition.NEVER);
        int literals = count(pass, word -> word.literal() > Input.LARGEST_B_CONSTANT);
        needs.add(new Need(
                tests + literals,
                need(
                                tests,
                                "test",
                                literals == 0
                                        ? ""
                                        : " and "
                                                + need(literals, "constant", " above 7")
                                                        .what())
                        .what()));
        needs.add(new Need(1, "the jump"));
        needs.add(new Need(Recurrence.cycles(pass), "a chain of results that the next pass waits for"));
        Need most = needs.stream().max(Comparator.comparingInt(Need::cycles)).orElseThrow();
        return new PassBound(
                most.cycles() + stores,
                most.what()
                        + (stores == 0
                                ? ""
                                : ", and " + need(stores, "write", " of maddr").what()),
                2 * pass.size() - transfers,
                pass.size() - operations);
    }

    /** Such as {@code 1 bus, 2 ALU}. */
    public String freeSlots() {
        return freeBuses + " bus, " + freeAlu + " ALU";
    }

    /** Whether the word has a transfer on {@code bus} that the other could not make. */
    private static boolean needs(Format format, Instruction word, DataBus bus) {
        boolean onA = bus == DataBus.A;
        Operand source = onA ? word.aSource() : word.bSource();
        Operand destination = onA ? word.aDestination() : word.bDestination();
        return word.aDestination().isShifter()
                || (onA && word.literal() > Input.LARGEST_B_CONSTANT)
                || (source != Operand.RESERVED
                        && !source.isLiteral()
                        && !bus.other().source.has(format, source))
                || (destination != Operand.RESERVED && !bus.other().destination.has(format, destination));
    }

    private static Need need(int count, String noun, String rest) {
        return new Need(count, count + " " + noun + (count == 1 ? "" : "s") + rest);
    }

    private static int count(List<Instruction> pass, Predicate<Instruction> test) {
        return (int) pass.stream().filter(test).count();
    }
}
