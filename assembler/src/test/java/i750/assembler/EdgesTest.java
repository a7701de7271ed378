package i750.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.isa.Format;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The small limits are exact: what reaches one is taken, and one more is not. {@link LimitsTest} goes far past them. */
class EdgesTest {
    private static List<String> errors(String text) {
        return Assembler.assemble(new Source("x.uc", text)).errors().stream()
                .map(Diagnostic::message)
                .toList();
    }

    private static void assertLimit(int limit, IntFunction<String> source) {
        assertThat(errors(source.apply(limit))).isEmpty();
        assertThat(errors(source.apply(limit + 1))).singleElement().asString().contains("the limit of " + limit);
    }

    @Test
    void namesClausesAndBlocks() {
        assertLimit(255, count -> "x".repeat(count) + ": nop");
        assertLimit(16, count -> "nop" + ", nop".repeat(count - 1));
        assertLimit(64, count -> ".if 1\n".repeat(count) + ".endif\n".repeat(count));
    }

    @Test
    void tokensInALine() {
        assertLimit(4096, count -> ".data\n.dw " + "+".repeat(count % 2) + "1" + ", 1".repeat(2047));
    }

    @Test
    void bracketsCountWhileTheyAreOpen() {
        assertLimit(200, count -> "r1 = " + "(".repeat(count) + "1" + ")".repeat(count));
        assertThat(errors(".equ t[0], 1\n.data\n.dw 1" + ", (1), t[0]".repeat(201)))
                .isEmpty();
    }

    @Test
    void macroCalls() {
        assertLimit(100, count -> ".macro m N\n.if N > 1\nm N - 1\n.endif\n.endm\nm " + count);
    }

    @Test
    void constantsThatWaitForEachOther() {
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < 300; i++) {
            source.append(".equ c%d, c%d\n".formatted(i, i + 1));
        }
        assertThat(errors(source + ".equ c300, 1")).singleElement().asString().contains("the limit of 200");
    }

    @Test
    void aMessageQuotesOnlyTheStartOfALongExpression() {
        assertThat(errors("alu = r1 * (r2" + " + 1000".repeat(100) + ")"))
                .singleElement()
                .asString()
                .hasSize("the ALU cannot compute ".length() + 400 + 3)
                .endsWith("...");
    }

    @Test
    void aJumpThroughConstantsThatNameEachOtherEnds() {
        assertThat(errors(".extern x\n.equ y, x\n.org y\n.equ x, y\ngoto x"))
                .hasSize(2)
                .last()
                .isEqualTo("x is defined in terms of itself");
    }

    @Test
    void termsInARow() {
        assertLimit(200, count -> "r1 = 0" + " + 0".repeat(count - 1));
    }

    @Test
    void wordsOfCodeAndData() {
        assertLimit(
                32768, count -> ".data\n.rept 63\n.space 512\n.endr\n.space 511\n" + ".dw 0\n".repeat(count - 32767));
    }

    @Test
    void linesInAFile() {
        assertLimit(200_000, "\n"::repeat);
    }

    @Test
    void includesWithinIncludes() {
        for (int depth : List.of(32, 33)) {
            Assembly assembly = Assembler.assemble(
                    new Source("", ".include \"x\""),
                    new AssemblyOptions(
                            Format.PB,
                            Map.of(),
                            (name, includer) -> Optional.of(new Source(
                                    includer + name, includer.length() + 1 < depth ? ".include \"x\"" : ""))));
            assertThat(assembly.errors()).hasSize(depth - 32);
        }
    }

    @Test
    void constantsThatWaitForAnAddress() {
        for (String form : List.of("%s", "-%s", "%s + 0", "0 + %s", "%s ? 1 : 2", "1 - x ? %s : 2")) {
            IntFunction<String> chain = count -> ".data\n.org 0\nx: .dw 0\n.equ c[0], x\n.rept " + count
                    + ", I\n.equ c[I + 1], " + form.formatted("c[I]") + "\n.if c[I] || 1\n.endif\n.endr";
            assertThat(errors(chain.apply(90))).as(form).isEmpty();
            assertThat(errors(chain.apply(210))).as(form).first().asString().contains("must be known before linking");
        }
    }

    @Test
    void aChainOfCallsIsShownWholeUpToEight() {
        for (int calls : List.of(8, 9)) {
            String source = ".macro m0\nr1 = 999\n.endm\n"
                    + IntStream.range(1, calls)
                            .mapToObj(i -> ".macro m%d\nm%d\n.endm\n".formatted(i, i - 1))
                            .collect(Collectors.joining())
                    + "m" + (calls - 1);
            assertThat(Assembler.assemble(new Source("x.uc", source))
                            .errors()
                            .get(0)
                            .notes())
                    .hasSize(8)
                    .element(3)
                    .extracting(Diagnostic.Note::message)
                    .isEqualTo("in macro m3, called here" + (calls == 8 ? "" : ", and 1 more level"));
        }
    }

    @Test
    void aLocalNameThatIsMissingUnderTwoLabelsIsTwoMistakes() {
        assertThat(errors("x: goto @l\ny: goto @l")).hasSize(2);
    }

    @Test
    void anErrorInABuiltInMacroStaysIfItsCallHasNone() {
        assertThat(errors(".include \"macros.inc\"\n.data\nload16 r1, 5\nr1 = 999"))
                .hasSize(2);
    }
}
