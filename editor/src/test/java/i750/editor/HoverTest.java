package i750.editor;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Format;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class HoverTest extends Fixture {
    private String hover(String marked) {
        return hover("main.uc", marked);
    }

    private String hover(String name, String marked) {
        open(name, marked);
        return editor.hover(file, line, column).map(Hover::markdown).orElse("");
    }

    @Test
    void anOperandHasItsMeaningBusesAndEvidence() {
        assertThat(hover("r1 = *i$0n1\nhalt"))
                .contains("Reads a word or byte through input FIFO 1", "Read on the A or B bus.", "`[M]`");
        assertThat(hover(".reg sum, r3 ; The total.\nsu$0m = 1\nhalt"))
                .contains(".reg sum, r3", "General register", "The total.");
    }

    @Test
    void aLineHasItsWordFieldByField() {
        long bits = i750.assembler.Assembler.line(Format.PB, "r1 = 300, cnt--, halt")
                .bits();
        assertThat(hover("r1 $0= 300, cnt--, halt"))
                .contains(String.format(Locale.ROOT, "Word `0x%012X` at 0x000", bits))
                .contains(
                        "| 17:9 | LITERAL | 0x12C | A bus from the constant 300 |",
                        "| 36 | CNT | 1 | `cnt--` |",
                        "A bus to `r1`")
                .doesNotContain("CFSEL");
        assertThat(hover("alu $0= r1 | r2\nbroken +")).contains("before linking", "`a \\| b`");
        assertThat(editor.hover(file, line, column).orElseThrow().plain())
                .contains("a | b")
                .doesNotContain("`");
    }

    @Test
    void aControlValueHasItsBitsByName() {
        assertThat(hover("out1-c = 0x$021\nhalt"))
                .contains("| 0 | BYTES | 1 |", "| 5 | BY4 | 1 |")
                .doesNotContain("DOWN");
        assertThat(hover(".equ MODE, 6\nin2-c = MO$0DE\nhalt")).contains("DOWN", "Bits 0x4 have no name");
        assertThat(hover(".include \"macros.inc\"\nload16 pixint-c, 0x0$0808\nhalt"))
                .contains("| 3:0 | H | 8 |", "PACK");
    }

    @Test
    void aMacroCallHasItsExpansion() {
        assertThat(hover("; Copies.\n.macro copy TO, FROM\nTO = FROM\n.endm\nco$0py r1, r2\nhalt"))
                .contains(".macro copy TO, FROM", "Copies.", "r1 = r2", "1 word.");
    }

    @Test
    void aNameHasItsValueOrAddress() {
        assertThat(hover(".equ N, 4 * 8\nr1 = $0N\nhalt")).contains("32 (0x20)");
        assertThat(hover("goto $0x\n.org 0x20\nx: halt")).contains("Label at 0x020");
    }

    @Test
    void aCommentCannotBreakOutOfItsParagraph() {
        assertThat(hover(".equ N, 1 ; ![x](y) <b> ```\nr1 = $0N\nhalt")).contains("\\!\\[x\\](y) \\<b\\> \\`\\`\\`");
        assertThat(editor.hover(file, line, column).orElseThrow().plain()).contains("![x](y) <b> ```");
        assertThat(hover("halt ; a com$0ment")).isEmpty();
    }

    @Test
    void aLoadedProgramsNameHidesAStoredOnes() {
        save("loaded.uc", ".equ N, 1\nhalt\n");
        save("stored.uc", ".equ N, 2\nhalt\n");
        assertThat(hover("t.host", "load loaded.uc\nvram 0x1000 program stored.uc\nset r1=$0N"))
                .contains(".equ N, 1", "`N` is 1.");
    }

    @Test
    void aScriptExplainsCommandsRegistersNamesAndBits() {
        save("main.uc", "; Where it ends.\ndone: halt\n");
        assertThat(hover("t.host", "lo$0ad main.uc")).contains("load FILE...", "Loads a `.bin`");
        assertThat(hover("t.host", "load main.uc\nrun until do$0ne")).contains("Where it ends.", "Label at 0x000");
        assertThat(hover("t.host", "define N (2 * 8)\nset r1=$0N")).contains("is 16 (0x10)");
        assertThat(hover("t.host", "set in1$0-c=3")).contains("Input FIFO 1 control");
        assertThat(hover("t.host", "set in1-c=$03")).contains("BYTES", "DOWN");
        assertThat(hover("t.host", "write16 PB_CONTROL $00x8001")).contains("HALT", "Run PB words");
    }
}
