package i750.debugger;

import com.sun.management.OperatingSystemMXBean;
import i750.debugger.launch.Launch;
import i750.debugger.session.Debugger;
import i750.debugger.session.Motion;
import i750.debugger.session.Session;
import i750.host.script.Environment;
import i750.host.script.Script;
import i750.simulator.board.Board;
import i750.simulator.board.EngineChoice;
import i750.toolchain.build.Sources;
import i750.toolchain.run.ScriptTools;
import i750.toolchain.run.Scripts;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * What history costs, and how long a step back and a pause take. Each script runs plainly and in a session, in turn,
 * and the round with the least processor time counts, the collector's included.
 * The step back and the pause are the slowest of several, by the wall clock. The arguments are scripts to take instead of the usual ones.
 */
public final class DebuggerBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final int SAMPLES = 5;

    private DebuggerBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path root = Path.of(System.getProperty("i750.root"));
        List<String> scripts = arguments.length > 0
                ? List.of(arguments)
                : List.of("bench/alu.host", "bench/blit.host", "bench/vlc.host", "bench/board/history.host");
        Path out = Files.createTempDirectory("i750-bench");
        System.out.println("script                         cycles  plain s  history  MB  step back ms  pause ms");
        for (String name : scripts) {
            measure(root.resolve(name), out);
        }
        try (var files = Files.list(out)) {
            files.forEach(file -> file.toFile().delete());
        }
        Files.delete(out);
    }

    private static void measure(Path path, Path out) throws InterruptedException {
        Script script = Scripts.read(path);
        Environment environment = new Environment(
                new ScriptTools(warning -> {}, Sources.DISK),
                DebuggerBenchmark::board,
                out,
                Long.MAX_VALUE,
                warning -> {},
                line -> {});
        double plain = Double.MAX_VALUE;
        double recorded = Double.MAX_VALUE;
        for (int round = 1; round <= ROUNDS; round++) {
            plain = Math.min(
                    plain, processorTime(() -> script.cases().forEach(each -> Scripts.run(script, each, environment))));
            try (Session session = new Launch(path).out(out).start(warning -> {}, line -> {})) {
                recorded = Math.min(recorded, processorTime(() -> Session.await(session.go(Motion.Plain.CONTINUE))));
                if (round == ROUNDS) {
                    var status = session.call(Debugger::status);
                    System.out.printf(
                            Locale.ROOT,
                            "%-22s %,14d %8.2f %+7.0f%% %3d %13.1f %9.1f%n",
                            path.getFileName(),
                            status.now().cycle(),
                            plain / 1000,
                            100 * (recorded / plain - 1),
                            status.historyBytes() >> 20,
                            slowestStepBack(session),
                            slowestPause(session));
                }
            }
        }
    }

    /** From the end, through the last commands and into the microcode. */
    private static double slowestStepBack(Session session) {
        double[] times = new double[4 * SAMPLES];
        Arrays.setAll(times, unused -> time(() -> Session.await(session.go(Motion.Plain.BACK))));
        return Arrays.stream(times).max().orElseThrow();
    }

    private static double slowestPause(Session session) throws InterruptedException {
        double slowest = 0;
        for (int i = 0; i < SAMPLES; i++) {
            Session.await(session.go(Motion.Plain.REVERSE));
            var running = session.go(Motion.Plain.CONTINUE);
            Thread.sleep(20);
            slowest = Math.max(slowest, time(() -> {
                session.pause();
                Session.await(running);
            }));
        }
        return slowest;
    }

    private static Board board() {
        return new Board(EngineChoice.AUTO);
    }

    private static double processorTime(Runnable work) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long start = system.getProcessCpuTime();
        work.run();
        return (system.getProcessCpuTime() - start) / 1e6;
    }

    private static double time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
