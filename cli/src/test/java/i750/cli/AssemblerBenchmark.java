package i750.cli;

import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times a build of a full microcode RAM in a warm JVM, and at ten times the size. */
public final class AssemblerBenchmark {
    private static final Path FILE = Cli.ROOT.resolve("target/full.uc");
    private static final int ROUTINES = 34;
    private static final int WORDS_A_ROUTINE = 15;
    private static final int WARM_UP = 60;
    private static final int SAMPLES = 21;

    private static final String HEAD = """
                    .include "pb.inc"
                    .include "macros.inc"
            .macro mix SOURCE, GAIN
                    alu = SOURCE + (GAIN & 7), r3 = SOURCE
                    r4 = alu, alu = alu ^ r3
            .endm
            start:  in1-c = IN_C_BYTES, out1-c = OUT_C_BYTES
                    halt
            """;

    private static final String ROUTINE = """
                    .global NAME
            NAME:   point_in1 0x1000 + N * 64 ; Where this routine's row starts.
                    cnt = N + 8
                    b = r1, r2 = N * 3
                    alu = *in1 +] b
            @loop:  *out1 = alu, alu = *in1 +] b, cnt--, if cnt != 0 goto @loop
                    mix r2, N
                    *dram1++ = alu, r0 <<= 1
                    shift = r4 << 2
                    r5 = shift, dram2 = N
                    pc = r15
                    r6 = *dram2++
            """;

    private AssemblerBenchmark() {}

    public static void main(String[] arguments) {
        String full = program(1);
        String tenfold = program(10);
        double[] once = new double[SAMPLES];
        double[] ten = new double[SAMPLES];
        for (int round = -WARM_UP; round < SAMPLES; round++) {
            once[Math.max(round, 0)] = warm(full, 1);
            ten[Math.max(round, 0)] = warm(tenfold, 10);
        }
        print("512 words: assemble, check and link, warm", median(once), "");
        print("ten times the source, as ten overlays", median(ten), ratio(ten, once));
    }

    /** A program that fills the microcode RAM, or as many overlays that each do. */
    static String program(int copies) {
        StringBuilder text = new StringBuilder(HEAD);
        for (int copy = 0; copy < copies; copy++) {
            text.append(copies > 1 ? ".overlay part" + copy + "\n" : "");
            for (int n = 0; n < ROUTINES; n++) {
                text.append(ROUTINE.replace("NAME", "row" + copy + "_" + n).replace("N", Integer.toString(n)));
            }
        }
        return text.toString();
    }

    /** The processor time of one build, in milliseconds. */
    private static double warm(String text, int copies) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Build build = Builder.build(List.of(FILE), BuildOptions.DEFAULT, Sources.withBuffers(Map.of(FILE, text)));
        long time = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        if (build.programOrThrow().debug().words().size() != 2 + copies * ROUTINES * WORDS_A_ROUTINE
                || !build.diagnostics().isEmpty()) {
            throw new IllegalStateException("not the program that was meant: " + build.diagnostics());
        }
        return time / 1e6;
    }

    static double median(double[] samples) {
        return Arrays.stream(samples).sorted().toArray()[samples.length / 2];
    }

    static String ratio(double[] samples, double[] base) {
        return String.format(Locale.ROOT, "%6.1fx", median(samples) / median(base));
    }

    static void print(String what, double milliseconds, String ratio) {
        System.out.printf(Locale.ROOT, "%-44s %7.1f ms %s%n", what, milliseconds, ratio);
    }
}
