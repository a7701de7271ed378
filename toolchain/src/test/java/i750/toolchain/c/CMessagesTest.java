package i750.toolchain.c;

import static org.assertj.core.api.Assertions.assertThat;

import i750.compiler.Optimisation;
import i750.compiler.syntax.CWarning;
import i750.isa.Format;
import i750.testing.Golden;
import i750.testing.Manual;
import i750.toolchain.build.BuildOptions;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the compiler says of programs that it refuses or doubts. */
class CMessagesTest {
    @Test
    void mistakesAreExplained() throws IOException {
        StringBuilder out = new StringBuilder();
        for (CProgramsTest.Example example : CProgramsTest.read("refused")) {
            out.append("//// ")
                    .append(example.title())
                    .append('\n')
                    .append(CRun.messages(CRun.build(example.text(), Optimisation.SIZE)));
        }
        Golden.holds(Golden.ROOT.resolve("toolchain/src/test/resources/c/refused.out"), out.toString());
    }

    @Test
    void anErrorInAHeaderShowsTheInclude() {
        assertThat(CRun.messages(
                        CRun.build(BuildOptions.DEFAULT, "main.c", "#include \"own.h\"\n", "own.h", "\nint x = y;")))
                .contains("own.h:2:9: error: y has not been declared", "main.c:1:10: note: in the file included here");
    }

    @Test
    void theManualListsTheWarnings() throws IOException {
        String rows = Stream.of(CWarning.values())
                .map(warning -> "| `" + warning.spelling() + "` | " + warning.summary() + " |\n")
                .collect(Collectors.joining());
        Manual.holds("c.md", "warnings", "| Name | Meaning |\n| --- | --- |\n" + rows);
    }

    @Test
    void paFormatIsRefused() {
        assertThat(CRun.messages(CRun.build(BuildOptions.DEFAULT.with(Format.PA), "main.c", "int main(void) {}")))
                .contains("PA format is not supported");
    }

    @Test
    void aWarningCanBeTurnedOffOrMadeAnError() {
        String text = "int x = 100000; int main(void) {}";
        BuildOptions strict =
                BuildOptions.DEFAULT.with(BuildOptions.DEFAULT.warnings().with("error"));
        assertThat(CRun.build(strict, "main.c", text).program()).isEmpty();
        assertThat(CRun.build(strict.with(strict.warnings().with("no-wide-constant")), "main.c", text)
                        .program())
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            int x =          ~ (        ~ 1; ~ nested too deeply
            int x =          ~ !        ~ 1; ~ nested too deeply
            void f(void)     ~ {        ~ ;  ~ nested too deeply
            void f(void) {   ~ if (1)   ~ ;} ~ nested too deeply
            int              ~ *        ~ p; ~ more than 64
            int a            ~ [1]      ~ ;  ~ more than 64
            int x; void f(void) { x = x ~ +x ~ ;} ~ more than 20000 operations
            void f(void) {   ~ ;;;;;;;;;;;;;;;; ~ } ~ more than 300000 tokens
            """)
    void whatPassesALimitIsRefused(String start, String repeated, String end, String message) {
        assertThat(CRun.messages(CRun.build(start + repeated.repeat(20_000) + end, Optimisation.SPEED)))
                .contains(message);
    }

    /** In each line, {@code #} is its number and {@code ^} that of the line before. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            typedef int t0;     ~ typedef t^ (*t#)(t^, t^);  ~ 40   ~ t40 x, y; int main(void) { x = y; } ~ more than 10000 parts
            int main(void) {    ~ for (;;)                   ~ 128  ~ ;}                                  ~ more than 127 deep
            void f0(void) {}    ~ void f#(void) { f^(); }    ~ 1000 ~ int main(void) { f1000(); }         ~ more than 1000 functions
            """)
    void whatGrowsPastALimitIsRefused(String start, String line, int count, String end, String message) {
        String lines = IntStream.rangeClosed(1, count)
                .mapToObj(i -> line.replace("#", "" + i).replace("^", "" + (i - 1)) + "\n")
                .collect(Collectors.joining());
        assertThat(CRun.messages(CRun.build(start + lines + end, Optimisation.SPEED)))
                .contains(message);
    }

    @Test
    void aFileThatIncludesItselfIsRefused() {
        assertThat(CRun.messages(CRun.build("#include \"test.c\"\n", Optimisation.SPEED)))
                .contains("nest more than 200 deep");
    }

    @Test
    void aFileIsReadAsPeopleSaveIt() {
        String text = "#define TWO \\\n 2\nint main(void) {\n\treturn TWO; // two\n}";
        assertThat(CRun.of(CRun.build("\uFEFF" + text.replace("\n", "\r\n"), Optimisation.SPEED))
                        .program()
                        .image())
                .isEqualTo(CRun.of(CRun.build(text + "\n", Optimisation.SPEED))
                        .program()
                        .image());
    }
}
