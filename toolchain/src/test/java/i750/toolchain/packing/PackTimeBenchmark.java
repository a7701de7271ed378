package i750.toolchain.packing;

import static org.assertj.core.api.Assertions.assertThat;

import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The processor time to assemble, pack and check seeded loops in a warm JVM. No two are alike, so none is remembered. */
final class PackTimeBenchmark {
    private static final List<String> OPERATORS = List.of("+", "+", "+", "-", "-", "&", "^", "+]");
    private static final int VARIABLES = 8;

    private final Random random = new Random(1);
    private int labels;

    private PackTimeBenchmark() {}

    public static void main(String[] unused) {
        new PackTimeBenchmark().run();
    }

    private void run() {
        times(20, true, () -> block(30, random.nextBoolean()));
        System.out.printf("%-34s %8s %8s%n", "milliseconds", "median", "worst");
        double one = row("30 steps", times(15, true, () -> block(30, false)));
        row("30 steps, with branches", times(15, true, () -> block(30, true)));
        row("200 steps", times(3, true, () -> block(200, false)));
        row("200 steps, with branches", times(3, true, () -> block(200, true)));
        double ten = row(
                "10 blocks of 30 steps",
                times(
                        3,
                        true,
                        () -> IntStream.range(0, 10)
                                .mapToObj(i -> block(30, false))
                                .collect(Collectors.joining())));
        row("4,000 steps, too many for the chip", times(1, true, () -> block(4000, true)));
        row("5,000 steps, refused", times(3, false, () -> block(5000, true)));
        System.out.printf(Locale.ROOT, "ten blocks take %.1f times as long as one%n", ten / one);
    }

    private static double row(String name, double[] sorted) {
        double median = sorted[sorted.length / 2];
        System.out.printf(Locale.ROOT, "%-34s %8.0f %8.0f%n", name, median, sorted[sorted.length - 1]);
        return median;
    }

    private static double[] times(int count, boolean assembles, Supplier<String> sources) {
        return DoubleStream.generate(() -> milliseconds(sources.get(), assembles))
                .limit(count)
                .sorted()
                .toArray();
    }

    private static double milliseconds(String source, boolean assembles) {
        Path name = Path.of("timed.uc");
        long start = processorTime();
        Build build = Builder.assemble(List.of(name), BuildOptions.DEFAULT, Sources.withBuffers(Map.of(name, source)));
        long end = processorTime();
        assertThat(!build.failed()).as("%s", build.diagnostics()).isEqualTo(assembles);
        return (end - start) / 1e6;
    }

    /** Of all Java threads, since blocks are packed side by side. */
    private static long processorTime() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .map(threads::getThreadCpuTime)
                .sum();
    }

    /** A loop of so many steps, each of which has a use. With {@code branches}, every tenth skips the next two. */
    private String block(int steps, boolean branches) {
        StringBuilder text = new StringBuilder(
                ".pack r0, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, cnt, cnt2\n.apart in1, out1\ncnt = r1\n");
        IntStream.range(0, VARIABLES).forEach(i -> text.append(".var v%d\nv%d = r2\n".formatted(i, i)));
        int head = labels++;
        text.append("l" + head + ":\n");
        for (int step = 1; step < steps; step++) {
            boolean skips = branches && step % 10 == 5;
            text.append(skips ? "if sign goto l" + labels : step()).append('\n');
            text.append(branches && step % 10 == 7 ? "l" + labels++ + ":\n" : "");
        }
        return text + "cnt--, if cnt != 0 goto l" + head + "\n"
                + IntStream.range(0, VARIABLES)
                        .mapToObj(i -> "*out1 = v" + i + "\n")
                        .collect(Collectors.joining()) + "halt\n.endpack\n";
    }

    private String step() {
        String own = variable();
        return switch (random.nextInt(8)) {
            case 0 -> "*out1 = " + own;
            case 1 -> own + " = " + own + " + *in1";
            case 2 -> own + " = " + own + " >> " + (1 + random.nextInt(4));
            default -> own + " = " + own + " " + OPERATORS.get(random.nextInt(OPERATORS.size())) + " " + variable();
        };
    }

    private String variable() {
        return "v" + random.nextInt(VARIABLES);
    }
}
