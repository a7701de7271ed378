package i750.assembler.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.Source;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static String format(String text) {
        return Formatter.format(new Source("x.uc", text));
    }

    @Test
    void laysOutCodeAndComments() {
        String formatted = """
                ; At the edge.
                .macro twice X
                        .rept 2, I
                            ; Indented.
                            r1 = - -X + lo(t[I + 1])
                        .endr
                .endm

                top:    in1-lo = r1, *dram1++ = 0XfF    ; One,
                                                        ; and more.
                a_long_label: if cnt != 0 goto top      ;Two.
                """;
        assertThat(format("""
                        ; At the edge.
                          .MACRO twice,X
                        .rept 2,I
                         ; Indented.
                        \tr1=- -X+LO ( t[ I+1 ] )
                        .endr
                          .endm
                        \s
                         top :IN1_LO=R1,* dram1 ++=0XfF ; One,
                                                        ; and more.\s
                        a_long_label:If CNT!=0 GoTo top;Two.
                        """)).isEqualTo(formatted);
        assertThat(format(formatted)).isEqualTo(formatted);
    }

    @Test
    void keepsEachLineEnd() {
        assertThat(format("nop\r\nnop\rnop\nhalt\u001A"))
                .isEqualTo("        nop\r\n        nop\r        nop\n        halt\u001A");
    }

    @Test
    void aBlankLineBetweenTwoKindsOfLineEndStays() {
        assertThat(new Source("x.uc", format("nop\r \nnop")).lineCount()).isEqualTo(3);
    }

    @Test
    void refusesSyntaxErrorsButNotOthers() {
        assertThatThrownBy(() -> format("nop\nr1 = = 2")).hasMessageStartingWith("x.uc:2:6: error:");
        assertThat(format("r1=undefined")).isEqualTo("        r1 = undefined");
    }

    @Test
    void reportsSyntaxErrorsInLineOrder() {
        assertThatThrownBy(() -> format("r1 =\n.endr\nr2 =")).hasMessageFindingMatch("(?s)x.uc:1:.*x.uc:2:.*x.uc:3:");
    }

    @Test
    void commentsMoveRightForWideCodeButNotForVeryWideCode() {
        String wide = "        r1 = " + "x".repeat(57);
        assertThat(format("nop ; a\n" + wide + " ; b\n" + wide + "y ; c\n\nnop ; d"))
                .isEqualTo("        nop" + " ".repeat(61) + "; a\n" + wide + "  ; b\n" + wide + "y  ; c\n\n        nop"
                        + " ".repeat(29) + "; d");
    }

    @Test
    void aCommentContinuesTheOneAboveIfTheyLineUpWithTabsOrSpaces() {
        String first = "        nop" + " ".repeat(29) + "; a\n";
        assertThat(format("nop\t\t; a\n" + " ".repeat(16) + "; b\n \t\t; c"))
                .isEqualTo(first + " ".repeat(40) + "; b\n" + " ".repeat(40) + "; c");
        assertThat(format("nop\t\t; a\n\t\t\t; b\n\t\t\t; c")).isEqualTo(first + "        ; b\n        ; c");
        assertThat(format("nop\t; a\n\t; b")).isEqualTo(first + "        ; b");
    }
}
