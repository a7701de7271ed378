package i750.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Diagnostic;
import i750.common.text.Source;
import java.util.List;
import java.util.function.IntFunction;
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
}
