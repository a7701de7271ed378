package i750.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Source;
import i750.compiler.ir.IrText;
import i750.compiler.ir.WholeProgram;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the optimiser and the code generator make of small functions. The toolchain's tests run the results. */
class PassesTest {
    private static CCompiler compiler(String text) {
        return new CCompiler(
                List.of(new Source("test.c", text)),
                new COptions(
                        Map.of(),
                        (name, includer) -> Optional.empty(),
                        true,
                        false,
                        name -> name.equals("f"),
                        name -> name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static int g(int x) { return x + 1; } int f(void) { return g(2) * 5; }                  | return 15          | call
            int f(int a, int b) { return (long) a * b + 70000; }                                    | multiply %         | _high
            unsigned f(unsigned x) { return x / 10 + x * 320; }                                     | left               | divide
            long f(long x) { return x / 256; }                                                      | right_signed       | divide
            int f(int a, int b) { return a / b + a % b; }                                           | divide_signed.1    | multiply
            int t; int f(void) { t = 1; t = 2; return t; }                                          | return 2           | store &t 1
            static const int k[] = {4, 5}; int f(void) { int s = 0; for (int i = 0; i < 2; i++) s += k[i]; return s; } | return 9 | load
            struct p { int x, y, z; }; int f(int a) { struct p u = {a, 2}, v = u; return v.x + v.y; } | add              | store
            int f(unsigned char c) { return c < 300 && c >= 0; }                                    | return 1           | branch
            volatile int v; int f(void) { v; v = 1; return 0; }                                     | load &v            | phi
            """)
    void theIntermediateFormHasOneAndNotTheOther(String text, String wanted, String unwanted) {
        WholeProgram program = compiler(text).optimised(Optimisation.SPEED, 0).orElseThrow();
        assertThat(program.procedures).hasSize(1);
        assertThat(IrText.of(program.procedures.get(0)).replaceAll("\\w+%", "%"))
                .contains(wanted)
                .doesNotContain(unwanted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int f(int *p, int n) { int s = 0; for (int i = 0; i < n; i++) s += p[i]; return s; }    | = *dram1++
            int f(int *p, int n) { int s = 0; for (int i = 0; i < n; i++) s += p[i]; return s; }    | cnt--, if cnt != 0
            void f(int *p) { for (int y = 0; y < 20; y++) for (int x = 0; x < 20; x++) p[x] ^= y; } | cnt2--
            long f(long a, long b) { return a + b; }                                                | + carry
            int g; void f(int x) { switch (x) { case 1: g++; case 2: g--; case 3: g *= 2; case 5: g ^= 1; } } | .table
            int a[40], b[40]; void f(void) { for (int i = 0; i < 40; i++) a[i] = b[i]; }            | .apart dram1, dram2
            volatile int v; void f(void) { while (v); }                                             | .volatile dram1
            """)
    void theTextUsesWhatTheChipHas(String text, String wanted) {
        assertThat(compiler(text)
                        .lower(Optimisation.SPEED, 0)
                        .orElseThrow()
                        .source()
                        .text())
                .contains(wanted);
    }

    private static String lowered(String text) {
        return compiler(text)
                .lower(Optimisation.SPEED, 0)
                .orElseThrow()
                .source()
                .text();
    }

    @Test
    void aWalkThatLeapsDoesNotAddToAPointer() {
        assertThat(lowered(
                        "void f(int *p, int n) { do { p[0] = p[8] = p[16] = p[24] = p[32] = n; p++; } while (--n); }"))
                .containsPattern("dram. = \\w+ [+-] 16")
                .doesNotContainPattern("dram. = dram. [+-]");
    }

    @Test
    void localArraysThatUnrollingRemovesDoNotPreventInlining() {
        assertThat(lowered("""
                volatile int v;
                static void g(void) {
                    int x[8], y[8], z[8];
                    for (int i = 0; i < 8; i++) x[i] = y[i] = z[i] = v;
                    for (int i = 0; i < 8; i++) v = x[i] + y[7 - i] + z[i];
                }
                void f(void) { g(); v = 0; }""")).doesNotContain("call ");
    }

    @Test
    void aPromiseHoldsOnlyAfterItsPragma() {
        String text = compiler("""
                #include <i750.h>
                void f(int n) {
                    for (int i = 0; i < n; i++) out1(in1());
                #pragma i750 apart(in1, out1)
                    for (int i = 0; i < n; i++) out1(~in1());
                }""")
                .lower(Optimisation.SPEED, 0)
                .orElseThrow()
                .source()
                .text();
        assertThat(text.split("\\.endpack", -1))
                .filteredOn(block -> block.contains(".apart"))
                .singleElement()
                .asString()
                .contains("= ~")
                .containsOnlyOnce("*in1");
    }
}
