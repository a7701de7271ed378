package i750.ide.views;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Span;
import i750.ide.IdeFixture;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DatapathViewTest {
    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    private final ViewUser user = new ViewUser(ide);

    @Test
    void lightsBothBusesWithTheirValuesAndShowsWhichWayTheBranchGoes() {
        user.debug("""
                .reg total, r2
                start:  r1 = 300, total = 7
                        alu = r1 - total, r5 = total
                        if carry goto start
                        halt
                """);
        ide.reveal("datapath");
        user.step(1);

        assertThat(user.text("#datapath-a-bus")).isEqualTo("0x012C r1 → a");
        assertThat(user.text("#datapath-b-bus")).isEqualTo("0x0007 r2 → r5, b");
        assertThat(user.text("#part-REGISTERS-A_SOURCE-value")).isEqualTo("012C");
        assertThat(user.text("#part-r2")).isEqualTo("r2 total 0007");
        assertThat(user.text("#part-r5")).isEqualTo("r5 →0007");
        assertThat(user.text("#part-alu")).isEqualTo("alu →0125");
        assertThat(parts("on-a")).containsOnly("r1", "REGISTERS-A_SOURCE", "bus-a", "ALU-A_DESTINATION", "a");
        assertThat(parts("on-b"))
                .containsOnly(
                        "r2", "REGISTERS-B_SOURCE", "bus-b", "REGISTERS-B_DESTINATION", "r5", "ALU-B_DESTINATION", "b");

        user.step(1);
        assertThat(parts("lit")).containsOnly("flags", "test-flags", "condition", "to-true", "if-true");
        assertThat(user.text("#datapath-branch")).startsWith("carry is true");

        user.enter("#register-flags .text-field", "Z");
        assertThat(parts("lit")).contains("to-false").doesNotContain("to-true");

        user.click("datapath", "Last word");
        assertThat(user.text("#datapath-a-bus")).isEqualTo("0x012C r1 → a");
        assertThat(user.text("#datapath-caption")).isEqualTo("Cycle 1: this word has just run");
    }

    @Test
    void aFieldMarksItsClauseAndItsPathByPointerOrByKeyboard() {
        user.debug("""
                .reg Total, r2
                start:  Total=*in1 via b, *dram2++ = (4 + 5), cnt--
                        halt
                """);
        ide.reveal("datapath");

        ide.robot.moveTo("#field-ADST");
        assertThat(user.texts(".clause", "marked")).containsExactly("*dram2++ = 9,");
        assertThat(parts("marked")).containsOnly("bus-a", "DATA_RAM-A_DESTINATION", "at-dram2", "dram2");
        assertThat(sourceMarks()).containsExactly("*dram2++ = (4 + 5)");

        ide.robot.moveTo("#datapath-caption");
        assertThat(parts("marked")).isEmpty();
        assertThat(sourceMarks()).isEmpty();

        user.focus("#field-ADST");
        user.press(KeyCode.LEFT);
        assertThat(user.text("#field-explanation")).startsWith("BSRC, bits 29:24. *in1:");
        assertThat(parts("marked")).containsOnly("in1", "FIFOS-B_SOURCE", "bus-b");
        assertThat(sourceMarks()).containsExactly("Total=*in1 via b");

        user.press(KeyCode.LEFT, KeyCode.LEFT);
        assertThat(user.texts(".clause", "marked")).containsExactly("cnt--");
        assertThat(parts("marked")).containsOnly("cnt");
    }

    @Test
    void showsAPaWordByItsOwnFields() {
        user.debug(".format pa\nstart: alu = r1 + r2, keep cc, int\nhalt\n");
        ide.reveal("datapath");

        assertThat(user.text("#field-FLAGS")).isEqualTo("FLAGS 0 keep");
        assertThat(user.text("#field-INT")).isEqualTo("INT 1 int");
        assertThat(user.text("#field-NADDR")).isEqualTo("NADDR 00000001 0x001");
        assertThat(parts("lit")).contains("result").doesNotContain("flags-in");
        assertThat(user.node("#part-DECODER-A_SOURCE").isVisible()).isFalse();
    }

    private List<String> sourceMarks() {
        return ide.get(() -> ide.workbench().marks().stream().map(Span::text).toList());
    }

    private List<String> parts(String state) {
        return ide.get(() -> ide.stage().getScene().lookup(".diagram").lookupAll("*").stream()
                .filter(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
                .map(node -> node.getId().replaceAll("^part-|-value$", ""))
                .toList());
    }
}
