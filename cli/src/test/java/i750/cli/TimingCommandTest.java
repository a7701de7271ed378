package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import i750.host.script.Environment;
import i750.host.script.Run;
import i750.host.script.Script;
import i750.media.Picture;
import i750.simulator.board.Board;
import i750.simulator.chip.Display;
import i750.simulator.clock.Clock;
import i750.toolchain.run.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimingCommandTest {
    private static final Pattern RATE = Pattern.compile("(?:Frame|Field) rate: ([\\d.]+) Hz");
    private static final String XGA = "65 1024 1048 1184 1344 768 771 777 806";

    private final Path folder;

    TimingCommandTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private static Cli timing(String arguments) {
        return Cli.run((Object[]) ("timing " + arguments).split(" ", -1));
    }

    /** Runs what the command prints, which must draw no warning, and measures the picture and the rate of fields. */
    private void measure(String arguments, int width, int height, double rate, double percent) throws IOException {
        Cli printed = timing(arguments);
        assertThat(printed.err()).as(arguments).isEmpty();
        Script script = Scripts.read(Files.writeString(folder.resolve("mode.host"), printed.out()));
        StringBuilder warnings = new StringBuilder();
        Environment environment = new ScriptOptions().environment(warnings::append, warnings::append);
        try (Run run = new Run(script, script.cases().get(0), environment)) {
            Board board = run.board();
            board.bus.resize(8 << 20);
            run.finish();
            Display display = board.monitor.output().orElseThrow();
            long start = cycleOfField(board, display, 1);
            double measured = 2.0 * Clock.HERTZ / (cycleOfField(board, display, 3) - start);
            Picture picture = Objects.requireNonNull(display.frame());
            assertThat(List.of(picture.width(), picture.height())).as(arguments).containsExactly(width, height);
            assertThat(measured).as(arguments).isCloseTo(rate, withinPercentage(percent));
            Matcher claimed = RATE.matcher(printed.out());
            assertThat(claimed.find()).isTrue();
            assertThat(measured).as(arguments).isCloseTo(Double.parseDouble(claimed.group(1)), withinPercentage(0.001));
        }
        assertThat(warnings).as(arguments).isEmpty();
    }

    private static long cycleOfField(Board board, Display display, int field) {
        while (display.fields() < field) {
            assertThat(display.isRunning()).isTrue();
            board.advance(Clock.NEVER, Long.MAX_VALUE, false);
        }
        return board.clock.now;
    }

    @ParameterizedTest
    @CsvSource({
        "g332 1024x768@72, 1024, 768, 72",
        "G332 640X480@59.94Hz, 640, 480, 59.94",
        "g332 320x200@70 --bpp 1, 320, 200, 70",
        "g332 1280x1024@75, 1280, 1024, 75",
        "g332 1600x1200@60 --bpp 4, 1600, 1200, 60",
        "g332 768x575i@50 --bpp 16, 768, 575, 50",
        "g332 800x600 --clock 5, 800, 600, 60",
        "g332 640x480@60 --clock 25.175, 640, 480, 60",
        "g332 Modeline xga " + XGA + " -hsync -vsync --bpp 15, 1024, 768, 60.004",
        "g332 44.9 1024 1032 1208 1280 767 769 777 817 +hsync Interlace, 1024, 767, 85.87",
        "db 256x240@60, 256, 240, 60",
        "db 256x240@60 --clock 10, 256, 240, 60",
        "db 640x480@60 --bpp 32, 640, 480, 60",
        "db 720x576@50i --bpp 16, 720, 576, 50",
        "db 16x16@30, 16, 16, 30",
        "db 25.175 640 656 752 800 480 490 492 525 -hsync -vsync, 640, 480, 59.94",
        "db 5 256 272 296 318 240 243 246 262, 256, 240, 60.01",
        "db 13.5 720 739 801 858 480 488 494 525 interlace, 720, 480, 59.94"
    })
    void wellKnownModesAreReached(String arguments, int width, int height, double rate) throws IOException {
        measure(arguments, width, height, rate, 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"g332", "db"})
    void randomModesWithinTheChipsSpeedAreReached(String chip) throws IOException {
        boolean g332 = chip.equals("g332");
        Random random = new Random(750);
        for (int made = 0; made < 60; ) {
            boolean interlaced = random.nextInt(4) == 0;
            int width = g332 ? 4 * random.nextInt(2, 350) : random.nextInt(8, 800);
            int lines = random.nextInt(8, g332 ? 1100 : 600);
            int height = !interlaced ? lines : g332 ? lines | 1 : lines & ~1;
            double rate = random.nextInt(2400, 12_000) / 100.0;
            if ((width + 100) * (height + 20) * rate / (interlaced ? 2 : 1) < (g332 ? 130e6 : 27e6)) {
                int bits = g332 ? new int[] {1, 2, 4, 8, 15, 16}[random.nextInt(6)] : 8 << random.nextInt(3);
                String mode = String.format(Locale.ROOT, "%dx%d%s@%.2f", width, height, interlaced ? "i" : "", rate);
                measure(chip + " " + mode + " --bpp " + bits, width, height, rate, 0.25);
                made++;
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"g332", "db"})
    void randomModelinesAreFollowed(String chip) throws IOException {
        Random random = new Random(82);
        for (int i = 0; i < 25; i++) {
            int[] at = {8 * random.nextInt(40, 100), 0, 0, 0, random.nextInt(100, 500), 0, 0, 0};
            at[1] = at[0] + 8 * random.nextInt(1, 6);
            at[2] = at[1] + 8 * random.nextInt(2, 10);
            at[3] = at[2] + 8 * random.nextInt(9, 16);
            at[5] = at[4] + random.nextInt(1, 10);
            at[6] = at[5] + random.nextInt(2, 7);
            at[7] = at[6] + random.nextInt(4, 40);
            int kilohertz = random.nextInt(5000, chip.equals("g332") ? 135_000 : 28_000);
            StringBuilder line = new StringBuilder(chip + " " + kilohertz / 1000.0);
            for (int count : at) {
                line.append(' ').append(count);
            }
            measure(line.toString(), at[0], at[4], 1000.0 * kilohertz / at[3] / at[7], 0.11);
        }
    }

    @Test
    void aModelineCanBePastedAsCvtPrintsIt() {
        String pasted = "# 1024x768 59.92 Hz (CVT 0.79M3)\r\nModeline \"1024 by 768\"\t" + XGA + " -HSync +VSync\r\n";
        assertThat(Cli.run("timing", "g332", pasted)).isEqualTo(timing("g332 " + XGA));
        assertThat(timing("g332 60 " + XGA)).isEqualTo(timing("g332 " + XGA));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g332 1600x1200@85 | rated for 135 MHz",
                "g332 1022x768@60 | multiple of the screen unit",
                "g332 640x480i@60 | odd number of lines",
                "g332 4096x100@60 | limit",
                "g332 640x480@60 --bpp 24 | not 24",
                "g332 1024x768@72 --clock 20 | this crystal gives 20 MHz",
                "g332 25.175 640 656 752 800 480 490 492 525 | must exceed 16 screen units",
                "g332 65 1024 1000 1184 1344 768 771 777 806 | must rise",
                "g332 " + XGA + " DoubleScan | DoubleScan",
                "g332 0x0@60 | from 1 to",
                "g332 640x480@0 | from 1 to",
                "db 1024x768@60 | 7 to 28 MHz",
                "db " + XGA + " | 7 to 28",
                "db 640x481i@60 | even height",
                "db 5000x20@20 | 12 bits",
                "db 256x240@60 --clock 5 | 7 to 28"
            })
    void anImpossibleModeNamesItsConstraint(String arguments, String constraint) {
        Cli result = timing(arguments);
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(constraint).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"g332", "vga 640x480@60", "g332 large", "g332 65 1024 1048", "db 256x240 --clock NaN"})
    void aWrongCallExitsWith2(String arguments) {
        assertThat(timing(arguments).exit()).isEqualTo(2);
    }

    @Test
    void noNumbersCrashIt() {
        Random random = new Random(3);
        for (int i = 0; i < 300; i++) {
            StringBuilder line = new StringBuilder(i % 2 == 0 ? "g332 " : "db ");
            int[] sizes =
                    random.ints(9, 1, 17).map(bits -> random.nextInt(1 << bits)).toArray();
            if (i % 4 < 2) {
                line.append(sizes[0] + "x" + sizes[1] + (i % 3 == 0 ? "i@" : "@") + sizes[2] % 1100);
            } else {
                line.append(sizes[0] / 100.0);
                for (int k = 1, sum = 0; k < 9; k++) {
                    sum = (k == 5 ? 0 : sum) + sizes[k] / 4 + 1;
                    line.append(' ').append(sum);
                }
            }
            Cli result = timing(line + (i % 5 == 0 ? " --clock " + (1 + random.nextInt(135)) : ""));
            assertThat(result.exit() == 0 ? result.out() : result.err())
                    .as(line.toString())
                    .startsWith(result.exit() == 0 ? "# " : "i750 timing: error: ");
        }
    }

    @Test
    void theManualShowsWhatItPrints() throws IOException {
        String manual = Files.readString(Cli.ROOT.resolve("docs/timing.md"));
        Matcher example = Pattern.compile("(?s)\\$ i750 timing (.*?)\n(.*?)```").matcher(manual);
        assertThat(example.results().toList()).hasSizeGreaterThan(1).allSatisfy(shown -> {
            Cli result = timing(shown.group(1));
            assertThat(result.out() + result.err()).isEqualToNormalizingNewlines(shown.group(2));
        });
    }
}
