package i750.toolchain.c;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.pack.PackMode;
import i750.compiler.Optimisation;
import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Outputs;
import i750.toolchain.build.Sources;
import i750.toolchain.packing.Kernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** C among other files: more C, microcode and objects; and programs that barely fit, or do not. */
class CBuildTest {
    private static final String FIRST = """
            int shared = 5; static int own = 1; int down(int);
            int up(int n) { return n ? down(n - 1) + own++ : shared; }
            int main(void) { return up(6); }
            """;
    private static final String SECOND = """
            extern int shared; static int own = 100; int up(int);
            int down(int n) { shared++; return up(n - 1) + own; }
            """;

    @Test
    void filesShareExternalNamesOnly() {
        assertThat(CRun.of(CRun.build(BuildOptions.DEFAULT, "a.c", FIRST, "b.c", SECOND))
                        .get("r0"))
                .isEqualTo(314);
    }

    @Test
    void objectsThatWereCompiledApartShareOneStack(@TempDir Path folder) throws IOException {
        List<Path> sources = List.of(
                Files.writeString(folder.resolve("a.c"), FIRST), Files.writeString(folder.resolve("b.c"), SECOND));
        List<Path> objects = List.of(folder.resolve("b.o"), folder.resolve("a.o"));
        Outputs.writeObjects(Builder.assemble(sources, BuildOptions.DEFAULT, Sources.DISK), objects, null, sources);
        assertThat(CRun.of(Builder.build(objects)).get("r0")).isEqualTo(314);
    }

    @Test
    void filesMustAgree() {
        assertThat(CRun.messages(CRun.build(
                        BuildOptions.DEFAULT,
                        "a.c",
                        "long x; int main(void) {}",
                        "b.c",
                        "extern int x; int f(void) { return x; }")))
                .contains("x is int here, and long in another file");
    }

    @Test
    void theLoweredTextBuildsTheSameProgram() {
        Build build = CRun.build(BuildOptions.DEFAULT, "a.c", FIRST, "b.c", SECOND);
        String text = build.c().orElseThrow().lowered().source().text();
        assertThat(text).contains("; 2: int down(int n)");
        Build again = CRun.build(BuildOptions.DEFAULT, "a.uc", text);
        assertThat(CRun.messages(again)).isEmpty();
        assertThat(again.programOrThrow().image())
                .isEqualTo(build.programOrThrow().image());
    }

    @Test
    void microcodeAndCCallEachOther() {
        String microcode = """
                        .global `swap`, table
                        .extern scale, `sign`
                        .entry start
                start:  r14 = 14
                        r15 = 15
                        r1 = 3
                        r2 = 1
                        r3 = 2
                        r13 = @back, goto scale
                @back:  dram1 = `sign`
                        r0 = *dram1
                        halt
                `swap`: r0 = swap(r1)
                        pc = r13
                        r1 = r0
                        .data
                table:  .dw 7, 9
                """;
        String c = """
                unsigned swap(unsigned); extern const int table[]; int sign;
                long scale(int by, long value) { sign = swap(table[1]); return value * by + swap(by); }
                int unused(void) { return 1; }
                """;
        CRun run = CRun.of(CRun.build(BuildOptions.DEFAULT, "lib.c", c, "main.uc", microcode));
        assertThat(Stream.of("r0", "r1", "r2", "r14", "r15").map(run::get)).containsExactly(0x900, 0x303, 6, 14, 15);
        assertThat(run.program().debug().symbol("unused")).isEmpty();
    }

    @Test
    void aStackThatOverflowsHaltsAtItsLabel() {
        CRun run = CRun.of(CRun.build(
                "int last = 77; int f(int n) { return f(n + 1) * n; } int main(void) { return f(0); }",
                Optimisation.SPEED));
        assertThat(run.program()
                        .debug()
                        .symbol("__stack_overflow")
                        .orElseThrow()
                        .addresses())
                .contains(run.get("pc"));
        assertThat(run.board()
                        .pb
                        .data[
                        (int) run.program().debug().symbol("last").orElseThrow().value()])
                .isEqualTo(77);
    }

    @Test
    void aCallAtTheEndTakesNoFrame() {
        String text =
                "int n = 9000; int f(int n, int sum) { return n ? f(n - 1, sum + 3) : sum; } int main(void) { return f(n, 0); }";
        assertThat(CRun.of(CRun.build(text, Optimisation.SIZE)).get("r0")).isEqualTo(27000);
    }

    /** Functions that each take many more words for speed than for size. */
    private static String divisions(int count) {
        String functions = IntStream.range(0, count)
                .mapToObj(
                        i -> "int f" + i + "(int x) { return x / " + (2 * i + 11) + " + x / " + (2 * i + 101) + "; }\n")
                .collect(Collectors.joining());
        String table = IntStream.range(0, count).mapToObj(i -> "f" + i).collect(Collectors.joining(", "));
        return functions + "int (*all[])(int) = {" + table + "};\nint main(void) { return all[0](-1000); }";
    }

    @Test
    void speedGivesWayToSizeBeforeTheBuildFails() {
        BuildOptions options = BuildOptions.DEFAULT.with(PackMode.SMALL);
        Build build = CRun.build(options, "a.c", divisions(14));
        assertThat(build.c().orElseThrow().lowered().source().text()).contains("call __divide_signed", ">>> ");
        assertThat((short) CRun.of(build).get("r0")).isEqualTo((short) -99);
        assertThat(CRun.messages(CRun.build(options.with(Optimisation.SIZE), "a.c", divisions(70))))
                .contains("does not fit by", "f0 ", "f69 ");
    }

    @Test
    void aPageOfCLeavesRoomToSpare() {
        CRun run = CRun.of(Builder.build(List.of(CompilerBenchmark.PAGE)));
        assertThat(run.get("r0")).isZero();
        assertThat(CRun.words(run.program())).isLessThan(320);
    }

    @Test
    void aWholePictureTakesACycleAPixel() {
        CRun run = CRun.of(CRun.build("""
                #include <i750.h>
                int main(void) {
                #pragma i750 apart(in1, out1)
                    for (long i = 0; i < 320L * 240; i++)
                        out1(255 - in1());
                }
                """, Optimisation.SPEED));
        assertThat(run.get("out1")).isEqualTo(2 * 320 * 240);
        assertThat(run.cycles()).isLessThan(320 * 240 + 100);
    }

    @Test
    void whatIsFarTooLargeIsNotPacked() {
        String text = "volatile long a, b; int main(void) {" + "if (a < b) a += b >> 3;".repeat(200) + "}";
        assertThat(CRun.messages(CRun.build(text, Optimisation.SIZE)))
                .contains("does not fit by about", "main takes about");
    }

    @Test
    void everyConstantDivisorIsRight() {
        for (int divisor : new int[] {3, 7, 10, 36, 255, 1000, 20001}) {
            String text = """
                    int main(void) {
                        unsigned x = 0, quotient = 0, rest = 0;
                        do {
                            if (x / D != quotient || (x < 0x8000 && (int) -x / D != (int) -quotient)) return 1;
                            if (++rest == D) rest = 0, quotient++;
                        } while (++x);
                    }""";
            assertThat(CRun.of(CRun.build(
                                    BuildOptions.DEFAULT.with(PackMode.NONE).defining("D", "" + divisor), "a.c", text))
                            .get("r0"))
                    .as("%d", divisor)
                    .isZero();
        }
    }

    static List<Kernel> kernels() {
        return Kernel.all();
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void aKernelGivesWhatItsHandPackedTwinDoes(Kernel kernel) {
        assertThat(CompiledKernel.run(kernel).ratio()).isLessThan(2.1);
    }
}
