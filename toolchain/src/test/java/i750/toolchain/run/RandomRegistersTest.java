package i750.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.file.InputFiles;
import i750.common.text.Source;
import i750.host.script.Environment;
import i750.host.script.Run;
import i750.host.script.Script;
import i750.host.script.ScriptReader;
import i750.isa.registers.Chip;
import i750.isa.registers.Chips;
import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;
import i750.media.Picture;
import i750.simulator.board.Board;
import i750.simulator.chip.Display;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.db.DisplayDriver;
import i750.simulator.db.RegisterList;
import i750.simulator.report.Report;
import i750.testing.Golden;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No register value crashes or hangs the board, or fills the tests' 256 MB heap. Half the trials start from reset and
 * half from a board at work, since random values alone seldom start a chip. {@code -Dtrials=N} searches for longer.
 */
class RandomRegistersTest {
    private static final int TRIALS = Integer.getInteger("trials", 4);
    private static final int STEPS = 120;

    private static final String SET_UPS = """
            test in reset
            camera video-window/ball.y4m
            microphone echo/pluck.wav
            cdrom echo/pluck.wav

            test at work
            include video-window/video-window.host
            microphone echo/pluck.wav
            cdrom echo/pluck.wav
            capture mode 64x60 yvu9
            audio capture 0x180000 0x400 11025 s16 mono
            audio loop 0x180000 0x400 11025 s16 mono
            g332 mode 640x480@60
            db mode 64x60 yvu9
            db cursor 4 4 -1 -1 -1
            key vga 0
            """;

    private static final Script SCRIPT = ScriptReader.read(
            new Source(Golden.ROOT.resolve("samples/set-ups.host").toString(), SET_UPS),
            RandomRegistersTest::setUpOnly);

    /** Each chip alone, then all together. */
    static Stream<List<String>> targets() {
        List<String> all = Chips.ALL.stream().map(Chip::id).toList();
        return Stream.concat(all.stream().map(List::of), Stream.of(all));
    }

    @Test
    void everyChipIsOnTheBoard() {
        assertThat(new Board().chips().stream().map(SimulatedChip::chip))
                .containsExactlyInAnyOrderElementsOf(Chips.ALL);
    }

    @ParameterizedTest
    @MethodSource("targets")
    @Timeout(value = 1000, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theBoardRunsOn(List<String> chips) {
        assertThat(SCRIPT.errors()).isEmpty();
        IntStream.range(0, TRIALS).forEach(seed -> {
            Environment environment = new Environment(
                    new ScriptTools(warning -> {}, Sources.DISK),
                    Board::new,
                    Path.of("unused"),
                    1L << 30,
                    warning -> {},
                    line -> {});
            try (Run run = new Run(SCRIPT, SCRIPT.cases().get(seed % 2), environment)) {
                run.finish();
                disturb(run.board(), chips, new Random(31L * seed + chips.hashCode()));
            } catch (RuntimeException e) {
                throw new AssertionError("trial " + seed, e);
            }
        });
    }

    private static void disturb(Board board, List<String> chips, Random random) {
        List<Report> reports = new ArrayList<>();
        board.reports.listen(reports::add);
        List<SimulatedChip> units = board.chips().stream()
                .filter(unit -> chips.contains(unit.chip().id()))
                .toList();
        byte[] noise = new byte[1 << 16];
        random.nextBytes(noise);
        System.arraycopy(noise, 0, board.bus.vram, 0, noise.length);
        for (int step = 0; step < STEPS; step++) {
            SimulatedChip unit = pick(units, random);
            Register register = pick(unit.chip().registers(), random);
            write(board, unit, register, value(register, unit.peek(register), random), random);
            long cycles = 1L + random.nextInt(step % 20 == 0 ? 600_000 : 3_000);
            long end = board.clock.now + cycles;
            board.run(cycles);
            assertThat(board.clock.now).isEqualTo(end);
        }
        for (Display display : board.displays()) {
            Picture frame = display.frame();
            if (frame != null) {
                assertThat(frame.pixels()).isNotEmpty().hasSize(frame.width() * frame.height());
                display.addressOf(frame.width() - 1, frame.height() - 1);
            }
            assertThat(display.frameRate().denominator()).isPositive();
            assertThat(display.isRunning() ? "running" : display.whyStopped()).isNotBlank();
        }
        assertThat(reports.stream().map(report -> report.chip() + report.subject()))
                .doesNotHaveDuplicates();
    }

    private static void write(Board board, SimulatedChip unit, Register register, long value, Random random) {
        if (register.space() == Register.Space.BUS && random.nextInt(4) != 0) {
            // Sometimes into the table, or the gap, that follows the register.
            int address = register.address() + (random.nextInt(4) == 0 ? random.nextInt(256) : 0);
            int bytes = random.nextInt(4) == 0 ? 1 << random.nextInt(3) : Integer.highestOneBit(register.bits() / 6);
            board.write(address, Math.max(1, bytes), (int) value);
            board.read(address + random.nextInt(4), 1 << random.nextInt(3));
        } else if (unit == board.db && RegisterList.holds(register)) {
            // Through the list too, or the next field would undo it.
            RegisterList.read(board.bus, DisplayDriver.LIST)
                    .ifPresent(list -> list.set(register, value).write(board.bus, DisplayDriver.LIST));
            unit.poke(register, value);
            if (!board.db.isRunning()) {
                board.db.reset();
            }
        } else {
            unit.poke(register, value);
        }
    }

    private static long value(Register register, long before, Random random) {
        long value = switch (random.nextInt(6)) {
            case 0 -> 0;
            case 1 -> -1;
            case 2 -> random.nextInt(16);
            case 3 -> before ^ 1L << random.nextInt(register.bits());
            default -> random.nextLong();
        };
        if (!register.fields().isEmpty() && random.nextBoolean()) {
            RegisterField field = pick(register.fields(), random);
            value = (before & ~field.mask()) | field.of(value);
        }
        return value & -1L >>> (Long.SIZE - register.bits());
    }

    private static <T> T pick(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }

    /** A sample without the lines that wait, check and save. */
    private static Source setUpOnly(Path sample) {
        Source source = InputFiles.text(sample);
        return new Source(source.name(), source.text().replaceAll("(?m)^(run|expect|save|record) .*$", ""));
    }
}
