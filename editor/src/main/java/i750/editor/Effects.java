package i750.editor;

import i750.assembler.object.CodeWord;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a word reads and changes, by the names of the machine's parts. It tells whether two may share a cycle. */
final class Effects {
    private static final Pattern UNIT = Pattern.compile("in\\d|out\\d|stat|pixint");
    private static final String FLAGS = "flags";

    final Instruction word;

    /** What each latch that the word loads gets. */
    final Map<String, String> latches = new HashMap<>();

    private final Set<String> reads = new HashSet<>();
    private final Set<String> writes = new HashSet<>();
    private final Set<String> latchesRead = new HashSet<>();

    /** Whether it depends on its own address or time, or has an effect whose moment others can see. */
    private boolean fixed;

    Effects(Format format, CodeWord code) {
        word = Instruction.decode(format, code.bits());
        read(word.aSource());
        read(word.bSource());
        write(word.aDestination());
        write(word.bDestination());
        if (word.latchesA()) {
            latches.put("a", onABus(word, code));
        }
        if (word.latchesB()) {
            latches.put("b", word.bSource().spelling());
        }
        AluOp operation = word.operation();
        note(latchesRead, operation.readsA(), "a");
        note(latchesRead, operation.readsB(), "b");
        note(reads, operation.readsCarry() || word.condition().isFlag(), FLAGS);
        note(writes, operation.writesResult(), "alu");
        note(writes, word.flags() != AluOp.Flags.KEPT, FLAGS);
        Condition test = word.condition();
        boolean shiftsR0 = word.r0Shift() != R0Shift.NONE;
        note(reads, shiftsR0 || test == Condition.LSB || test == Condition.MSB, "r0");
        note(writes, shiftsR0, "r0");
        note(
                reads,
                word.decrements() || test == Condition.COUNTER_ZERO,
                word.counter().spelling());
        note(writes, word.decrements(), word.counter().spelling());
        fixed |= word.interrupts() || operation == AluOp.PROFILE;
    }

    /** Whether this word and then {@code second} do what their clauses would do at once. */
    boolean canPrecede(Effects second) {
        // The ALU sees a latch after its own word's load, where everything else is read before any write.
        return !fixed
                && !second.fixed
                && !word.writes(Operand.PC)
                && Collections.disjoint(writes, second.reads)
                && Collections.disjoint(writes, second.writes)
                && Collections.disjoint(latches.keySet(), second.latches.keySet())
                && Collections.disjoint(latchesRead, second.latches.keySet());
    }

    private static String onABus(Instruction word, CodeWord code) {
        if (code.literal() != null) {
            return "an address";
        }
        return word.hasLiteral()
                ? Integer.toString(word.literal())
                : word.aSource().spelling();
    }

    private static void note(Set<String> set, boolean holds, String part) {
        if (holds) {
            set.add(part);
        }
    }

    private void read(Operand operand) {
        access(operand, reads);
        if (operand == Operand.CC) {
            reads.addAll(List.of(FLAGS, "r0", word.counter().spelling()));
        }
        fixed |= operand == Operand.PC;
    }

    private void write(Operand operand) {
        access(operand, writes);
        note(writes, operand == Operand.CC, FLAGS);
        note(writes, operand.isShifter(), "shift");
        note(writes, operand == Operand.OUT1 || operand == Operand.OUT2, "vram");
    }

    private void access(Operand operand, Set<String> set) {
        Matcher unit = UNIT.matcher(operand.spelling());
        if (operand.isDataWord()) {
            String pointer = Operand.pointer(operand.pointerNumber()).spelling();
            set.add("data RAM");
            reads.add(pointer);
            note(writes, operand.pointerStep() != 0, pointer);
        } else if (unit.find()) {
            // Even a read moves a unit on, and even a write can make it fetch.
            writes.add(unit.group());
            note(reads, !unit.group().startsWith("out"), "vram");
        } else {
            note(set, operand != Operand.NULL, operand.spelling());
        }
        fixed |= operand == Operand.LCNT
                || operand == Operand.PROF
                || operand == Operand.MADDR
                || operand.spelling().startsWith("mcode");
    }
}
