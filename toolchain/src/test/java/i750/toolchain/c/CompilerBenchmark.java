package i750.toolchain.c;

import i750.testing.Golden;
import i750.toolchain.build.Builder;
import i750.toolchain.packing.Kernel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Cycles and words of each kernel in C, and packed by hand. Arguments choose kernels by name. */
final class CompilerBenchmark {
    static final Path PAGE = Golden.ROOT.resolve("toolchain/src/test/resources/c/page.c");

    private CompilerBenchmark() {}

    public static void main(String[] names) {
        String row = "%-12s %9s %9s %7s %7s %6s%n";
        System.out.printf(row, "kernel", "C", "by hand", "ratio", "words", "hand");
        List<Double> ratios = new ArrayList<>();
        for (Kernel kernel : Kernel.all()) {
            if (names.length == 0 || List.of(names).contains(kernel.name())) {
                CompiledKernel run = CompiledKernel.run(kernel);
                ratios.add(run.ratio());
                System.out.printf(
                        row,
                        kernel,
                        run.cycles(),
                        run.handCycles(),
                        String.format(Locale.ROOT, "%.3f", run.ratio()),
                        run.words(),
                        run.handWords());
            }
        }
        System.out.printf(
                Locale.ROOT,
                "geometric mean %.3f, worst %.3f%n",
                Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(0)),
                Collections.max(ratios));
        System.out.printf(
                "a page of C takes %d words%n",
                CRun.words(Builder.build(List.of(PAGE)).programOrThrow()));
    }
}
