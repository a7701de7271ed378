package i750.cli;

import i750.common.file.InputFiles;
import i750.common.text.Source;
import i750.host.script.Environment;
import i750.host.script.Run;
import i750.host.script.Script;
import i750.host.script.ScriptReader;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.clock.Clock;
import i750.toolchain.build.Sources;
import i750.toolchain.run.ScriptTools;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;

/**
 * Runs the cases of {@code bench/board/all-busy.host}, and gives board time over the thread's processor time. With the
 * argument {@code memory} it records the first for ten minutes of board time, and gives the live heap each minute.
 */
public final class BoardBenchmark {
    private static final Path SCRIPT = Cli.ROOT.resolve("bench/board/all-busy.host");
    private static final List<String> RECORDINGS = List.of("video.y4m", "audio.wav");
    private static final int WARM_SECONDS = 5;
    private static final int SECONDS = 20;

    private final Path out;

    private BoardBenchmark(Path out) {
        this.out = out;
    }

    public static void main(String[] arguments) throws IOException {
        Path out = Files.createTempDirectory("i750-board");
        try {
            if (List.of(arguments).contains("memory")) {
                new BoardBenchmark(out).memory();
            } else {
                new BoardBenchmark(out).speed();
            }
        } finally {
            for (String name : RECORDINGS) {
                Files.deleteIfExists(out.resolve(name));
            }
            Files.delete(out);
        }
    }

    private void speed() throws IOException {
        System.out.printf("%-20s %12s %12s%n", "times real time", "shown", "recorded");
        List<Script.Case> cases = script(false).cases();
        for (int i = 0; i < cases.size(); i++) {
            System.out.printf(
                    Locale.ROOT, "%-20s %12.1f %12.1f%n", cases.get(i).name(), ratio(i, false), ratio(i, true));
        }
    }

    private double ratio(int index, boolean recording) throws IOException {
        try (Run run = start(index, recording)) {
            pass(run.board(), WARM_SECONDS);
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            pass(run.board(), SECONDS);
            return SECONDS * 1e9 / (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
    }

    private void memory() throws IOException {
        try (Run run = start(0, true)) {
            for (int minute = 1; minute <= 10; minute++) {
                pass(run.board(), 60);
                ManagementFactory.getMemoryMXBean().gc();
                long used =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
                System.out.printf(Locale.ROOT, "minute %2d: %.2f MB live%n", minute, used / 1e6);
            }
        }
    }

    private static Script script(boolean recording) {
        Source source = InputFiles.text(SCRIPT);
        String text = recording
                ? source.text().replace("run 2 fields", "record video video.y4m\nrecord audio audio.wav\nrun 2 fields")
                : source.text();
        return ScriptReader.read(new Source(source.name(), text), InputFiles::text);
    }

    private Run start(int index, boolean recording) {
        Script script = script(recording);
        Environment environment = new Environment(
                new ScriptTools(System.err::println, Sources.DISK),
                Board::new,
                out,
                Environment.DEFAULT_MAX_CYCLES,
                System.err::println,
                System.out::println);
        Run run = new Run(script, script.cases().get(index), environment);
        run.finish();
        return run;
    }

    /** Lets time pass, and checks in each second that every part has worked. */
    private void pass(Board board, int seconds) throws IOException {
        for (int second = 0; second < seconds; second++) {
            long[] before = board.bus.bytes.clone();
            board.run(Clock.HERTZ);
            for (Master master : List.of(Master.PB, Master.DISPLAY, Master.CAPTURE, Master.AUDIO)) {
                if (board.bus.bytes[master.index()] == before[master.index()]) {
                    throw new IllegalStateException(master.title() + " was idle");
                }
            }
            // Ten minutes are 7 GB, so what has been written is dropped.
            Path video = out.resolve(RECORDINGS.get(0));
            if (Files.exists(video)) {
                try (FileChannel file = FileChannel.open(video, StandardOpenOption.WRITE)) {
                    file.truncate(0);
                }
            }
        }
    }
}
