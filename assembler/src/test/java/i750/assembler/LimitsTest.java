package i750.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.isa.Format;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Past each limit there is one message, and it names the limit. */
class LimitsTest {
    static Stream<Arguments> sources() {
        return Stream.of(
                past("r1 = " + "(".repeat(1000) + "1" + ")".repeat(1000), "nested deeper than the limit of 200"),
                past("r1 = " + "~".repeat(2000) + "1", "nested deeper than the limit of 200"),
                past("r1 = " + "0 ? 1 : ".repeat(1000) + "1", "nested deeper than the limit of 200"),
                past("r1 = " + "0 + ".repeat(1000) + "1", "nested deeper than the limit of 200"),
                past("x[".repeat(1000) + "1" + "]".repeat(1000) + ": nop", "nested deeper than the limit of 200"),
                past(
                        lines(5000, i -> ".equ c" + i + ", c" + (i + 1)) + ".equ c5000, 1",
                        "nested deeper than the limit of 200"),
                past("r1 = " + "(".repeat(1_000_000), "more tokens than the limit of 4096"),
                past("x".repeat(1_000_000) + ": nop", "longer than the limit of 255"),
                past("nop, ".repeat(16) + "nop", "more clauses than the limit of 16"),
                past(".if 1\n".repeat(10_000), "nested deeper than the limit of 64"),
                past(".rept 60000\n.rept 60000\n.endr\n.endr", "more lines than the limit of 200000"),
                past(".rept 60000\nnop\n.endr", "code and data than the limit of 32768"),
                past(".data\n.rept 60000\n.space 512\n.endr", "code and data than the limit of 32768"),
                past(".rept 60000, I\n.equ c[I], 0\n.equ d[I], 0\n.endr", "more symbols than the limit of 65536"),
                past(
                        ".macro m X, N\n.if N\nm X + X, N - 1\n.else\nr1 = X\n.endif\n.endm\nm 0, 60",
                        "more terms than the limit of 2000000"),
                past(
                        lines(101, i -> ".macro m" + i + "\nm" + (i + 1) + "\n.endm") + "m0",
                        "macros are nested deeper than the limit of 100"),
                past(
                        ".macro m\n" + ".if 1\n".repeat(60) + "m\n" + ".endif\n".repeat(60) + ".endm\nm",
                        "nested deeper than the limit of 500"),
                past(".macro m X\nr1 = X, r2 = r3, r4 = r5\n.endm\n.rept 10000\nm r1\n.endr", "need both buses"),
                past(".rept 60000\n.global " + "x, ".repeat(2000) + "x\n.endr", "more lines than the limit of 200000"),
                past(
                        ".macro m X, N\n.if N\nm X" + "+1".repeat(190)
                                + ", N - 1\n.else\nr1 = r2 * X\n.endif\n.endm\nm 0, 90",
                        "cannot compute"),
                past((".assert 1" + "+1".repeat(150) + "\n").repeat(2000), "more tokens than the limit of 300000"),
                past("x\n".repeat(300_000), "the file has more lines than the limit of 200000"),
                past("It was a dark night; or was it?\n".repeat(5000), "limit of 1000 lines with syntax errors"));
    }

    private static Arguments past(String text, String message) {
        return arguments(Named.of(text.substring(0, 12).replace('\n', ' '), text), message);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void isRefusedOnce(String text, String message) {
        assertThat(errors(text)).singleElement().asString().contains(message);
    }

    @Test
    void errorsStopAtAHundred() {
        assertThat(errors(lines(500, i -> "r1 = " + (512 + i))))
                .hasSize(101)
                .last()
                .isEqualTo("stopped at the limit of 100 errors; there are more");
    }

    @Test
    void includesNestOnlySoDeep() {
        Assembly assembly = Assembler.assemble(
                new Source("x", ".include \"x\""),
                new AssemblyOptions(
                        Format.PB,
                        Map.of(),
                        (name, includer) -> Optional.of(new Source(includer + name, ".include \"x\""))));
        assertThat(assembly.errors())
                .extracting(Diagnostic::message)
                .containsExactly("includes are nested deeper than the limit of 32");
    }

    @Test
    void whatIsLongButNotDeepIsTaken() {
        assertThat(errors(".equ c0, 0\n" + lines(5000, i -> ".equ c" + (i + 1) + ", c" + i + " + 1")
                        + ".if c5000 != 5000\n.assert 0\n.endif"))
                .isEmpty();
        assertThat(errors(".equ c[0], 0\n.rept 5000, I\n.equ c[I + 1], c[I] + 1\n.endr\n.assert c[5000] == 5000"))
                .isEmpty();
        assertThat(errors("r1 = " + "(".repeat(200) + "1" + ")".repeat(200))).isEmpty();
    }

    private static List<String> errors(String text) {
        return Assembler.assemble(new Source("x.uc", text)).errors().stream()
                .map(Diagnostic::message)
                .toList();
    }
}
