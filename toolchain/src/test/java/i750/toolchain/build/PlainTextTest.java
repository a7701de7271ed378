package i750.toolchain.build;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.pack.PackMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link PlainText} checks its own words, so these look for a text at all, and for what it keeps. */
class PlainTextTest {
    private static final Path FILE = Path.of("block0.uc");

    static Stream<Path> kernels() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("i750.root"), "bench/kernels"))) {
            return files.filter(file -> file.toString().matches(".*(?<!-hand)\\.uc")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void aKernelComesOutWithNoBlockAndNoWarning(Path kernel) {
        String text = PlainText.of(kernel, BuildOptions.DEFAULT, Sources.DISK);
        Build plain = Builder.build(List.of(kernel), BuildOptions.DEFAULT, Sources.DISK.with(kernel, text));
        assertThat(plain.diagnostics()).as(text).isEmpty();
        assertThat(plain.programOrThrow().debug().blocks()).isEmpty();
        assertThat(plain.programOrThrow().image())
                .isEqualTo(Builder.build(List.of(kernel)).programOrThrow().image());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x: goto @y / .pack r8 / @y: r1 = r1 + 1 / z: if lsb goto @y / @y: r2 = 1 / .endpack / goto @y / .global z",
                ".pack r8 / if lsb goto @end / r1 = 1 / @end: / .endpack / halt",
                ".pack r8 / if lsb goto @x / r1 = 1 / @x: if msb goto @x / .endpack / halt",
                ".macro m NAME, X / NAME: r3 = X / .pack r8 / .var @v / @v = *in1 + X / @k: *out1 = @v, if lsb goto @k / .endpack / @j: if msb goto @j / .endm / m p, 1 + 2 / m q, r2 / halt",
                ".rept 2, I / .pack r8 / v[I]: *out1 = r1 + (I * 1000), if lsb goto v[I] / .endpack / .endr / halt",
                ".if 1 / .pack r8 / .else / nop / .endif / .if 0 / r1 = 1 / .else / r1 = r2 + 1 / .endif / halt / .endpack",
                ".pack r8, r9 / .equ K, 3 / .macro m / r5 = K / .endm / m / .data / d: .dw K / .code / dram1 = d / .endpack / m / halt",
                ".data / .org 0 / .dw 1 / .org 9 / .dw 2 / .code / .extern g / .pack r8, dram4 / .var x / x = *in1 / call f, r15 / r3 = x / halt / .endpack / f: pc = r15 / nop",
                ".extern f, K / .pack r8, r9, a, b, alu, shift, cc / r1 = lo(K) / call f, r15 / goto f / .endpack",
                ".pack r8, r9 / .var x / x = r2 / pc = t + r1 / nop / .table t, @p, `if` / @p: r3 = x / `if`: r4 = x / halt / .endpack",
                ".include \"arithmetic.inc\" / .pack r8, r9, r10, r11, r12, r13 / multiply_by r1, r2, 10 / clamp r3, r1, -5, 300 / halt / .endpack",
                ".format pa / .overlay o / .org 8 / .pack r7 / .budget 9 / @x: r1 = r1 + r2, cnt--, if cnt != 0 goto @x / return r6 / .endpack",
                ".pack / x: / .endpack / goto x"
            })
    void whateverABlockStandsInOrHoldsComesOut(String source) {
        for (PackMode mode : List.of(PackMode.FULL, PackMode.NONE)) {
            assertThat(Blocks.build(mode, plain(source, mode)).objects().get(0).blocks())
                    .isEmpty();
        }
    }

    @Test
    void theRestOfTheFileStaysAsItIs() {
        assertThat(plain(
                        "; Sums.\nx:  NOP ; odd\n.pack r8\n.var t\n@y: t = *in1\nr2 = r2 + t\nif lsb goto @y\n.endpack\n\n  halt",
                        PackMode.NONE))
                .isEqualTo("""
                        ; Sums.
                        x:  NOP ; odd
                        @y:     r8 = *in1                       ; Line 5
                                alu = r2 + r8                   ; Line 6
                                r2 = alu                        ; Line 6
                                if lsb goto @y                  ; Line 7

                          halt""");
    }

    @Test
    void aMacroLeavesOnlyTheConstantsThatSomethingNames() {
        String macro =
                ".macro m / .set @step, 2 / .set @kept, @step + 1 / .set @gone, @kept / r1 = @gone / .data / .dw @kept / .code / .endm";
        assertThat(plain(macro + " / .pack / m / halt / .endpack", PackMode.FULL)
                        .replaceAll("(?s).*\\.endm", ""))
                .contains("@step", "@kept")
                .doesNotContain("@gone");
    }

    @Test
    void aLabelledMacroCallLeavesNoWorkingsEither() {
        assertThat(plain(
                        ".include \"arithmetic.inc\" / .pack r8, r9 / r1 = 1 / x: r2 = *in1 / multiply_by r3, r2, 23 / clamp *out1, r3, 0, 9 / if lsb goto x / halt / .endpack",
                        PackMode.FULL))
                .doesNotContain(".set");
    }

    @Test
    void theWordsAreThoseOfABuildThatHadToMakeRoom() {
        String source = PackedBlocksTest.crowded(486);
        assertThat(Blocks.build(PackMode.FULL, plain(source, PackMode.FULL))
                        .programOrThrow()
                        .image())
                .isEqualTo(Blocks.build(PackMode.FULL, source).programOrThrow().image());
    }

    private static String plain(String source, PackMode mode) {
        return PlainText.of(
                FILE, BuildOptions.DEFAULT.with(mode), Sources.withBuffers(Map.of(FILE, source.replace(" / ", "\n"))));
    }
}
