package i750.toolchain.packing;

import i750.assembler.pack.PackMode;
import i750.isa.image.Image;
import i750.isa.image.Program;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Cycles and words of each kernel, unpacked, packed and packed by hand. Arguments choose kernels by name. */
final class PackerBenchmark {
    private PackerBenchmark() {}

    public static void main(String[] names) {
        String row = "%-12s %9s %9s %9s %7s %7s %6s  %s%n";
        System.out.printf(
                row,
                "kernel",
                "unpacked",
                "packed",
                "by hand",
                "ratio",
                "words",
                "hand",
                "each loop's cycles (lower bound)");
        List<Kernel> kernels = Kernel.all().stream()
                .filter(kernel -> names.length == 0 || List.of(names).contains(kernel.name()))
                .toList();
        double logs = 0;
        double worst = 0;
        for (Kernel kernel : kernels) {
            Program packed = TrialPrograms.build(kernel.steps(), PackMode.FULL);
            Program byHand = TrialPrograms.build(kernel.byHand(), PackMode.NONE);
            long plain = kernel.trial(TrialPrograms.build(kernel.steps(), PackMode.NONE))
                    .run();
            long ours = kernel.trial(packed).run();
            long theirs = kernel.trial(byHand).run();
            double ratio = (double) ours / theirs;
            logs += Math.log(ratio);
            worst = Math.max(worst, ratio);
            String loops = packed.debug().blocks().stream()
                    .flatMap(block -> block.loops().stream())
                    .map(loop -> loop.fewest() + (loop.most() > loop.fewest() ? "-" + loop.most() : "") + " ("
                            + loop.bound() + ")")
                    .collect(Collectors.joining(", "));
            System.out.printf(
                    row,
                    kernel,
                    plain,
                    ours,
                    theirs,
                    String.format(Locale.ROOT, "%.3f", ratio),
                    words(packed),
                    words(byHand),
                    loops);
        }
        System.out.printf(Locale.ROOT, "geometric mean %.3f, worst %.3f%n", Math.exp(logs / kernels.size()), worst);
    }

    private static int words(Program program) {
        return program.image().words(Image.Memory.CODE, Image.RESIDENT).size();
    }
}
