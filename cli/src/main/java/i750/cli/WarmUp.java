package i750.cli;

import i750.common.file.OutputFiles;
import i750.common.jar.Resources;
import i750.toolchain.Sample;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Uses the common commands once, so that the launcher can list the classes they load and archive them. */
final class WarmUp {
    private WarmUp() {}

    /** Works in the folder that its one argument names. */
    public static void main(String[] arguments) {
        failures(Path.of(arguments[0])).forEach(System.err::println);
        System.exit(0);
    }

    /** Runs the commands in {@code folder}. One that fails only leaves some classes out of the archive. */
    static List<List<?>> failures(Path folder) {
        for (String name : List.of("warm-up.host", "warm-up.uc")) {
            OutputFiles.writeOwn(folder.resolve(name), Resources.bytes(WarmUp.class, name));
        }
        Path project = folder.resolve("project");
        Path object = folder.resolve("a.o");
        Path binary = folder.resolve("a.bin");
        Path large = Sample.named("indeo2").folder().resolve("indeo2.uc");
        List<List<?>> calls = List.of(
                List.of("--version"),
                List.of("--help"),
                List.of("new", project),
                List.of("asm", project),
                List.of("fmt", project),
                List.of("test", project),
                List.of("asm", large, "-o", binary, "--listing", folder.resolve("a.lst")),
                List.of("asm", Sample.named("mandelbrot").folder().resolve("mandelbrot.uc"), "-o", binary),
                List.of("asm", Sample.named("sphere").folder().resolve("sphere.c"), "-o", binary),
                List.of("asm", "-c", folder.resolve("warm-up.uc"), "-o", object),
                List.of("link", object, "-o", binary),
                List.of("dis", binary),
                List.of("run", folder.resolve("warm-up.host")),
                List.of("run", Sample.named("brighten").script(), "--out", folder));
        return calls.stream().filter(call -> run(call.toArray()) != 0).toList();
    }

    private static int run(Object[] call) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Main.run(
                nowhere, nowhere, Arrays.stream(call).map(String::valueOf).toArray(String[]::new));
    }
}
