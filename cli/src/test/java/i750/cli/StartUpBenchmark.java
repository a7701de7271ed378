package i750.cli;

import i750.testing.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times short commands beside a Java program that does nothing. An argument names another launcher than ./i750. */
public final class StartUpBenchmark {
    private static final int ROUNDS = 21;

    /** The yardstick. */
    static final class Nothing {
        private Nothing() {}

        public static void main(String[] arguments) {}
    }

    private StartUpBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path i750 = arguments.length > 0 ? Path.of(arguments[0]) : Cli.ROOT.resolve("i750");
        Path folder = Files.createDirectories(Cli.ROOT.resolve("target"));
        Path full = Files.writeString(folder.resolve("full.uc"), AssemblerBenchmark.program(1));
        Path out = folder.resolve("start-up.bin");
        Path java = Jvm.tool("java");
        Path brighten = Cli.ROOT.resolve("samples/brighten/brighten.uc");
        Path classes = Cli.ROOT.resolve("cli/target/quick/test-classes");

        Map<String, List<?>> commands = new LinkedHashMap<>();
        commands.put("a Java program that does nothing", List.of(java, "-cp", classes, Nothing.class.getName()));
        commands.put("i750 --version", List.of(i750, "--version"));
        for (String name : List.of("brighten", "mandelbrot", "indeo2")) {
            Path source = Cli.ROOT.resolve("samples/" + name + "/" + name + ".uc");
            commands.put("i750 asm " + name + ".uc", List.of(i750, "asm", source, "-o", out));
        }
        commands.put("i750 asm full.uc (512 words)", List.of(i750, "asm", full, "-o", out));
        Path decoder = Cli.ROOT.resolve("samples/jpeg/jpeg.c");
        commands.put("i750 asm jpeg.c (most of the chip)", List.of(i750, "asm", decoder, "-o", out));
        commands.put("i750 asm brighten.uc -Werror", List.of(i750, "asm", brighten, "-o", out, "-Werror"));

        List<String> names = new ArrayList<>(commands.keySet());
        double[][] times = new double[names.size()][ROUNDS];
        for (int round = -1; round < ROUNDS; round++) {
            for (int i = 0; i < names.size(); i++) {
                times[i][Math.max(round, 0)] = 1000
                        * ProcessorBenchmark.seconds(commands.get(names.get(i)).toArray());
            }
        }
        System.out.printf("%63s %s%n", "nothing", "--version");
        for (int i = 0; i < names.size(); i++) {
            String ratios =
                    AssemblerBenchmark.ratio(times[i], times[0]) + " " + AssemblerBenchmark.ratio(times[i], times[1]);
            AssemblerBenchmark.print(names.get(i), AssemblerBenchmark.median(times[i]), ratios);
        }
    }
}
