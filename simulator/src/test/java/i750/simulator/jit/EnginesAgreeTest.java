package i750.simulator.jit;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.registers.PbRegisters;
import i750.simulator.jit.RandomCode.Shape;
import i750.simulator.pb.Pb;
import i750.simulator.state.Checkpoint;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random programs leave the same state on both engines, whatever stops, host writes and device events come between.
 * {@code -Dprograms=N} runs more of them, and {@code -Dseed=N} starts elsewhere.
 */
class EnginesAgreeTest {
    private static final int ROUNDS = 25;

    /** A policy that sees both arms of most branches before it compiles, and then runs both wherever it can. */
    private static final Policy PATIENT =
            new Policy(0, 1500, 2, 50, 0, 0, Policy.AUTO.size(), Policy.AUTO.horizon(), 100);

    private static final List<Operand> CONTROLS =
            List.of(Operand.IN1_C, Operand.IN2_C, Operand.OUT1_C, Operand.OUT2_C, Operand.STAT_C, Operand.PIXINT_C);

    /** Each FIFO's and the decoder's high and then low half. */
    private static final List<List<Operand>> POINTERS = List.of(
            List.of(Operand.IN1_HI, Operand.IN1_LO),
            List.of(Operand.IN2_HI, Operand.IN2_LO),
            List.of(Operand.OUT1_HI, Operand.OUT1_LO),
            List.of(Operand.OUT2_HI, Operand.OUT2_LO),
            List.of(Operand.STAT_HI, Operand.STAT_LO));

    @ParameterizedTest
    @CsvSource({"ANY, 160", "SKIPPING, 40", "COUNTING, 500", "FORKING, 200"})
    void onRandomPrograms(Shape shape, int programs) {
        int first = Integer.getInteger("seed", 0);
        long compiled = 0;
        long executed = 0;
        for (int seed = first; seed < first + Integer.getInteger("programs", programs); seed++) {
            Twins twins = new Trial(shape, seed).run();
            compiled += twins.compiledInstructions();
            executed += twins.compiled.pb.executed;
        }
        assertThat(compiled).as("instructions run as compiled code").isGreaterThan(executed / 4);
    }

    private static final class Trial {
        private final String name;
        private final Random random;
        private final RandomCode code;
        private final Twins twins;
        private final int vram;

        Trial(Shape shape, int seed) {
            name = "seed " + seed;
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            code = new RandomCode(random, shape);
            twins = new Twins(shape == Shape.SKIPPING || shape == Shape.FORKING ? PATIENT : hasty());
            vram = random.nextBoolean() ? 0x20000 : 0x18004;
        }

        /** A policy that compiles on little evidence, and so makes many odd regions. */
        private Policy hasty() {
            int eager = random.nextInt(3) == 0 ? 20 : 0;
            int size = random.nextBoolean() ? 300 : 9000;
            return new Policy(
                    random.nextInt(20),
                    1 << random.nextInt(8),
                    2,
                    50,
                    0,
                    eager,
                    size,
                    1 + random.nextInt(40),
                    random.nextInt(4) == 0 ? 1000 : 0);
        }

        Twins run() {
            setUp();
            for (int round = 0; round < ROUNDS && !twins.fatal; round++) {
                twins.run(
                        1 + random.nextInt(1 << random.nextInt(14)), 1 + random.nextInt(1 << (3 + random.nextInt(12))));
                twins.assertSameProcessor(name + ", round " + round);
                disturb();
            }
            twins.assertSameBoard(name);
            return twins;
        }

        private void setUp() {
            byte[] memory = new byte[vram];
            random.nextBytes(memory);
            for (int i = 0; i < 200; i++) {
                int at = random.nextInt(vram - 8);
                Arrays.fill(memory, at, at + random.nextInt(8), (byte) -random.nextInt(2));
            }
            boolean awaited = random.nextBoolean();
            int[] data = random.ints(Format.RAM_WORDS, 0, 0x10000).toArray();
            twins.each(board -> {
                board.bus.resize(vram);
                System.arraycopy(memory, 0, board.bus.vram, 0, vram);
                System.arraycopy(data, 0, board.pb.data, 0, data.length);
                board.pb.code.setFormat(code.format);
                board.stops.afterInterrupt = awaited;
            });
            for (int address = 0; address < Format.RAM_WORDS; address++) {
                store(address);
            }
            for (int i = 0; i < 8; i++) {
                twins.write(Operand.register(i), value());
                twins.write(Operand.STAT_RAM, (1 << random.nextInt(7)) | (random.nextInt(4) == 0 ? 0x80 : 0));
            }
            CONTROLS.forEach(control ->
                    twins.write(control, random.nextInt(0x10000) & (control == Operand.STAT_C ? ~0x30 : ~0)));
            POINTERS.forEach(pointer -> point(pointer, anywhere()));
            if (random.nextBoolean()) {
                twins.addDevice(8 << random.nextInt(8));
            }
        }

        private void disturb() {
            int address = random.nextInt(code.length);
            switch (random.nextInt(14)) {
                case 0 -> store(address);
                case 1 -> twins.write(Pb.HELD.get(random.nextInt(Pb.HELD.size())), value());
                case 2 -> twins.write(CONTROLS.get(random.nextInt(CONTROLS.size())), value());
                case 3 -> twins.write(Operand.CC, value());
                case 4 -> point(POINTERS.get(random.nextInt(POINTERS.size())), edge());
                case 5 -> twins.each(board -> board.stops.add(address));
                case 6 ->
                    twins.each(board -> {
                        for (int marked = 0; marked < code.length; marked++) {
                            while (board.stops.has(marked)) {
                                board.stops.remove(marked);
                            }
                        }
                        board.bus.watcher = null;
                    });
                case 7 -> {
                    int from = (random.nextBoolean()
                            ? twins.reference.pb.in1.pointer
                            : twins.reference.pb.decoder.address());
                    twins.watch(from + random.nextInt(30), from + random.nextInt(300));
                }
                case 8 -> {
                    int register = PbRegisters.HOST_PORT + 2 * random.nextInt(0x100);
                    int value = value();
                    twins.each(board -> board.write(register, 2, value));
                }
                case 9 -> goBack();
                case 10 -> POINTERS.forEach(pointer -> point(pointer, anywhere()));
                default -> twins.write(Operand.PC, address);
            }
        }

        /** Runs on and then restores the present, as a debugger does. */
        private void goBack() {
            Checkpoint present = Checkpoint.of(twins.reference, null);
            twins.run(500, 500);
            twins.assertSameProcessor(name);
            twins.each(present::restore);
        }

        /** An address in VRAM, often one that soon comes within a run's reach of an end. */
        private int anywhere() {
            return switch (random.nextInt(4)) {
                case 0 -> Control.REACH + random.nextInt(1000);
                case 1 -> vram - Control.REACH - random.nextInt(1000);
                default -> random.nextInt(vram);
            };
        }

        /** An address near an end of VRAM, in the host port, or with bits that the board does not decode. */
        private int edge() {
            int[] edges = {0, vram, Control.REACH, vram - Control.REACH, PbRegisters.HOST_PORT + 0x100, 0xAB000100};
            return edges[random.nextInt(edges.length)] + random.nextInt(64) - 32;
        }

        private int value() {
            int[] special = {0, 1, 0x7FFF, 0x8000, 0xFFFF};
            return random.nextInt(3) == 0 ? special[random.nextInt(special.length)] : random.nextInt(0x10000);
        }

        private void store(int address) {
            long word = code.word(address);
            twins.each(board -> board.pb.code.store(address, word));
        }

        private void point(List<Operand> halves, int address) {
            twins.write(halves.get(0), address >>> 16);
            twins.write(halves.get(1), address & 0xFFFF);
        }
    }
}
