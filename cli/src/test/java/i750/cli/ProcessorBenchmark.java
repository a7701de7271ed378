package i750.cli;

import i750.toolchain.run.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times each script in {@code bench/}, or those named, as whole processes: baseline.c and then each engine. */
public final class ProcessorBenchmark {
    private static final List<String> ENGINES = List.of("interpreter", "auto");
    private static final double SHORT_SECONDS = 3;
    private static final int SHORT_RUNS = 5;

    private ProcessorBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path baseline = Files.createDirectories(Cli.ROOT.resolve("target")).resolve("baseline");
        seconds("gcc", "-O2", "-o", baseline, Cli.ROOT.resolve("bench/baseline.c"));
        List<Path> scripts =
                new ArrayList<>(Arrays.stream(arguments).map(Path::of).toList());
        if (scripts.isEmpty()) {
            scripts.addAll(Scripts.find(Cli.ROOT.resolve("bench")));
            scripts.removeIf(script -> !script.getParent().endsWith("bench"));
        }
        System.out.printf("%-16s %10s", "script", "baseline.c");
        ENGINES.forEach(engine -> System.out.printf(" %18s", engine));
        double[] logarithms = new double[ENGINES.size()];
        for (Path script : scripts) {
            double base = seconds(baseline, script);
            System.out.printf(Locale.ROOT, "%n%-16s %8.2f s", script.getFileName(), base);
            for (int i = 0; i < ENGINES.size(); i++) {
                double ours = usualSeconds(Cli.ROOT.resolve("i750"), "run", "--engine", ENGINES.get(i), script);
                logarithms[i] += Math.log(base / ours);
                System.out.printf(Locale.ROOT, " %8.2f s %6.2fx", ours, base / ours);
            }
        }
        System.out.printf("%n%-27s", "geometric mean");
        for (double sum : logarithms) {
            System.out.printf(Locale.ROOT, " %17.2fx", Math.exp(sum / scripts.size()));
        }
        System.out.println();
    }

    /** A short run varies by a tenth from one time to the next, so its time is the median of several. */
    private static double usualSeconds(Object... command) throws IOException, InterruptedException {
        double first = seconds(command);
        double[] times = new double[first < SHORT_SECONDS ? SHORT_RUNS : 1];
        times[0] = first;
        for (int i = 1; i < times.length; i++) {
            times[i] = seconds(command);
        }
        return AssemblerBenchmark.median(times);
    }

    static double seconds(Object... command) throws IOException, InterruptedException {
        List<String> words = Arrays.stream(command).map(String::valueOf).toList();
        ProcessBuilder builder = new ProcessBuilder(words)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("I750_JAVA_OPTS", "-Xmx256m");
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException("failed: " + words);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
