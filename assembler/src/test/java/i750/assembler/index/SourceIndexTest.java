package i750.assembler.index;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.assembler.syntax.Lexeme;
import i750.common.text.Source;
import i750.isa.Operand;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourceIndexTest {
    private static final Source SOURCE = new Source("x.uc", """
            ; How many.
            .equ N, 3
            .reg sum, r4
            .macro proc NAME, X
            NAME: r1 = X + N
            @l: goto @l
            .endm
            .macro never
            r2 = N
            .endm
            proc one, N * 2
            @l: sum = N, goto @l
            two: goto one
            @l: r1 = = broken
            goto @l
            """);

    private final SourceIndex index = Assembler.assemble(SOURCE).index();

    /** The lines on which the name at this place is written. */
    private List<Integer> linesOf(int line, int column) {
        String id = index.referenceAt("x.uc", line, column).orElseThrow().id();
        return index.references().stream()
                .filter(name -> name.id().equals(id))
                .map(name -> name.span().line())
                .sorted()
                .toList();
    }

    @Test
    void findsUsesThroughMacrosCalledOrNot() {
        assertThat(linesOf(2, 6)).containsExactly(2, 5, 9, 11, 12);
        assertThat(linesOf(13, 11)).containsExactly(11, 13);
        assertThat(linesOf(5, 1)).containsExactly(4, 5);
        assertThat(linesOf(11, 1)).containsExactly(4, 11);
    }

    @Test
    void keepsLocalNamesApart() {
        assertThat(linesOf(6, 1)).containsExactly(6, 6);
        assertThat(linesOf(12, 1)).containsExactly(12, 12);
        assertThat(linesOf(15, 6)).containsExactly(14, 15);
        assertThat(index.visibleAt("x.uc", 15))
                .extracting(Definition::id)
                .contains("two@l", "N")
                .doesNotContain("one@l");
        assertThat(index.visibleAt("x.uc", 6)).extracting(Definition::name).contains("X");
    }

    @Test
    void saysWhatThingsAre() {
        assertThat(index.documentation(index.definitions("N").get(0))).isEqualTo("How many.");
        assertThat(index.value(SOURCE.span(11, 10, 15))).hasValue(6);
        assertThat(index.operand(SOURCE.span(12, 4, 7))).contains(Operand.R4);
        assertThat(index.expansion("x.uc", 11)).containsExactly("one: r1 = (N * 2) + N", "@l: goto @l");
        assertThat(index.words("x.uc", 11)).hasSize(2);
        assertThat(index.words("x.uc", 14)).isEmpty();
    }

    @Test
    void triesALineInPlace() {
        assertThat(index.encode("x.uc", 12, "sum = N, cnt = r1, goto @l")).isPresent();
        assertThat(index.encode("x.uc", 12, "sum = 300, cnt = r1")).isEmpty();
    }

    @Test
    void classifiesTokensInUtf16Units() {
        assertThat(Lexeme.of("x: r1 = '\uD83D\uDE00', *dram1++ = lo(y), if zero goto x ; c"))
                .filteredOn(token -> token.kind() != Lexeme.Kind.OPERATOR)
                .extracting(token -> token.kind() + "@" + token.start())
                .containsExactly(
                        "LABEL@0",
                        "OPERAND@3",
                        "NUMBER@8",
                        "OPERAND@14",
                        "FUNCTION@25",
                        "NAME@28",
                        "KEYWORD@32",
                        "CONDITION@35",
                        "KEYWORD@40",
                        "NAME@45",
                        "COMMENT@47");
    }
}
