package i750.editor;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StructureTest extends Fixture {
    private static final String PROGRAM = """
            ; One.
            ; Two.
            .equ N, 3
            .reg sum, r1
            .macro twice X
                    X = r2
                    X = r3
            .endm
            start:  twice sum
                    cnt = N, r15 = r1
            @loop:  r4 = *dram1++
                    cnt--, if cnt != 0 goto @loop
            .if N
                    r15 = start
            .else
                    nop
            .endif
                    halt
            .data
            cells:  .dw 1
            """;

    @Test
    void theOutlineNestsLocalLabels() {
        open(PROGRAM);
        assertThat(editor.outline(file))
                .extracting(item ->
                        item.kind() + " " + item.name() + " " + item.span().line() + "-" + item.lastLine())
                .containsExactly(
                        "CONSTANT N 3-3",
                        "REGISTER sum 4-4",
                        "MACRO twice 5-8",
                        "LABEL start 9-18",
                        "DATA cells 20-20");
        assertThat(editor.outline(file).get(3).children())
                .extracting(Item::name)
                .containsExactly("@loop");
    }

    @Test
    void blocksRoutinesAndCommentsFold() {
        open(PROGRAM);
        assertThat(editor.folds(file))
                .containsExactly(
                        new Fold(1, 2, true),
                        new Fold(5, 8, false),
                        new Fold(9, 18, false),
                        new Fold(13, 14, false),
                        new Fold(15, 17, false));
    }

    @Test
    void aSearchFindsNamesInClosedFiles() {
        save("deep/down/x.uc", "blend_rows: halt\n");
        save("t.host", "test blends two rows\nrun\n");
        assertThat(editor.search("blrow"))
                .extracting(Item::name)
                .containsExactlyInAnyOrder("blend_rows", "blends two rows");
    }

    @Test
    void namesAreColouredByWhatDefinesThem() {
        open(PROGRAM);
        assertThat(editor.tokens(file).get(8))
                .extracting(Token::kind)
                .containsExactly(Kind.LABEL, Kind.OPERATOR, Kind.MACRO, Kind.REGISTER);
        assertThat(editor.tokens(file).get(5))
                .extracting(Token::kind)
                .containsExactly(Kind.PARAMETER, Kind.OPERATOR, Kind.OPERAND);
        assertThat(Editor.highlight(Language.SCRIPT, "set r1=(N + 2) # x"))
                .extracting(Token::kind)
                .containsExactly(Kind.DIRECTIVE, Kind.OPERAND, Kind.OPERATOR, Kind.NAME, Kind.NUMBER, Kind.COMMENT);
    }

    @Test
    void linesKnowTheirBusesAddressesAndLoops() {
        open(PROGRAM);
        Map<Integer, LineInfo> lines =
                editor.lines(file).stream().collect(Collectors.toMap(LineInfo::line, info -> info));
        assertThat(lines.get(9).words()).isEqualTo(2);
        assertThat(lines.get(11).loop()).isEqualTo("2 cycles per pass; lower bound 1 (1 transfer)");
        assertThat(lines.get(11).aBus() + lines.get(11).bBus()).isEqualTo("*dram1++ -> r4");
        assertThat(lines.get(14).aBus()).isEqualTo("start -> r15");
        assertThat(lines.get(18).addresses()).hasSize(1);
        assertThat(lines).doesNotContainKey(16);
    }

    @Test
    void formattingGivesWhatTheFormatterDoes() {
        for (String text : List.of("x:r1=r2 ;é😀\r\n\r\n HALT", "nop  \n\n\n", "", "\uFEFF  halt\n")) {
            open(text);
            apply(editor.format(file));
            assertThat(text("main.uc")).isEqualTo(i750.assembler.format.Formatter.format(new Source("", text)));
        }
        open("r1=\n");
        assertThat(editor.format(file)).isEmpty();
    }

    @Test
    void everyQuestionHasAnAnswerAnywhereInDamagedText() {
        Random random = new Random(6);
        String script =
                "define N (1 + 2)\ntest one\nload main.uc\nset sum=N in1-c = 3\nvram 0 file \"a b\" 1 2\nrun until start@loop # x\n";
        String junk = "\"'(),:;@*.-=#[]\r\n \téx1😀\u001A\uFEFF";
        for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
            StringBuilder text = new StringBuilder(round % 3 == 0 ? script : PROGRAM);
            for (int cut = random.nextInt(4); cut > 0; cut--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(5), "" + junk.charAt(random.nextInt(junk.length())));
            }
            open(round % 3 == 0 ? "t.host" : "main.uc", text.toString());
            assertThat(editor.diagnostics()).containsKey(file);
            assertThat(editor.tokens(file)).hasSize(editor.text(file).lineCount());
            List.<Function<Path, Object>>of(
                            editor::outline, editor::folds, editor::links, editor::lines, editor::format)
                    .forEach(ask -> assertThat(ask.apply(file)).isNotNull());
            for (int probe = 0; probe < 8; probe++) {
                ask(random.nextInt(editor.text(file).lineCount() + 2), random.nextInt(30));
            }
        }
    }

    private void ask(int row, int at) {
        editor.complete(file, row, at)
                .forEach(offer -> assertThat(offer.replaces().column())
                        .isPositive()
                        .isLessThanOrEqualTo(offer.replaces().endColumn()));
        editor.hover(file, row, at).ifPresent(hover -> assertThat(hover.plain()).isNotEmpty());
        editor.signature(file, row, at)
                .ifPresent(signature -> assertThat(signature.active()).isNotNegative());
        editor.definition(file, row, at).forEach(editor::path);
        editor.fixes(file, row, row).forEach(fix -> assertThat(fix.edits()).isNotEmpty());
        try {
            assertThat(editor.rename(file, row, at, "fresh")).hasSameSizeAs(editor.references(file, row, at));
        } catch (Refusal refusal) {
            assertThat(refusal).message().isNotEmpty();
        }
    }
}
