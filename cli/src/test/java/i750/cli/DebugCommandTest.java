package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebugCommandTest {
    private static final Path MULTIPLY = Cli.ROOT.resolve("samples/multiply/multiply.host");
    private static final String PROMPT = "(i750) ";

    @TempDir
    Path folder;

    private Cli debug(Path file, String commands) {
        return debug(file, commands, StandardCharsets.UTF_8);
    }

    private Cli debug(Path file, String commands, Charset charset) {
        InputStream real = System.in;
        System.setIn(new ByteArrayInputStream(commands.getBytes(charset)));
        try {
            return Cli.run("debug", file, "--out", folder);
        } finally {
            System.setIn(real);
        }
    }

    @Test
    void aJpegPictureStartsInTheDecodersSource() {
        Cli call =
                debug(Cli.ROOT.resolve("samples/jpeg/clouds-640x480.jpg"), "break end_row\ncontinue\nprint column\n");
        assertThat(call.out())
                .containsPattern("^cycle 0, .* in main at .*jpeg\\.c:")
                .contains("column = 40");
    }

    @Test
    void aNameThatIsSavedTwiceGivesEachVersionEvenInThePast() throws IOException {
        Path script = Files.writeString(folder.resolve("s.host"), """
        dram 0 -3
        save dram 0 1 x.raw
        dram 1 file x.raw
        dram 0 7
        save dram 0 1 x.raw
        dram 2 file x.raw
        """);

        Cli run = debug(
                script, "continue\nbreak s.host:3\nreverse-continue\nset r1=1\ncontinue\nx/3d dram[0]\nx/2u dram[0]\n");

        assertThat(run.out().replaceAll(" +", " ")).endsWith("0x000: 7 -3 7\n0x000: 7 65533\n");
    }

    @Test
    void theVariablesOfABlockAreListedWithTheirHomes() throws IOException {
        Path source = Files.writeString(folder.resolve("p.uc"), """
                .pack r8
                .var x, y
                x = *in1 + 5
                *out1 = x
                y = x
                r1 = y
                .endpack
                halt
                """);
        Files.writeString(folder.resolve("i750.toml"), "pack = false");

        assertThat(debug(source, "break 4\ncontinue\ninfo locals\nprint x + 1\nnext 3\ninfo locals\n")
                        .out())
                .containsSubsequence("(in r8) x = 5\ny = nowhere\n", "x + 1 = 0x0006", "No variable is in reach here.");
    }

    @Test
    void theFramesOfCAreChosenAndTheirVariablesShownByType() throws IOException {
        Path source = Files.writeString(folder.resolve("p.c"), """
                int taps[3] = {1, -2, 1};
                int at(int i) {
                    return taps[i];
                }
                int main(void) {
                    char a = 'x';
                    return at(1) + a;
                }
                """);
        Files.writeString(folder.resolve("i750.toml"), "optimise = \"0\"");

        Cli run = debug(
                source,
                "break at\ncontinue\nprint taps[i]\nup\ninfo locals\nset a = 1\nup\ninfo globals\ncontinue\nprint/d r0\n");

        assertThat(run.out())
                .containsSubsequence(
                        "(int) taps[i] = -2",
                        "in main at",
                        "(char) a = 120 'x'",
                        "(int [3]) taps = {1, -2, 1}",
                        "r0 = -1");
        assertThat(run.err()).contains("the frames are 0 to 1");
    }

    @Test
    void pointersAndArraysOfCAreExaminedInDataRamAndPrintedWhole() throws IOException {
        Path source = Files.writeString(folder.resolve("p.c"), """
                int z = 9, a[4] = {1, 2, 3, 4}, rows[2][40] = {[1][39] = 77};
                int at(int *p) {
                    return *p;
                }
                int main(void) {
                    int *own = a + 2;
                    return at(own);
                }
                """);
        Files.writeString(folder.resolve("i750.toml"), "optimise = \"0\"");

        Cli run = debug(source, "break at\ncontinue\nx/4d a\nx/2d &a[1]\nup\nx/2d own\nprint rows\n");

        assertThat(run.out().replaceAll(" +", " "))
                .containsSubsequence(
                        ": 1 2 3 4",
                        ": 2 3",
                        ": 3 4",
                        "rows = {{" + "0, ".repeat(39) + "0}, {" + "0, ".repeat(39) + "77}}");
    }

    @Test
    void changingThePastSaysThatItEndsARecording() throws IOException {
        Path script = Files.writeString(folder.resolve("s.host"), "record audio a.wav\nstep 9\nstep 9\n");
        String back = "continue\nbreak s.host:%d\nreverse-continue\nset r1=1\nset r1=2\n";

        assertThat(debug(script, back.formatted(3)).err()).containsOnlyOnce("ends the recording of a.wav");
        assertThat(debug(script, back.formatted(1)).err()).isEmpty();
    }

    @Test
    void theManualsSessionIsWhatHappens() throws IOException {
        Matcher block = Pattern.compile("\\$ \\./i750 debug samples/multiply/multiply.host\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Cli.ROOT.resolve("docs/debugging.md")));
        assertThat(block.find()).isTrue();
        List<String> lines = block.group(1).lines().toList();
        Cli run = debug(
                MULTIPLY,
                String.join(
                                "\n",
                                lines.stream()
                                        .filter(line -> line.startsWith(PROMPT))
                                        .toList())
                        .replace(PROMPT, ""));
        assertThat(run.err()).isEmpty();
        assertThat(run.out().replace(Cli.ROOT + "/", "").lines())
                .containsExactlyElementsOf(
                        lines.stream().filter(line -> !line.startsWith(PROMPT)).toList());
    }

    @Test
    void breakpointsCanBeChangedAndOutlastARestart() {
        Cli run = debug(MULTIPLY, """
                tbreak multiply
                break multiply.uc:25
                ignore 2 2
                log @bit, bit {cnt}
                disable 3
                run
                continue
                print cnt
                enable 3
                condition 2 cnt == 14
                hits 2
                run
                info breakpoints
                """);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("cnt = 0x000D (13)", "bit 15\nbit 14\nBreakpoint 2", "if cnt == 14; hits: 1");
        assertThat(run.out().split("Breakpoint 1", -1)).hasSize(3);
    }

    @Test
    void aWrongCommandIsRefusedAndTheRestGoOn() {
        List<String> wrong = List.of(
                "contineu",
                "print",
                "print r1 +",
                "step 0",
                "break 999",
                "break nowhere",
                "watch 5",
                "x/0 0",
                "set r1",
                "set hwid = 1",
                "delete 7",
                "goto -1",
                "restore none",
                "who pixel 0 0",
                "info nothing",
                "speed 0",
                "catch all",
                "list none.uc:1",
                "break multiply if",
                "undisplay 1",
                "x/4 -1",
                "disassemble 512");
        Cli run = debug(MULTIPLY, String.join("\n", wrong) + "\nprint 6 * 7");
        assertThat(run.err().lines().filter(line -> line.contains("error: "))).hasSameSizeAs(wrong);
        assertThat(run.err()).contains("did you mean continue?").doesNotContain("Exception");
        assertThat(run.out()).endsWith("6 * 7 = 0x002A (42)\n");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void readsCommandsHoweverTheyWereSaved() {
        Cli plain = debug(MULTIPLY, "next 3\n# A comment.\nprint low\nquit\nprint 1\n");
        assertThat(plain.out()).endsWith("low = 0x002A (42)\n");
        assertThat(debug(MULTIPLY, "\uFEFFNEXT 3\r\n\r\n  print low\r\n", StandardCharsets.UTF_16LE))
                .isEqualTo(plain);
        assertThat(debug(MULTIPLY, "\uFEFFn 3\rp low")).isEqualTo(plain);
    }

    @Test
    void savesASnapshotButNotOverAnotherFile() throws IOException {
        Path snapshot = folder.resolve("a b.snap");
        Path other = Files.writeString(folder.resolve("notes"), "keep me");
        Cli run = debug(MULTIPLY, "goto 30\nsnapshot " + snapshot + "\nsnapshot " + other);
        assertThat(run.err()).contains("not replaced by a snapshot");
        assertThat(other).hasContent("keep me");
        assertThat(debug(snapshot, "continue\nprint r2").out()).contains("after 74 cycles", "(42)");
    }

    @ParameterizedTest
    @CsvSource({"i750.toml, main.asm", "I750.TOML, ''", "other.toml, other.toml"})
    void aProjectIsFoundAsAsmFindsIt(String projectFile, String named) throws IOException {
        Files.writeString(folder.resolve("main.asm"), ".extern sub\nr1 = 7, goto sub\n");
        Files.writeString(folder.resolve("sub.uc"), ".global sub\nsub: halt\n");
        Files.writeString(folder.resolve(projectFile), "sources = ['main.asm', 'sub.uc']\n");

        Cli run = debug(folder.resolve(named), "continue\nprint r1");
        run.passedInSilence();
        assertThat(run.out()).endsWith("r1 = 0x0007 (7)\n");
        Cli.run("asm", folder.resolve(named.equals("main.asm") ? "" : named)).passedInSilence();
        Cli.runScript(folder, "load " + projectFile + "\nrun\nexpect r1=7").passedInSilence();
    }

    @Test
    void infoSaysWhichOverlayIsLoadedAndListsAConstantOnce() throws IOException {
        Files.writeString(
                folder.resolve("a.uc"), ".equ OWN, 1\nhalt\n.overlay long\none: r1 = SIZE\nnop\nnop\nnop\nhalt");
        Files.writeString(folder.resolve("b.uc"), ".equ OWN, 2\n.overlay short\ntwo: r2 = SIZE, goto two");
        Files.writeString(folder.resolve("i750.toml"), "sources = ['a.uc', 'b.uc']\n[defines]\nSIZE = 5");
        Path script = Files.writeString(
                folder.resolve("s.host"), "load i750.toml\noverlay long\nucode one 1\noverlay short\n");

        Cli run = debug(script, "next 2\ninfo symbols");
        assertThat(run.out().lines().filter(line -> line.startsWith("0x")))
                .containsExactlyInAnyOrder(
                        "0x005      constant SIZE",
                        "0x001      constant OWN",
                        "0x002      constant OWN",
                        "0x001      overlay  long (loaded)",
                        "0x002      overlay  short (not loaded)",
                        "0x001      code     one (in overlay long, loaded)",
                        "0x001      code     two (in overlay short, not loaded)");
        assertThat(debug(script, "next 3\ninfo overlays").out()).endsWith("long: partly loaded\nshort: not loaded\n");
        assertThat(debug(script, "next 4\ninfo overlays").out()).endsWith("long: not loaded\nshort: loaded\n");
        assertThat(debug(MULTIPLY, "info overlays").out()).endsWith("No overlays are known.\n");
    }

    @Test
    void aBuildErrorEndsTheCommand() throws IOException {
        Cli run = debug(Files.writeString(folder.resolve("bad.uc"), "goto nowhere\n"), "run");
        assertThat(run.err()).contains("bad.uc:1", "nowhere");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void aPointerIntoDataRamIsFollowedThereByAnyOfItsNames() throws IOException {
        Path source = Files.writeString(folder.resolve("p.uc"), ".reg p, dram2\nhalt\n.data\ncell: .dw 0xABCD");
        for (String name : List.of("dram2", "DRAM2", "p", "cell")) {
            assertThat(debug(source, "x/1 " + name).out()).as(name).contains("0x000: ABCD");
        }
    }
}
