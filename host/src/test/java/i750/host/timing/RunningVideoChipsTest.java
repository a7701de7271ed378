package i750.host.timing;

import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.registers.Register;
import i750.media.Picture;
import i750.simulator.board.Board;
import i750.simulator.chip.Display;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.state.Checkpoint;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Wholly random values seldom make a picture, so these start from a working mode and disturb it. */
class RunningVideoChipsTest {
    private static final int PORTS = 0xF60000;

    private interface Disturbance {
        void apply(Board board, Random random);
    }

    @Test
    void theG332SurvivesRandomValuesAndResumesIdentically() {
        long fields = 0;
        for (int seed = 0; seed < 40; seed++) {
            Board board = new Board();
            G332Timing timing = G332Timing.of(new Mode.Size(100, 75, 200, seed % 2 == 0), 4, OptionalLong.empty());
            board.g332.setClockIn(timing.crystal());
            timing.registers().forEach(board.g332::poke);
            check(board, seed, (target, random) -> {
                int control = target.read(0xF40180, 4);
                if (random.nextBoolean()) {
                    target.write(0xF40180, 1, control & ~1);
                }
                int value = random.nextInt() >>> random.nextInt(32);
                target.write(any(target.g332, random).address(), 1 << random.nextInt(3), value);
                target.write(0xF40180, 4, (control ^ (1 << random.nextInt(24))) | 1);
            });
            fields += board.g332.fields();
        }
        assertThat(fields).isGreaterThan(100);
    }

    @Test
    void pcVideoSurvivesRandomValuesAndResumesIdentically() {
        long fields = 0;
        for (int seed = 0; seed < 12; seed++) {
            Board board = new Board();
            board.pcVideo.fit(4 + 2 * (seed % 3));
            check(board, seed, (target, random) -> {
                for (int i = 0; i < 12; i++) {
                    int value = random.nextInt(256);
                    target.write(
                            PORTS, 2, value << 8 | (any(target.pcVideo, random).address() & 0xFF));
                    target.write(PORTS, 2, 0x03FF);
                }
                target.write(PORTS, 2, (random.nextInt(256) | 1) << 8 | 0x20);
                target.write(random.nextInt(2 << 20, 0xF40000), 1 << random.nextInt(3), random.nextInt());
            });
            fields += board.pcVideo.fields();
        }
        assertThat(fields).isGreaterThan(20);
    }

    private static Register any(SimulatedChip unit, Random random) {
        List<Register> registers = unit.chip().registers();
        return registers.get(random.nextInt(registers.size()));
    }

    private static void check(Board board, int seed, Disturbance disturbance) {
        play(board, seed, disturbance);
        Checkpoint middle = Checkpoint.of(board, null);
        play(board, ~seed, disturbance);
        Checkpoint end = Checkpoint.of(board, null);
        Board again = seed % 4 < 2 ? board : new Board();
        middle.restore(again);
        play(again, ~seed, disturbance);
        assertThat(differences(Checkpoint.of(again, null).fields(), end.fields()))
                .as("seed %d", seed)
                .isEmpty();
    }

    private static void play(Board board, int seed, Disturbance disturbance) {
        Random random = new Random(seed);
        for (int step = 0; step < 5; step++) {
            board.run(random.nextInt(50_000, 300_000));
            disturbance.apply(board, random);
            for (Display display : board.displays()) {
                Picture frame = display.frame();
                if (frame != null) {
                    display.addressOf(frame.width() - 1, frame.height() - 1)
                            .ifPresent(address -> assertThat(address).isNotNegative());
                    assertThat(display.frameRate().hertz()).isPositive();
                }
            }
        }
    }
}
