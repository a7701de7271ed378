package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PackedBlockTest {
    private static final String SOURCE = """
                    r2 = 9
                    .pack r8, r9
                    .var pixels, sum
                    .apart in1, out1
                    cnt = 20
                    sum = r2
            @loop:  pixels = *in1
                    sum = sum + r2
                    *out1 = pixels +] sum
                    cnt--, if cnt != 0 goto @loop
                    halt
                    .endpack
            """;

    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void aBlockShowsItsLoopsCostItsLinesWordsAndItsVariables() {
        ide.open(ide.file("a.uc", SOURCE));
        ide.sees("#gutter-7 .loop-hint", "2 cycles; bound 2");
        ide.sees("#gutter-9 .packed-hint", "word");
        assertThat(ide.text(".t-directive")).contains(".pack", ".var", ".apart", ".endpack");

        Point2D onText = ide.get(
                () -> ide.stage().getScene().lookup("#gutter-7 .loop-hint").localToScreen(-40, 6));
        ide.robot.clickOn(onText, org.testfx.robot.Motion.DIRECT);
        ide.until("the caret", () -> ide.document().line() == 7);
        assertThat(ide.get(ide.workbench().breakpoints()::files)).isEmpty();

        ide.caret(9, 1);
        ide.press(KeyCode.F9);
        ide.press(KeyCode.F5);
        ide.sees("#variables", "sum\n0x0012");

        ide.press(KeyCode.SHIFT, KeyCode.F5);
        ide.caret(4, 99);
        ide.press(KeyCode.ENTER);
        ide.type(".bud");
        ide.sees("#completions", ".budget");
    }

    @Test
    void aLoopWithSeveralWaysRoundHasOnlyItsCyclesBesideIt() {
        ide.open(ide.file("a.uc", "top: if lsb goto on\nr1 = r2\non: cnt--, if cnt != 0 goto top\nhalt\n"));
        ide.sees("#gutter-1 .loop-hint", "cycles");
        assertThat(ide.text("#gutter-1 .loop-hint")).isEqualTo("2 to 3 cycles");
    }
}
