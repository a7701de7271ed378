package i750.assembler.index;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.assembler.syntax.Lexeme;
import i750.common.text.Source;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.registers.PbRegisters;
import i750.isa.registers.RegisterField;
import java.util.List;
import java.util.stream.IntStream;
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
        String id = index.references().stream()
                .filter(name -> name.span().line() == line
                        && name.span().column() <= column
                        && column < name.span().endColumn())
                .findFirst()
                .orElseThrow()
                .id();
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
    void listsEachDefinitionOnceWithItsKind() {
        SourceIndex all = index("""
                .if 0
                .equ N, 1
                .else
                .equ N, 2
                .endif
                .format pb
                .reg sum, r4
                .extern far, away
                .table jumps, top
                .macro make NAME
                NAME[0]: nop
                @in: nop
                .endm
                top: make made
                .rept 2, I
                row[I]:
                @own: nop
                .endr
                .overlay extra
                .data
                cell: .dw 0
                """);
        assertThat(all.definitions())
                .extracting(each -> each.span().line() + " " + each.kind() + " "
                        + each.id().replaceAll("^parameter .*", each.name()))
                .containsExactly(
                        "4 CONSTANT N",
                        "2 CONSTANT N",
                        "7 REGISTER sum",
                        "8 EXTERN far",
                        "8 EXTERN away",
                        "9 TABLE jumps",
                        "10 MACRO macro make",
                        "10 PARAMETER NAME",
                        "14 LABEL top",
                        "14 LABEL made",
                        "12 LABEL macro make@in",
                        "15 PARAMETER I",
                        "16 LABEL row",
                        "17 LABEL row[]@own",
                        "19 OVERLAY extra",
                        "21 DATA cell");
        assertThat(all.references()).extracting(Reference::id).doesNotContain("pb");
    }

    private static SourceIndex index(String text) {
        return Assembler.assemble(new Source("x.uc", text)).index();
    }

    @Test
    void namesAreFoundInEveryKindOfExpression() {
        assertThat(index("t[i]: *p++ = lo(k), use c, if !(f) goto y ? u : -v").references())
                .extracting(Reference::id)
                .containsExactlyInAnyOrder("t", "i", "p", "k", "c", "f", "y", "u", "v");
    }

    @Test
    void aMacroAndASymbolMayShareAName() {
        SourceIndex shared = index(".macro m X\n.endm\n.macro n\n.endm\nm: m m\nn: n\ngoto n, nop");
        assertThat(shared.references())
                .filteredOn(name -> !name.defines())
                .extracting(Reference::id)
                .containsExactly("macro m", "m", "macro n", "n");
        assertThat(shared.visibleAt("x.uc", 7))
                .extracting(Definition::id)
                .containsExactlyInAnyOrder("macro m", "macro n", "m", "n");
    }

    @Test
    void aParameterIsVisibleOnlyInItsMacroAndHasTheValueOfTheFirstCall() {
        Source source = new Source("x.uc", ".macro m X\nr1 = X\n.endm\n\nm 4\nm 5\n.macro n Y\nnop\n\n.endm\n");
        SourceIndex calls = Assembler.assemble(source).index();
        assertThat(IntStream.rangeClosed(1, 11)
                        .filter(line -> calls.visibleAt("x.uc", line).stream()
                                .anyMatch(name -> name.kind() == Definition.Kind.PARAMETER)))
                .containsExactly(2, 3, 8, 9, 10);
        assertThat(calls.value(source.span(2, 5, 6))).hasValue(4);
        assertThat(calls.value(source.span(2, 0, 2))).isEmpty();
        assertThat(calls.operand(source.span(2, 5, 6))).isEmpty();
    }

    @Test
    void aCommentOnTheLineWinsOverThoseAbove() {
        SourceIndex commented = index("; One,\n;; two.\n.equ X, 1\n; Above.\n.equ Y, ';' ; Beside.\n.equ Z, ';'");
        assertThat(commented.definitions())
                .extracting(commented::documentation)
                .containsExactly("One,\ntwo.", "Beside.", "");
    }

    @Test
    void anExpansionIsThatOfTheFirstReadingWithoutCallsOrConditions() {
        SourceIndex nested = index("""
                .macro leaf X
                .if X
                r1 = X
                .else
                .word X
                .endif
                .endm
                .rept 2, I
                leaf I
                .endr
                """);
        assertThat(nested.expansion("x.uc", 8)).containsExactly(".word 0", "r1 = 1");
        assertThat(nested.expansion("x.uc", 9)).containsExactly(".word 0");
        assertThat(nested.words("x.uc", 9)).hasSize(2);
        assertThat(nested.words("x.uc", 5)).hasSize(1);
    }

    @Test
    void knowsItsFilesMacrosAndFormat() {
        SourceIndex including = index(".format pa\n.include \"pb.inc\"\n.macro m\n.endm");
        assertThat(including.format()).isEqualTo(Format.PA);
        assertThat(including.files()).containsOnlyKeys("x.uc", "<built-in>/pb.inc");
        assertThat(including.includes()).hasSize(1);
        assertThat(including.macros()).extracting(macro -> macro.name().text()).containsExactly("m");
        RegisterField bytes = PbRegisters.IN_C.fields().get(0);
        assertThat(including.documentation(
                        including.definitions("IN_C_" + bytes.name()).get(0)))
                .isEqualTo(bytes.doc());
        assertThat(including.definitions())
                .filteredOn(name -> name.name().endsWith("_SHIFT"))
                .isNotEmpty()
                .allMatch(name -> including
                        .documentation(name)
                        .equals("The lowest bit of " + name.name().replaceFirst("_SHIFT$", ".")));
        assertThat(including.documentation(including.definitions("PB_STATUS").get(0)))
                .isEqualTo(PbRegisters.STATUS.doc());
    }

    @Test
    void classifiesDirectivesStringsAndStrays() {
        assertThat(Lexeme.of("x[i]: y: .assert hi, \"s\" { cnt-- out1++"))
                .extracting(token -> token.kind() + " " + token.text())
                .containsExactly(
                        "LABEL x",
                        "OPERATOR [",
                        "NAME i",
                        "OPERATOR ]",
                        "OPERATOR :",
                        "LABEL y",
                        "OPERATOR :",
                        "DIRECTIVE .assert",
                        "NAME hi",
                        "OPERATOR ,",
                        "STRING \"s\"",
                        "INVALID {",
                        "OPERAND cnt",
                        "OPERATOR --",
                        "OPERAND out1++");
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

    @Test
    void namesAreFoundInLinesThatAConditionLeavesOut() {
        for (String condition : List.of("0", "1", "undefined")) {
            assertThat(index(".if " + condition + "\nx: nop\n.else\ny: nop\n.endif")
                            .definitions())
                    .extracting(Definition::id)
                    .containsExactlyInAnyOrder("x", "y");
        }
    }

    @Test
    void namesAreFoundInARepetitionOfNoPasses() {
        assertThat(index(".rept 0\nx: nop\n.endr").definitions())
                .extracting(Definition::id)
                .containsExactly("x");
    }

    @Test
    void aBlockThatIsLeftOpenEndsAboveTheLineThatClosesTheOneAroundIt() {
        assertThat(index(".if 1\n.macro m\nnop\n.endif").macros())
                .extracting(macro -> macro.block().lastLine())
                .containsExactly(3);
    }
}
