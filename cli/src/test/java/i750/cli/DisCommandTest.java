package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Peers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisCommandTest {
    private static final Path SAMPLE = Cli.ROOT.resolve("samples/calculator/calculator.uc");

    @TempDir
    Path folder;

    private Path assemble(Path source, String name, String emit) {
        Path output = folder.resolve(name);
        assertThat(Cli.run("asm", source, "-o", output, "--emit", emit).exit()).isZero();
        return output;
    }

    @Test
    void aBinKeepsItsNamesAndItsBytes() {
        Path bin = assemble(SAMPLE, "x.bin", "bin");
        Path source = folder.resolve("again.uc");
        assertThat(Cli.run("dis", bin, "-o", source)).isEqualTo(new Cli(0, "", ""));
        assertThat(source).content().contains("r15 = pop, goto times");
        assertThat(assemble(source, "again.bin", "bin")).hasSameBinaryContentAs(bin);
    }

    @Test
    void staleDebugInformationOnlyCostsTheNames() throws IOException {
        Path bin = assemble(SAMPLE, "x.bin", "bin");
        Files.write(folder.resolve("x.dbg"), new byte[3]);
        Cli dis = Cli.run("dis", bin);
        assertThat(dis.err()).contains("x.dbg: warning: labels get invented names");
        assertThat(dis.out()).contains("goto sub_");
    }

    @Test
    void theOptionsThatAScanPrintsGiveTheProgramBack() throws IOException {
        Path raw = assemble(Cli.ROOT.resolve("samples/edges/edges.uc"), "x.raw", "raw");
        byte[] words = Files.readAllBytes(raw);
        byte[] rom = new byte[5000];
        new Random(1).nextBytes(rom);
        for (int at = 0; at < words.length; at++) {
            rom[1001 + at / 6 * 8 + 5 - at % 6] = words[at];
        }
        Path file = Files.write(folder.resolve("ROM.BIN"), rom);

        Cli scan = Cli.run("dis", "--scan", file);

        assertThat(scan.out())
                .hasLineCount(1)
                .startsWith("--offset 0x3E9 --count " + words.length / 6 + " --layout 321,be,8");
        Path source = folder.resolve("found.uc");
        List<Object> call = new ArrayList<>(List.of("dis", file, "-o", source));
        call.addAll(Arrays.asList(scan.out().split(" +#", -1)[0].split(" ", -1)));
        assertThat(Cli.run(call.toArray()).exit()).isZero();
        assertThat(assemble(source, "found.raw", "raw")).hasSameBinaryContentAs(raw);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0    | --format pb        | 1 | hold 0 whole words
        6000 | --format pb        | 1 | holds 1000 words
        6000 | --offset 6         | 0 | the last 2922 bytes are left out
        20   | --format pb        | 0 | the last 2 bytes are left out
        20   | --count 4          | 1 | hold 3 whole words from offset 0, not 4
        20   | --offset 0x7FFFFFFF | 1 | hold 0 whole words
        20   | --offset 12h       | 2 | is not a number
        20   | --count 513        | 2 | --count is 1 to 512
        20   | --layout 124       | 2 | as in 321,be,8
        20   | --scan --offset 1  | 2 | takes no --offset
        20   | --scan             | 0 | no microcode found
        """)
    void awkwardCallsAreExplained(int size, String options, int exit, String message) throws IOException {
        List<Object> call = new ArrayList<>(List.of("dis", Files.write(folder.resolve("dump"), new byte[size])));
        call.addAll(Arrays.asList(options.split(" ", -1)));
        Cli dis = Cli.run(call.toArray());
        assertThat(dis.err()).contains(message);
        assertThat(dis.exit()).isEqualTo(exit);
    }

    @Test
    void notesSayWhereTheCodeIsAndNameItForDisAndForScripts() throws IOException {
        byte[] words = Files.readAllBytes(
                assemble(Files.writeString(folder.resolve("a.uc"), "r1 = 7\nr2 = r1\nhalt\n"), "a.raw", "raw"));
        Path rom = Files.write(
                folder.resolve("rom.bin"),
                ByteBuffer.allocate(9000).put(5000, words).array());
        Files.writeString(
                folder.resolve("rom.bin.notes"),
                "i750 notes 1\nrun offset=5000 count=3\nregister r2 copy\nlabel 1 second\n");
        assertThat(Cli.run("dis", rom).out()).contains("second:", "copy = r1");
        Path script = Files.writeString(
                folder.resolve("a.host"), "load rom.bin\nrun until second\nexpect copy=0\nrun\nexpect copy=7\n");
        assertThat(Cli.run("run", script).exit()).isZero();
        assertThat(Cli.run("dis", rom, "-o", folder.resolve("rom.bin.notes")).err())
                .contains("this is an input");
    }

    @Test
    @Tag("peer")
    void graphvizDrawsTheRoutines() throws IOException {
        Path source = Files.writeString(
                folder.resolve("a.uc"), "top: r1 = '\"', goto next\nnext: alu = r1 & r2, if zero goto top\nhalt\n");
        Path graph = folder.resolve("a.dot");
        assertThat(Cli.run("dis", assemble(source, "a.bin", "bin"), "--graph", "-o", graph))
                .isEqualTo(new Cli(0, "", ""));
        assertThat(Peers.run("dot", "-Tsvg", graph))
                .contains("r1 = &#39;&quot;&#39;", "r1 &amp; r2", "2 cycles per pass", "reads: r2");
        assertThat(Cli.run("dis", assemble(SAMPLE, "x.raw", "raw"), "--graph", "--routine", "none")
                        .err())
                .contains("the routines are start, ");
    }
}
