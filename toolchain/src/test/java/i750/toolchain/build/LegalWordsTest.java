package i750.toolchain.build;

import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.R0Shift;
import i750.simulator.board.Board;
import i750.simulator.pb.Pb;
import i750.simulator.state.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Any legal word can be written as a line that does the same on the simulator. The line never says which bus to use
 * and its clauses are shuffled, so this also shows that the assembler finds an allocation whenever there is one.
 */
class LegalWordsTest {
    private static final int MEMORY = 256;

    private final Board board = new Board();

    @Property(tries = 5000, seed = "82750", shrinking = ShrinkingMode.OFF)
    void anyLegalWordHasALineWithTheSameEffect(@ForAll long seed, @ForAll Format format, @ForAll boolean namesLatches) {
        Random random = new Random(seed);
        long word = legalWord(format, random);
        List<String> clauses = clauses(Instruction.decode(format, word), namesLatches);
        Collections.shuffle(clauses, random);
        String line = String.join(", ", clauses);
        long assembled =
                format.bits(Field.NADDR).set(Assembler.line(format, line).bits(), format.get(Field.NADDR, word));

        long state = random.nextLong();
        Outcome wanted = run(format, word, state, namesLatches);
        Outcome actual = run(format, assembled, state, namesLatches);
        assertThat(differences(actual.processor.fields(), wanted.processor.fields()))
                .as("%012x: %s", word, line)
                .isEmpty();
        assertThat(actual.memory).as("%012x: %s", word, line).isEqualTo(wanted.memory);
    }

    private record Outcome(Checkpoint processor, List<Integer> memory) {}

    private final Checkpoint fresh = Checkpoint.of(board.pb, null);

    private Outcome run(Format format, long word, long seed, boolean keepsLatches) {
        Random random = new Random(seed);
        Pb pb = board.pb;
        fresh.restore(pb);
        pb.code.setFormat(format);
        for (int address = 0; address < MEMORY; address += 4) {
            board.write(address, 4, random.nextInt());
        }
        Arrays.setAll(pb.data, unused -> random.nextInt(0x10000));
        for (Operand held : Pb.HELD) {
            boolean address = held.spelling().endsWith("-lo") || held.spelling().endsWith("-hi");
            pb.put(
                    held,
                    address
                            ? 0
                            : held.isPointer() || random.nextInt(4) == 0
                                    ? random.nextInt(2) * 77
                                    : random.nextInt(0x10000));
        }
        pb.a = random.nextInt(0x10000);
        pb.b = random.nextInt(0x10000);
        pb.flags = random.nextInt(16) << 1;
        pb.code.store(0, word);
        board.interpreter.step();
        pb.code.store(0, 0);
        if (!keepsLatches) {
            pb.a = 0;
            pb.b = 0;
        }
        List<Integer> memory = new ArrayList<>();
        for (int address = 0; address < MEMORY; address += 4) {
            memory.add(board.read(address, 4));
        }
        return new Outcome(Checkpoint.of(pb, null), memory);
    }

    private static long legalWord(Format format, Random random) {
        while (true) {
            long word = random.nextLong() & Format.WORD_MASK;
            for (Field field : List.of(Field.ADST, Field.BDST, Field.BSRC, Field.ALUOP, Field.SHFT, Field.LIT)) {
                word = random.nextInt(4) == 0 ? format.bits(field).set(word, 0) : word;
            }
            if (isLegal(format, word)) {
                return word;
            }
        }
    }

    /** The rules of docs/language.md, stated on the word. */
    private static boolean isLegal(Format format, long word) {
        Instruction does = Instruction.decode(format, word);
        for (Port port : Port.values()) {
            if (!(port == Port.A_SOURCE && does.hasLiteral())
                    && port.isReserved(format, format.get(port.field(), word))) {
                return false;
            }
        }
        String written =
                does.aDestination().spelling() + " " + does.bDestination().spelling();
        List<Operand> all = List.of(does.aSource(), does.bSource(), does.aDestination(), does.bDestination());
        for (int number = 0; number < 4; number++) {
            int pointer = number;
            long ways = all.stream()
                    .filter(each -> each.isDataWord() && each.pointerNumber() == pointer)
                    .distinct()
                    .count();
            if (ways + (does.writes(Operand.pointer(pointer)) ? 1 : 0) > 1) {
                return false;
            }
        }
        return (does.aDestination() == Operand.NULL || does.aDestination() != does.bDestination())
                && !(written.matches(".*(out[12]).* .*\\1.*") && written.matches(".*[*+].*"))
                && !(does.writes(Operand.R0) && (does.r0Shift() == R0Shift.LEFT || does.r0Shift() == R0Shift.RIGHT))
                && !(does.writes(Operand.CC) && does.flags() != AluOp.Flags.KEPT)
                && !(does.reads(Operand.STAT) && does.reads(Operand.STAT_LAST))
                // A word that reads itself sees its own encoding.
                && Stream.of(Operand.MCODE1, Operand.MCODE2, Operand.MCODE3).noneMatch(does::reads);
    }

    private static List<String> clauses(Instruction does, boolean namesLatches) {
        String x =
                does.hasLiteral() ? "(" + does.literal() + ")" : does.aSource().spelling();
        String y = does.bSource().isLiteral()
                ? "(" + does.bSource().spelling() + ")"
                : does.bSource().spelling();
        List<String> clauses = new ArrayList<>(List.of("nop"));
        clauses.add(

                // Only the destination's own name takes a constant count above 15.
                switch (does.literal() > Operand.LONGEST_SHIFT ? Operand.NULL : does.aDestination()) {
                    case SHIFT_L -> "shift = " + y + " << " + x;
                    case SHIFT_R -> "shift = " + y + " >> " + x;
                    case SHIFT_RL -> "shift = " + y + " >>> " + x;
                    default -> transfer(does, does.aDestination(), x);
                });
        clauses.add(transfer(does, does.bDestination(), y));
        AluOp operation = does.operation();
        boolean namesA = does.latchesA() && (namesLatches || !operation.readsA());
        boolean namesB = does.latchesB() && (namesLatches || !operation.readsB());
        String form = operation
                .spelling()
                .replaceAll("\\bb\\b", does.latchesB() && !namesB ? "Y" : "b")
                .replaceAll("\\ba\\b", does.latchesA() && !namesA ? x : "a")
                .replace("Y", y);
        boolean keeps = does.keepsFlags() || operation == AluOp.A_KEEP_FLAGS || operation == AluOp.B_KEEP_FLAGS;
        add(clauses, namesA, "a = " + x);
        add(clauses, namesB, "b = " + y);
        add(clauses, operation != AluOp.NONE, operation.writesResult() ? "alu = " + form : form);
        add(clauses, keeps, "keep cc");
        add(clauses, does.interruptBit(), "int");
        add(clauses, does.r0Shift() == R0Shift.LEFT, "r0 <<= 1");
        add(clauses, does.r0Shift() == R0Shift.RIGHT, "r0 >>= 1");
        String counter = does.counter().spelling();
        add(clauses, does.decrements(), counter + "--");
        add(
                clauses,
                !does.decrements() && does.counter() == Operand.CNT2 && does.condition() != Condition.COUNTER_ZERO,
                "use cnt2");
        add(
                clauses,
                does.condition() != Condition.NEVER,
                "if " + does.condition().spelling().replace("cnt", counter) + " goto there");
        return clauses;
    }

    private static String transfer(Instruction does, Operand destination, String source) {
        if (destination == Operand.OUT1_SKIP || destination == Operand.OUT2_SKIP) {
            return destination.spelling() + ", null = " + source;
        }
        boolean swaps = destination == Operand.R0 && does.r0Shift() == R0Shift.SWAP;
        return destination.spelling() + " = " + (swaps ? "swap(" + source + ")" : source);
    }

    private static void add(List<String> clauses, boolean wanted, String clause) {
        if (wanted) {
            clauses.add(clause);
        }
    }
}
