package i750.toolchain.c;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.pack.PackMode;
import i750.common.text.Diagnostic;
import i750.compiler.Optimisation;
import i750.testing.Peers;
import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random programs give what avr-gcc's code gives on simavr. {@code -Dprograms=10000 -Dseed=1} runs more. A program that
 * does not fit the chip is replaced by the next.
 */
@Tag("peer")
class AvrPeerTest {
    private static final int BATCH = 25;
    private static final String CHIP = "atmega1284p";
    private static final String SERIAL = """
            #include <avr/interrupt.h>
            #include <avr/io.h>
            #include <avr/sleep.h>
            static void put(char c) { while (!(UCSR0A & 1 << UDRE0)); UDR0 = c; }
            static void out1(unsigned word) {
                for (int shift = 12; shift >= 0; shift -= 4) put("0123456789abcdef"[word >> shift & 15]);
                put('\\n');
            }
            """;

    private record Ours(long seed, Optimisation level, String text, String output) {}

    @Test
    void randomProgramsAgree(@TempDir Path folder) throws IOException {
        Peers.need("avr-gcc");
        Peers.need("simavr");
        int wanted = Integer.getInteger("programs", 100);
        long first = Long.getLong("seed", 1);
        long seed = first;
        List<String> faults = new ArrayList<>();
        int compared = 0;
        while (compared < wanted && faults.size() < 10) {
            List<Ours> batch = new ArrayList<>();
            while (batch.size() < Math.min(BATCH, wanted - compared) && faults.size() < 10) {
                try {
                    run(seed).ifPresent(batch::add);
                } catch (RuntimeException | AssertionError e) {
                    faults.add("seed " + seed + ": " + e
                            + (e.getCause() == null
                                    ? ""
                                    : " " + e.getCause()
                                            + Arrays.toString(e.getCause().getStackTrace())));
                }
                seed++;
            }
            String[] theirs = judge(batch, folder);
            for (int i = 0; i < batch.size(); i++) {
                Ours ours = batch.get(i);
                if (!ours.output.equals(theirs[i])) {
                    faults.add(
                            "seed " + ours.seed + " at " + ours.level + " gives " + ours.output + ", not " + theirs[i]);
                }
            }
            compared += batch.size();
            if (compared % 500 == 0 || compared == wanted) {
                System.out.println(compared + " programs compared, of seeds " + first + " to " + (seed - 1) + "; "
                        + "faults: " + faults);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(seed - first).as("most programs fit").isLessThan(2L * wanted + 5);
    }

    private static Optional<Ours> run(long seed) {
        Optimisation level = seed % 10 < 2 ? Optimisation.NONE : seed % 10 < 5 ? Optimisation.SIZE : Optimisation.SPEED;
        // Packing for speed takes ten times as long as all the rest, and has a check of its own.
        PackMode packing = level == Optimisation.SPEED && seed % 10 < 9 ? PackMode.SMALL : PackMode.FULL;
        String text = RandomC.program(seed, level == Optimisation.NONE ? 60 : 40 + (int) (seed % 7) * 20);
        String ours = "#include <i750.h>\n" + text.replace("$", "_").replace("MAIN", "main");
        if (Integer.getInteger("programs", 0) == 1) {
            System.out.println(ours);
        }
        Build build = CRun.build(BuildOptions.DEFAULT.with(level).with(packing), "test.c", ours);
        if (build.diagnostics().stream().anyMatch(fault -> fault.code() == Diagnostic.Code.NO_ROOM)) {
            return Optional.empty();
        }
        return Optional.of(new Ours(seed, level, text, CRun.of(build).output()));
    }

    /** One image runs the whole batch, and writes a Z after each program's words. */
    private static String[] judge(List<Ours> batch, Path folder) throws IOException {
        StringBuilder text = new StringBuilder(SERIAL);
        StringBuilder calls = new StringBuilder();
        for (Ours ours : batch) {
            text.append(ours.text.replace("$", "_" + ours.seed).replace("MAIN", "main_" + ours.seed));
            calls.append("main_").append(ours.seed).append("(); put('Z'); put('\\n');\n");
        }
        text.append("int main(void) { UCSR0B = 1 << TXEN0;\n").append(calls).append("cli(); sleep_mode(); }\n");
        Files.writeString(folder.resolve("batch.c"), text);
        Peers.runIn(
                folder,
                "avr-gcc",
                "-std=gnu11",
                "-w",
                "-fwrapv",
                "-fsigned-char",
                "-mmcu=" + CHIP,
                "batch.c",
                "-o",
                "batch.elf");
        String printed = Peers.runIn(folder, "simavr", "-m", CHIP, "-f", "16000000", "batch.elf");
        Matcher line = Pattern.compile("\\[32m([0-9a-f]{4}|Z)\\.").matcher(printed);
        return line.results()
                .map(found -> found.group(1))
                .collect(Collectors.joining())
                .split("Z", -1);
    }
}
