package i750.host.timing;

import i750.isa.registers.G332Registers;
import i750.isa.registers.PcVideoRegisters;
import i750.simulator.board.Board;
import i750.simulator.clock.Clock;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;

/** Times the G332 and PC Video against real time, and a busy processor with and without them set up but not started. */
public final class VideoChipsBenchmark {
    private static final int ROUNDS = 7;

    private VideoChipsBenchmark() {}

    public static void main(String[] arguments) {
        for (int bits : new int[] {1, 8, 16}) {
            realTime("G332 1024x768@72, " + bits + " bpp", board -> g332(board, bits));
        }
        realTime("PC Video, live 720x480 4:2:2 over the whole screen", VideoChipsBenchmark::pcVideo);

        Board untouched = busy();
        Board stopped = busy();
        g332(stopped, 8);
        stopped.write(G332Registers.CONTROL_A.address(), 4, 0);
        stopped.write(PcVideoRegisters.INDEX.address(), 2, 0x03FF);
        stopped.write(PcVideoRegisters.INDEX.address(), 2, 0x00FF);
        double[] ratios = new double[ROUNDS];
        Arrays.setAll(ratios, round -> second(stopped) / second(untouched));
        System.out.printf(
                Locale.ROOT,
                "busy processor, both chips set up and stopped: %.3f of the time on a fresh board, %s scheduled%n",
                median(ratios),
                stopped.clock.nextEvent() == Clock.NEVER ? "no event" : "events");
    }

    private static void realTime(String name, Consumer<Board> setUp) {
        Board board = new Board();
        setUp.accept(board);
        double[] seconds = new double[ROUNDS];
        Arrays.setAll(seconds, round -> second(board));
        System.out.printf(Locale.ROOT, "%-52s %5.1f x real time%n", name, 1 / median(seconds));
    }

    private static void g332(Board board, int bits) {
        Random random = new Random(1);
        random.nextBytes(board.bus.vram);
        G332Timing.of(new Mode.Size(1024, 768, 72, false), bits, OptionalLong.empty())
                .registers()
                .forEach(board.g332::poke);
        for (int entry = 0; entry < 256 + 512; entry++) {
            board.write(board.g332.paletteAddress(entry), 4, random.nextInt());
        }
    }

    private static void pcVideo(Board board) {
        for (int valueAndIndex : new int[] {0x01FF, 0x2021, 0x0630, 0x0440, 0x0120}) {
            board.write(PcVideoRegisters.INDEX.address(), 2, valueAndIndex);
        }
    }

    /** A board whose processor goes round two words for ever. */
    private static Board busy() {
        Board board = new Board();
        board.pb.code.store(0, 1);
        board.pb.halted = false;
        return board;
    }

    /** The processor time that a second of board time takes. */
    private static double second(Board board) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        board.run(Clock.HERTZ);
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
