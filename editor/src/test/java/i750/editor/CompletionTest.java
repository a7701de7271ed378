package i750.editor;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.syntax.Reserved;
import i750.common.text.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest extends Fixture {
    private List<String> offers(String marked) {
        return offers("main.uc", marked);
    }

    private List<String> offers(String name, String marked) {
        open(name, marked);
        return editor.complete(file, line, column).stream()
                .map(Completion::text)
                .toList();
    }

    @Test
    void anEmptyLineOffersClausesMacrosAndDirectives() {
        assertThat(offers(".macro twice X\n.endm\n  $0\n"))
                .contains("r1", "*out1", "alu", "shift", "a", "cnt--", "out1++", "goto", "if", "halt", "twice", ".equ")
                .doesNotContain("*in1", "hwid", "X", "carry", "shift-l");
    }

    @Test
    void withBothBusesTakenOnlyWhatNeedsNeitherIsOffered() {
        assertThat(offers("r1 = r2, r3 = r4, $0"))
                .contains("cnt--", "goto", "if", "alu", "a")
                .doesNotContain("r5", "*out1", "shift", ".equ");
        assertThat(offers("r1 = r2, r3 = r4, alu = $0")).containsExactlyInAnyOrder("r2", "r4", "a", "b");
        assertThat(offers("$0, r1 = r2, r3 = r4")).doesNotContain("r5");
    }

    @Test
    void aWideConstantRulesOutACondition() {
        assertThat(offers("r1 = 300, $0")).contains("goto").doesNotContain("if", "r1");
        assertThat(offers(".equ LOW, 5\n.equ WIDE, 300\nx: if zero goto x, r1 = $0"))
                .contains("LOW", "r2")
                .doesNotContain("WIDE", "x");
        assertThat(offers(".equ WIDE, 300\n.equ HUGE, 5000\nx: r1 = $0"))
                .contains("WIDE", "x", "lo")
                .doesNotContain("HUGE");
        assertThat(offers(".equ HUGE, 5000\nr1 = lo($0")).contains("HUGE").doesNotContain("r2");
        assertThat(offers("cnt--, if $0")).contains("cnt != 0", "zero").doesNotContain("cnt2 != 0", "r1");
    }

    @Test
    void aMacroThatNothingCallsYetStillCompletes() {
        assertThat(offers(".macro m TO, X\nTO = $0\n.endm\n")).contains("X", "*in1");
        assertThat(offers(".macro m TO, X\nalu = X + $0\n.endm\n")).contains("r3");
    }

    @Test
    void theFormatNarrowsTheChoice() {
        assertThat(offers(".format pa\nr1 = $0")).contains("r7").doesNotContain("r8");
    }

    /** Completion lets one operand answer for its like; here each is put to the assembler. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "r2 = ",
                "*dram1++ = ",
                "dram2 = ",
                "r3 = *stat, r4 = ",
                "r1 = 300, cnt = ",
                "*out1 = r5, out1-c = ",
                "r2 = *dram1++, alu = r3 + ",
                "r0 = swap(r1), *out2 = ",
                "shift = r1 << ",
                "dram3 = r7, alu = ",
                "in1-lo = *in2, pixint = ",
                "alu = *in1 +] "
            })
    void theSourcesOfferedAreExactlyThoseThatAssemble(String start) {
        List<String> operands = Reserved.spellings(Reserved.Kind.OPERAND);
        assertThat(offers(start + "$0").stream().filter(operands::contains))
                .containsExactlyInAnyOrderElementsOf(operands.stream()
                        .filter(operand -> assembles(start + operand))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nop",
                "r1 = 300",
                "r2 = *dram1++",
                "*out1 = alu",
                "r0 <<= 1, alu = r2 + 1",
                "r2 = *stat, if zero goto 0",
                "alu = r1 + r2"
            })
    void theDestinationsOfferedAreExactlyThoseThatAssemble(String start) {
        List<String> operands = Reserved.spellings(Reserved.Kind.OPERAND).stream()
                .filter(name -> !name.matches("shift.*|alu|prof|out.\\+\\+"))
                .toList();
        List<String> sources = List.of("r1", "r2", "r9", "0", "300", "alu", "*dram1++", "*stat");
        assertThat(offers(start + ", $0").stream().filter(operands::contains))
                .containsExactlyInAnyOrderElementsOf(operands.stream()
                        .filter(operand ->
                                sources.stream().anyMatch(source -> assembles(start + ", " + operand + " = " + source)))
                        .toList());
    }

    private static boolean assembles(String text) {
        return i750.assembler.Assembler.assemble(new Source("line", text))
                .errors()
                .isEmpty();
    }

    @Test
    void aJumpOffersTheLabelsInReach() {
        assertThat(offers(".equ N, 1\none:\n@far: nop\ntwo:\n@near: goto $0\n")).containsExactly("@near", "one", "two");
        assertThat(offers("x: if zero $0")).containsExactly("goto");
        assertThat(offers("x: if zero goto x $0")).containsExactly("else goto");
    }

    @Test
    void whatHasBeenTypedIsReplacedWithItsStarOrHyphen() {
        assertThat(offers("r1 = *i$0")).startsWith("*in1", "*in2");
        assertThat(editor.complete(file, line, column).get(0).replaces().text()).isEqualTo("*i");
        assertThat(editor.complete(file, line, column).get(0).documentation()).contains("input FIFO 1", "[M]");
        assertThat(offers("in1-l$0")).containsExactly("in1-lo");
        assertThat(offers("in1_l$0")).containsExactly("in1-lo");
        assertThat(offers(".incl$0")).containsExactly(".include");
        assertThat(offers("nop ; r$0")).isEmpty();
        assertThat(offers("nop ; allow(unr$0")).startsWith("unreachable");
    }

    @Test
    void aSymbolComesWithItsComment() {
        assertThat(offers(".equ WIDTH, 8 ; In *pixels*.\nr1 = WI$0")).startsWith("WIDTH");
        assertThat(editor.complete(file, line, column).get(0).documentation()).isEqualTo("In \\*pixels\\*.");
    }

    @Test
    void aDefinitionIsShownWholeUpToItsComment() {
        assertThat(detail("main.uc", ".reg final, *stat# ; The last.\nr1 = final$0"))
                .isEqualTo(".reg final, *stat#");
        assertThat(detail("main.uc", ".equ SEMI, ';'\nr1 = SEMI$0")).isEqualTo(".equ SEMI, ';'");
        assertThat(detail("t.host", "define HASH ('#' + 1) # Next.\nset r1=HASH$0"))
                .isEqualTo("define HASH ('#' + 1)");
    }

    private String detail(String name, String marked) {
        open(name, marked);
        return editor.complete(file, line, column).get(0).detail();
    }

    @Test
    void includesOfferFilesFoldersAndTheLibrary() {
        save("i750.toml", "include = [\"lib\"]\n");
        save("lib/far.inc", "");
        save("near.inc", "");
        assertThat(offers(".include \"$0"))
                .contains("near.inc", "far.inc", "lib/", "pb.inc")
                .doesNotContain("i750.toml", "main.uc");
        assertThat(offers(".include \"lib/$0\"")).containsExactly("far.inc");
    }

    @Test
    void externOffersTheOtherFilesGlobals() {
        save("i750.toml", "sources = [\"main.uc\", \"b.uc\"]\n");
        save("b.uc", ".global far\nfar: nop\nown: halt\n");
        assertThat(offers(".extern $0\nhalt\n")).containsExactly("far");
    }

    @Test
    void aMacroCallHasSignatureHelp() {
        open(".include \"macros.inc\"\nx: load16 r1, $0");
        Signature signature = editor.signature(file, line, column).orElseThrow();
        assertThat(signature.label()).isEqualTo("load16 DEST, VALUE");
        assertThat(signature.parameters().get(signature.active())).isEqualTo("VALUE");
        assertThat(signature.documentation()).contains("3 cycles");
        assertThat(offers(".include \"macros.inc\"\nload16 *ou$0")).startsWith("*out1");
    }

    @Test
    void aScriptOffersCommandsTheirWordsAndItsProgramsNames() {
        save("main.uc", ".reg sum, r1\n.equ N, 2\nstart: nop\n@end: halt\n");
        assertThat(offers("t.host", "ex$0")).startsWith("expect");
        assertThat(offers("t.host", "load $0")).containsExactly("main.uc");
        assertThat(offers("t.host", "vram 0 $0"))
                .contains("bytes", "file", "fill", "program", "picture")
                .doesNotContain("vram");
        assertThat(offers("t.host", "load main.uc\nrun until $0"))
                .contains("start", "start@end", "int")
                .doesNotContain("N", "sum");
        assertThat(offers("t.host", "load main.uc\nset r1=2 $0"))
                .contains("sum", "in1-c", "in1")
                .doesNotContain("N");
        assertThat(offers("t.host", "define OWN 1\nload main.uc\nset r1=($0"))
                .contains("OWN", "N", "PB_CONTROL")
                .doesNotContain("sum");
        assertThat(offers("t.host", "test r$0")).isEmpty();
        assertThat(offers("t.host", "run # r$0")).isEmpty();
        open("t.host", "vram 0 fill 16 $0");
        Signature signature = editor.signature(file, line, column).orElseThrow();
        assertThat(signature.parameters().get(signature.active())).isEqualTo("HEX");
    }
}
