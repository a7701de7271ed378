package i750.simulator.jit;

import static i750.isa.Operand.ALU;
import static i750.isa.Operand.CNT;
import static i750.isa.Operand.IN1;
import static i750.isa.Operand.IN1_C;
import static i750.isa.Operand.IN1_LO;
import static i750.isa.Operand.LITERAL_0;
import static i750.isa.Operand.MADDR;
import static i750.isa.Operand.MCODE1;
import static i750.isa.Operand.MCODE2;
import static i750.isa.Operand.MCODE3;
import static i750.isa.Operand.NULL;
import static i750.isa.Operand.R1;
import static i750.isa.Operand.R2;
import static i750.isa.Operand.R3;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.pb.OutputFifo;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

/** What is compiled, and when. Each test also checks the result against the interpreter's. */
class CompilingEngineTest {
    private static final Policy KEEN =
            new Policy(0, 250, 4, 100, 25, 0, Policy.AUTO.size(), Policy.AUTO.horizon(), 100);

    /** Adds 100 words from address 0 into {@code alu}, again and again. Word 2 is run once a pass. */
    private static final long[] SUM = {
        word(NULL, 99, CNT, LITERAL_0, IN1_LO, AluOp.NONE, 3),
        0,
        move(ALU, R1, 0),
        new Instruction(
                        IN1,
                        -1,
                        NULL,
                        ALU,
                        NULL,
                        true,
                        true,
                        AluOp.A_PLUS_B,
                        false,
                        false,
                        R0Shift.NONE,
                        CNT,
                        true,
                        Condition.COUNTER_ZERO,
                        3)
                .encode(Format.PB)
    };

    @Test
    void aShortRunCompilesNothing() {
        Twins twins = loaded(Policy.AUTO, SUM);
        run(twins, 100_000);
        assertThat(twins.compilations()).isZero();
    }

    @Test
    void aFreshBoardCompilesAHotLoop() {
        Twins twins = loaded(Policy.AUTO, SUM);
        run(twins, 300_000);
        assertThat(compiledShare(twins, 100_000)).isGreaterThan(0.99);
        assertThat(twins.compilations()).isOne();
        assertThat(new Board().engine).isInstanceOf(CompilingEngine.class);
    }

    @Test
    void forcedCompilationRunsASingleStepAsCompiledCode() {
        Board board = new Board();
        board.engine = CompilingEngine.atOnce(board.pb, board.clock, board.bus, board.stops);
        board.pb.code.store(0, SUM[0]);
        board.advance(1000, 1, true);
        assertThat(board.pb.get(CNT)).isEqualTo(99);
        assertThat(((CompilingEngine) board.engine).dispatcher.compiledInstructions)
                .isOne();
    }

    @Test
    void frequentEventsLeaveMostOfALoopCompiled() {
        Twins twins = loaded(KEEN, SUM);
        twins.addDevice(1600);
        run(twins, 10_000);
        assertThat(compiledShare(twins, 100_000)).isGreaterThan(0.98);
    }

    @Test
    void aLoopDoesNotWaitForTheBudgetOfALongWayOut() {
        Twins twins = loaded(KEEN, SUM);
        store(twins, 2, move(ALU, R1, 4));
        for (int address = 4; address < 30; address++) {
            store(twins, address, move(ALU, R1, address == 29 ? 0 : address + 1));
        }
        run(twins, 10_000);
        twins.addDevice(200);
        assertThat(compiledShare(twins, 100_000)).isGreaterThan(0.9);
    }

    @Test
    void onlyAWordThatKeepsBeingPatchedIsInterpreted() {
        Twins twins = loaded(KEEN, SUM);
        for (int literal = 0; literal < 500; literal++) {
            store(twins, 2, word(NULL, literal, R1, NULL, NULL, AluOp.NONE, 0));
            run(twins, 1020);
        }
        int compilations = twins.compilations();
        store(twins, 2, SUM[2]);
        assertThat(compiledShare(twins, 102_000)).isBetween(0.97, 101.0 / 102);
        assertThat(twins.compilations()).isEqualTo(compilations);
    }

    @Test
    void overlaysAreNotPatchesAndNorIsAWordThatHasSettled() {
        Patches patches = new Patches();
        for (int i = 0; i < 1000; i++) {
            patches.note(1, i % 48);
            patches.note(2, i / 3);
        }
        assertThat(patches.has(1)).isFalse();
        assertThat(patches.has(2)).isTrue();
        for (int i = 0; i < 30_000; i++) {
            patches.note(2, 7);
        }
        assertThat(patches.has(2)).isFalse();
    }

    @Test
    void onlyTheWordWithABreakpointIsInterpreted() {
        Twins twins = loaded(KEEN, SUM);
        run(twins, 10_000);
        twins.each(board -> board.stops.add(2));
        run(twins, 10_000);
        assertThat(compiledShare(twins, 102_000)).isBetween(0.97, 101.0 / 102);
    }

    @Test
    void onlyWatchedAccessesAreInterpreted() {
        Twins twins = loaded(KEEN, SUM);
        twins.watch(20, 24);
        run(twins, 10_000);
        assertThat(compiledShare(twins, 102_000)).isBetween(0.96, 100.0 / 102);
    }

    @Test
    void aLoopIsCompiledAgainWhenAControlRegisterChangesForGood() {
        Twins twins = loaded(KEEN, SUM);
        run(twins, 10_000);
        twins.write(IN1_C, 1);
        run(twins, 10_000);
        assertThat(compiledShare(twins, 50_000)).isGreaterThan(0.99);
    }

    @Test
    void compiledCodeDoesNotOutliveItsVram() {
        Twins twins = loaded(KEEN, SUM);
        assertThat(compiledShare(twins, 10_000)).isGreaterThan(0.9);
        twins.each(board -> {
            board.bus.resize(0x20000);
            board.bus.vram[10]++;
        });
        assertThat(compiledShare(twins, 10_000)).isGreaterThan(0.9);
    }

    @Test
    void aPointerThatRunsOffTheEndOfVramIsNoticed() {
        Twins twins = loaded(KEEN, word(IN1, -1, R1, NULL, NULL, AluOp.NONE, 0));
        twins.each(board -> board.bus.resize(0x20000));
        run(twins, 0x10000 + 10);
        assertThat(twins.compiled.pb.get(R1)).isEqualTo(0xFFFF);
        assertThat(twins.compiledInstructions()).isGreaterThan(0xE000);
    }

    @Test
    void aPointerThatWrapsPastTheEndOfVramIsNoticed() {
        Twins twins = loaded(KEEN, move(R1, Operand.OUT1, 0));
        twins.each(board -> {
            board.bus.resize(0x18004);
            board.operands.write(Operand.OUT1_C, OutputFifo.DOWN | OutputFifo.WRAP);
            board.operands.write(Operand.OUT1_HI, 1);
        });
        run(twins, 1000);
        twins.write(Operand.OUT1_LO, 0x8002);
        run(twins, 100);
        assertThat(twins.compiled.bus.bytes[Master.PB.index()]).isEqualTo(2200);
    }

    @Test
    void overlaysAreNotCompiledAgainWhenTheyReturn() {
        Twins twins = loaded(KEEN, SUM);
        for (int visit = 0; visit < 30; visit++) {
            long overlay = move(ALU, Operand.register(1 + visit % 3), 0);
            twins.each(board -> board.pb.code.store(2, overlay));
            assertThat(compiledShare(twins, 5000)).isGreaterThan(visit < 3 ? 0.5 : 0.99);
        }
        assertThat(twins.compilations()).isEqualTo(3);
    }

    @Test
    void aStoreTakesEffectForTheVeryNextFetchOfCompiledCode() {
        Twins twins = loaded(KEEN, move(R2, MADDR, 1), word(NULL, 1, R3, NULL, NULL, AluOp.NONE, 0));
        hold(twins, word(NULL, 2, R3, NULL, NULL, AluOp.NONE, 0));
        twins.each(board -> board.pb.put(R2, 100));
        run(twins, 1000);
        twins.each(board -> board.pb.put(R2, 1));
        long before = twins.compiledInstructions();
        run(twins, 4);
        assertThat(twins.compiled.pb.get(R3)).isEqualTo(2);
        assertThat(twins.compiledInstructions()).isGreaterThan(before);
    }

    @Test
    void aStoreTakesEffectAtOnceInAWordThatAlsoInterrupts() {
        Twins twins = loaded(
                KEEN,
                word(R2, -1, MADDR, NULL, NULL, AluOp.INTERRUPT, 1),
                word(NULL, 1, Operand.AT_DRAM1_INC, NULL, NULL, AluOp.NONE, 0));
        hold(twins, word(NULL, 2, Operand.AT_DRAM1_INC, NULL, NULL, AluOp.NONE, 0));
        twins.each(board -> {
            board.stops.afterInterrupt = false;
            board.pb.put(R2, 100);
        });
        run(twins, 1000);
        twins.each(board -> board.pb.put(R2, 1));
        assertThat(compiledShare(twins, 400)).isPositive();
        assertThat(twins.compiled.pb.data[500]).isEqualTo(2);
    }

    @Test
    void aCarryThatItsOwnWordWritesIsNotTakenForTheLastAdditions() {
        // The A bus counts through every value of the flags.
        Twins twins = loaded(
                KEEN,
                word(NULL, -1, NULL, R1, NULL, AluOp.B_PLUS_1, 1),
                word(ALU, -1, Operand.CC, ALU, R1, AluOp.A_PLUS_B_CARRY, 2),
                word(ALU, -1, Operand.AT_DRAM1_INC, NULL, NULL, AluOp.NONE, 0));
        run(twins, 3000);
        assertThat(compiledShare(twins, 3000)).isGreaterThan(0.9);
    }

    @Test
    void endlessRewritingIsSeldomCompiled() {
        // Word 2 gets every value in its top third. Its next address stays 0, and its A bus stays null.
        Twins twins = loaded(
                Policy.AUTO,
                word(R1, -1, MCODE1, R1, NULL, AluOp.B_PLUS_1, 1),
                word(NULL, 2, MADDR, NULL, NULL, AluOp.NONE, 3),
                0,
                word(ALU, -1, R1, NULL, NULL, AluOp.NONE, 2));
        run(twins, 1_000_000);
        assertThat(twins.compiled.pb.code.changes(2)).isGreaterThan(100_000);
        assertThat(twins.compilations()).isLessThan(10);
    }

    @Test
    void droppedRegionsAreUnloaded() {
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        long unloaded = classes.getUnloadedClassCount();
        Twins twins = loaded(new Policy(0, 0, 1, 100, 25, 0, KEEN.size(), KEEN.horizon(), 0));
        int programs = RegionCache.CAPACITY + 100;
        for (int address = 0; address < programs; address++) {
            int start = address;
            twins.each(board -> {
                board.pb.code.store(start, move(R1, R2, start));
                board.pb.goTo(start);
            });
            twins.run(20, 20);
        }
        twins.assertSameProcessor("at the end");
        System.gc();
        assertThat(twins.compilations()).isEqualTo(programs);
        assertThat(twins.engine.dispatcher.cache.size()).isEqualTo(RegionCache.CAPACITY);
        assertThat(classes.getUnloadedClassCount() - unloaded).isGreaterThanOrEqualTo(100);
    }

    private static Twins loaded(Policy policy, long... words) {
        Twins twins = new Twins(policy);
        twins.each(board -> {
            for (int i = 0; i < 256; i++) {
                board.bus.vram[i] = (byte) (37 * i);
            }
            for (int address = 0; address < words.length; address++) {
                board.pb.code.store(address, words[address]);
            }
        });
        return twins;
    }

    private static void store(Twins twins, int address, long word) {
        twins.each(board -> board.pb.code.store(address, word));
    }

    private static void hold(Twins twins, long word) {
        twins.each(board -> {
            board.pb.put(MCODE1, (int) (word >> 32));
            board.pb.put(MCODE2, (int) (word >> 16));
            board.pb.put(MCODE3, (int) word);
        });
    }

    private static void run(Twins twins, int instructions) {
        twins.run(2L * instructions, instructions);
        twins.assertSameProcessor("after " + twins.reference.pb.executed + " instructions");
    }

    private static double compiledShare(Twins twins, int instructions) {
        long before = twins.compiledInstructions();
        run(twins, instructions);
        return (double) (twins.compiledInstructions() - before) / instructions;
    }

    private static long move(Operand source, Operand destination, int next) {
        return word(source, -1, destination, NULL, NULL, AluOp.NONE, next);
    }

    private static long word(Operand a, int literal, Operand toA, Operand b, Operand toB, AluOp operation, int next) {
        return new Instruction(
                        a,
                        literal,
                        toA,
                        b,
                        toB,
                        false,
                        operation.readsB(),
                        operation,
                        false,
                        false,
                        R0Shift.NONE,
                        CNT,
                        false,
                        Condition.NEVER,
                        next)
                .encode(Format.PB);
    }
}
