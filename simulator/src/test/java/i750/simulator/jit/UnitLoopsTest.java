package i750.simulator.jit;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.effects.StreamUnit;
import i750.simulator.pb.Decoder;
import i750.simulator.pb.InputFifo;
import i750.simulator.pb.Interpolator;
import i750.simulator.pb.OutputFifo;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Loops that use a FIFO, the interpolator or the decoder with no tests of their own, in states that random code seldom
 * keeps. Those of a few passes are written out.
 */
@ParameterizedClass
@ValueSource(ints = {41, 4, 7})
class UnitLoopsTest {
    private static final Policy KEEN = new Policy(0, 600, 4, 100, 25, 0, Policy.AUTO.size(), Policy.AUTO.horizon(), 0);
    private static final int VRAM = 0x20000;
    private static final int[] MODES = {
        Interpolator.SEQUENTIAL, Interpolator.PACK, Interpolator.SHORT, Interpolator.PHASE
    };

    @Parameter
    int passes;

    /** In a pass, w writes the interpolator, r reads it, and x does both in one word. */
    @ParameterizedTest
    @ValueSource(strings = {"wwr", "wrw", "rww", "wwrr", "wrwr", "xw", "xx", "wwwwrr", "wr"})
    void theInterpolatorInEachModeAndWithAnyQueue(String pass) {
        for (int mode = 0; mode < 1 << MODES.length; mode++) {
            Random random = new Random(mode);
            Twins twins = looping(pass, random);
            int control = random.nextInt(0x100);
            for (int bit = 0; bit < MODES.length; bit++) {
                control |= (mode >> bit & 1) * MODES[bit];
            }
            for (int round = 0; round < 12; round++) {
                twins.write(Operand.PIXINT_C, Interpolator.RESET);
                twins.write(Operand.PIXINT_C, control);
                for (int extra = round == 0 ? mode % 3 : random.nextInt(1 << random.nextInt(7)); extra > 0; extra--) {
                    twins.write(Operand.PIXINT, random.nextInt(0x10000));
                }
                run(twins, pass.length() * (round == 0 ? 1000 : 100), pass + " in mode " + mode);
            }
            assertThat(twins.compiledInstructions()).isGreaterThan(twins.compiled.pb.executed / 2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wwr", "wrw", "rww"})
    void theInterpolatorJustAfterAReset(String pass) {
        int[] delays = {0, Interpolator.PHASE, Interpolator.SHORT, Interpolator.SHORT | Interpolator.PHASE};
        for (int usual = 0; usual < 4 * delays.length; usual++) {
            Twins twins = looping(pass, new Random(usual));
            for (int round = -1; round < 4 * delays.length; round++) {
                int state = round < 0 ? usual : round;
                twins.write(Operand.PIXINT_C, Interpolator.RESET);
                twins.write(Operand.PIXINT_C, Interpolator.SEQUENTIAL | Interpolator.PACK | delays[state / 4] | 0x46);
                for (int extra = state % 4; extra > 0; extra--) {
                    twins.write(Operand.PIXINT, 0x1234 * extra);
                }
                if (round < 0 && usual % 8 == 2) {
                    twins.each(board -> board.pb.interpolator.count -= 2);
                }
                twins.write(Operand.PC, 0);
                run(twins, round < 0 ? 2000 : 60, pass + " in state " + state + " after " + usual);
            }
            assertThat(twins.compiledInstructions()).isGreaterThan(1500);
        }
    }

    @ParameterizedTest
    @CsvSource({"s, OUT1", "u, OUT2"})
    void aStreamThatTheLoopOverwritesIsReadAsItIsThen(String pass, StreamUnit output) {
        Twins twins = looping(pass, new Random(1));
        twins.write(output.control, OutputFifo.BYTES);
        twins.write(output.starter, 0x4000);
        bound(twins);
        run(twins, 2000, "at first");
        for (int lead = -40; lead < 8; lead++) {
            twins.write(output.starter, twins.reference.pb.decoder.address() + lead & 0xFFFF);
            run(twins, 100, "writing at " + lead);
        }
        assertThat(twins.compiledInstructions()).isGreaterThan(5000);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, OutputFifo.DOWN | OutputFifo.BY_FOUR})
    void aStreamThatHasJustBeenStartedIsReadAsItIsThen(int mode) {
        Twins twins = looping("cs", new Random(1));
        twins.write(Operand.OUT1_C, mode);
        twins.write(Operand.OUT1_HI, 1);
        bound(twins);
        run(twins, 2000, "at first");
        twins.write(Operand.OUT1_HI, 0);
        for (int lead = -90; lead < 90; lead++) {
            twins.write(Operand.STAT_LO, 0xC000 + 0x40 * lead);
            twins.write(Operand.OUT1_LO, 0xC000 + 0x41 * lead);
            twins.write(Operand.PC, 0);
            run(twins, 60, "writing at " + lead);
        }
        assertThat(twins.compiledInstructions()).isGreaterThan(8000);
    }

    @Test
    void theLongestBoundedCodesAreReadWhole() {
        Twins twins = decoding("s");
        twins.write(Operand.OUT1_HI, 1);
        twins.each(board -> {
            for (int at = 0; at < 0x8000; at++) {
                board.bus.vram[at] |= (byte) (at % 29 == 0 ? 0 : ~0);
            }
        });
        run(twins, 10_000, "among run-in bits");
        assertThat(twins.compiledInstructions()).isGreaterThan(10_000);
    }

    @Test
    void aStreamThatRunsOffTheEndOfVramIsNoticed() {
        Twins twins = decoding("sl");
        twins.write(Operand.STAT_HI, 1);
        twins.write(Operand.STAT_LO, 0x7F00);
        twins.each(board -> board.pb.put(Operand.OUT1_C, 0));
        while (twins.reference.pb.decoder.address() < VRAM + 8) {
            twins.write(Operand.OUT1_LO, 0);
            run(twins, 10_000, "near the end");
        }
        assertThat(twins.compiledInstructions()).isGreaterThan(20_000);
    }

    /** The loop is entered again within one run, from nearer the end than a run may start. */
    @ParameterizedTest
    @ValueSource(ints = {0, InputFifo.DOWN})
    void fifosWalkOnIntoTheEndsOfVram(int direction) {
        Twins twins = looping("c", new Random(1));
        twins.write(Operand.IN1_C, direction);
        twins.write(Operand.OUT1_C, direction);
        twins.write(Operand.IN1_HI, 1);
        twins.write(Operand.IN1_LO, 0);
        twins.write(Operand.OUT1_HI, 1);
        twins.write(Operand.OUT1_LO, 0x100);
        run(twins, 32_000, "up to the end");
        run(twins, 2000, "past it");
        assertThat(twins.compiledInstructions()).isGreaterThan(20_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, InputFifo.DOWN})
    void fifosThatHaveHadSeveralModesRunOffTheEndsOfVram(int direction) {
        Twins twins = looping("c", new Random(1));
        for (int start = 0; start < 40; start++) {
            int address = direction == 0 ? VRAM - 150 - start : 150 + start;
            for (StreamUnit unit : List.of(StreamUnit.IN1, StreamUnit.OUT1)) {
                int byFour = unit.isOutput() ? OutputFifo.BY_FOUR : InputFifo.BY_FOUR;
                twins.write(unit.control, direction | start % 2 | (start % 3 == 0 ? byFour : 0));
                twins.write(unit.high, address >> 16);
                twins.write(unit.starter, address & 0xFFFF);
            }
            run(twins, 200, "from " + address);
        }
        assertThat(twins.compiledInstructions()).isGreaterThan(2000);
    }

    /** The loop's t stores entries without the end flag, after which a code can be of any length. */
    @ParameterizedTest
    @ValueSource(strings = {"s", "st"})
    void codesThatStopBeingBoundedAreNoticed(String pass) {
        Twins twins = looping(pass, new Random(1));
        for (int distance = 1; distance < 10; distance++) {
            twins.each(board -> board.pb.put(Operand.R2, Decoder.END_FLAG | 2));
            bound(twins);
            run(twins, 1000, "bounded");
            int ones = twins.reference.pb.decoder.address() + distance;
            twins.each(board -> {
                board.pb.put(Operand.R2, 2);
                Arrays.fill(board.bus.vram, ones, ones + 10, (byte) -1);
            });
            twins.write(Operand.STAT_C, pass.contains("t") ? Decoder.END_MODE : 0);
            run(twins, 200, "a long code after " + distance);
        }
        assertThat(twins.compiledInstructions()).isGreaterThan(2000);
    }

    private Twins decoding(String pass) {
        Twins twins = looping(pass, new Random(1));
        bound(twins);
        run(twins, 2000, "at first");
        return twins;
    }

    private static void bound(Twins twins) {
        for (int entry = 0; entry < Decoder.ENTRIES; entry++) {
            twins.write(Operand.STAT_RAM, entry < Decoder.ENTRIES - 1 ? 1 << entry : Decoder.END_FLAG | 64);
        }
        twins.write(Operand.STAT_C, Decoder.END_MODE);
    }

    /** A board with random VRAM, whose word 0 sets the counter for the loop that follows it. */
    private Twins looping(String pass, Random random) {
        byte[] noise = new byte[VRAM];
        random.nextBytes(noise);
        Twins twins = new Twins(KEEN);
        twins.each(board -> {
            board.bus.resize(VRAM);
            System.arraycopy(noise, 0, board.bus.vram, 0, VRAM);
            board.pb.put(Operand.R1, passes - 1);
            board.pb.code.store(0, move(Operand.R1, Operand.CNT, false, 1));
            for (int i = 0; i < pass.length(); i++) {
                boolean last = i == pass.length() - 1;
                board.pb.code.store(1 + i, access(pass.charAt(i), last, last ? 1 : i + 2));
            }
        });
        return twins;
    }

    private static long access(char kind, boolean last, int next) {
        return switch (kind) {
            case 'w' -> move(Operand.IN1, Operand.PIXINT, last, next);
            case 'r' -> move(Operand.PIXINT, Operand.OUT1, last, next);
            case 'x' -> move(Operand.PIXINT, Operand.PIXINT, last, next);
            case 'c' -> move(Operand.IN1, Operand.OUT1, last, next);
            case 's' -> move(Operand.STAT, Operand.OUT1, last, next);
            case 'u' -> move(Operand.STAT, Operand.OUT2, last, next);
            case 'l' -> move(Operand.STAT_LAST, Operand.OUT1, last, next);
            default -> move(Operand.R2, Operand.STAT_RAM, last, next);
        };
    }

    private static long move(Operand source, Operand destination, boolean counts, int next) {
        return WordNodes.move(source, destination, counts ? Condition.COUNTER_ZERO : Condition.NEVER, next)
                .encode(Format.PB);
    }

    private static void run(Twins twins, int instructions, String what) {
        twins.run(instructions, instructions);
        twins.assertSameProcessor(what);
        assertThat(Arrays.mismatch(twins.compiled.bus.vram, twins.reference.bus.vram))
                .as(what)
                .isNegative();
    }
}
