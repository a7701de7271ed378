package i750.ide.views;

import static org.assertj.core.api.Assertions.assertThat;

import i750.debugger.session.Motion;
import i750.ide.IdeFixture;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StateViewsTest {
    private static final String COUNTING = """
            .reg total, r2
            start:  cnt = 9, total = 0
            loop:   alu = total + 3
                    total = alu, *dram1++ = alu, cnt--, if cnt != 0 goto loop
                    halt
            """;

    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    private final ViewUser user = new ViewUser(ide);

    @Test
    void registersHaveTheirNamesMarkChangesAndCanBeEditedInEachNotation() {
        user.debug(COUNTING);
        ide.reveal("registers");
        user.step(3);
        assertThat(user.text("#register-r2")).isEqualTo("0x0003 ●");
        assertThat(user.text("#registers")).contains("r2 total 0x0003");
        assertThat(user.text("#register-r3")).isEqualTo("0x0000");

        user.enter("#register-r3 .text-field", "total + 0x1200");
        assertThat(user.value("r3")).isEqualTo(0x1203);
        notation("Byte pairs");
        assertThat(user.text("#register-r3")).isEqualTo("18:3 ●");

        user.focus("#register-r3 .text-field");
        user.press(KeyCode.DOWN);
        user.enter("1:255");
        notation("Decimal");
        assertThat(user.text("#register-r4")).isEqualTo("511 ●");

        user.enter("#register-r4 .text-field", "70000");
        assertThat(user.text("#registers-view .problem")).contains("70000 does not fit in 16 bits");
        assertThat(user.value("r4")).isEqualTo(511);

        user.step(1);
        assertThat(user.text("#register-r2")).isEqualTo("3");
    }

    @Test
    void aFieldOfAUnitOrDeviceIsShownAndEditedByItself() {
        ide.debugSample("colour-bars");
        ide.go(Motion.Plain.CONTINUE);
        ide.reveal("devices");
        user.enter("#devices-filter", "vblen");
        assertThat(user.text("#devices")).contains("DB_GENERAL 0x00E000 VBLEN=7");

        ide.reveal("units");
        user.enter("#units-filter", "pixint-c");
        user.focus("#units");
        user.press(KeyCode.HOME, KeyCode.DOWN, KeyCode.RIGHT, KeyCode.DOWN, KeyCode.DOWN, KeyCode.ENTER);
        user.enter("6");
        assertThat(user.value("pixint_c")).isEqualTo(0x60);

        user.press(KeyCode.ENTER);
        user.enter("16");
        assertThat(user.text("#units-view .problem")).contains("holds 0 to 15");
        assertThat(user.value("pixint_c")).isEqualTo(0x60);
    }

    @Test
    void aWatchFollowsItsValueAndGoesBackToItsLastWrite() {
        user.debug(COUNTING);
        ide.reveal("watches");
        user.enter("#watch-input", "dram[2]");
        user.enter("#watch-input", "nonsense");
        ide.go(Motion.Plain.CONTINUE);
        assertThat(user.text("#watches")).contains("dram[2] 0x0009 ● was 0x0000", "nonsense ? nonsense is not");

        user.click("watches", "nonsense");
        user.press(KeyCode.DELETE);
        assertThat(user.text("#watches")).doesNotContain("nonsense");

        user.click("watches", "Go to the write");
        ide.sees("#watch-writer", "Cycle 6: word");
        ide.settle();
        assertThat(user.value("cycles")).isEqualTo(6);
    }

    @Test
    void breakpointsAreAddedGivenConditionsAndTurnedOffFromTheKeyboard() {
        user.debug(COUNTING);
        ide.reveal("breakpoints");
        user.enter("#breakpoint-place", "loop");
        user.click("breakpoints", "loop");
        user.press(KeyCode.RIGHT, KeyCode.ENTER);
        user.enter("total == 12");
        ide.go(Motion.Plain.CONTINUE);
        assertThat(user.value("total")).isEqualTo(12);
        assertThat(user.text("#breakpoints")).contains("loop total == 12 1");

        user.focus("#breakpoints");
        user.press(KeyCode.SPACE);
        assertThat(ide.get(() -> ide.workbench().breakpoints().all().get(0).enabled()))
                .isFalse();

        user.choose("#breakpoint-kind", "Write of");
        user.enter("#breakpoint-place", "dram[7]");
        ide.go(Motion.Plain.CONTINUE);
        assertThat(user.value("total")).isEqualTo(24);

        user.choose("#breakpoint-kind", "Label or address");
        user.enter("#breakpoint-place", "nowhere");
        ide.sees("#breakpoints-view .problem", "nowhere");
    }

    @Test
    void aRowOfTheBusHistoryGoesBackToItsCycle() {
        user.debug(COUNTING);
        ide.reveal("history");
        ide.go(new Motion.ToCycle(8));
        assertThat(user.text("#history")).contains("0009 r2 → a", "0003 → b", "000C");

        user.click("history", "5");
        assertThat(user.value("cycles")).isEqualTo(5);

        user.focus("#history");
        user.press(KeyCode.HOME, KeyCode.DOWN, KeyCode.ENTER);
        assertThat(user.value("cycles")).isEqualTo(3);
    }

    @Test
    void theProfileCountsLinesUnitsAndTheBus() {
        user.debug(COUNTING.replace("*dram1++", "*out1"));
        ide.reveal("profile");
        ide.go(Motion.Plain.CONTINUE);
        ide.sees("#profile", "alu = total + 3");
        assertThat(user.text("#profile")).contains("10 47.6% program.uc:3");

        user.click("profile", "Units");
        assertThat(user.text("#profile")).contains("10 47.6% ALU");
        user.click("profile", "Bus load");
        assertThat(user.text("#profile")).contains("82750PB, 20 bytes");
        user.click("profile", "Loops");
        assertThat(user.text("#profile")).contains("20 95.2% processor-bound loop");
        assertThat(user.text("#profile-summary")).contains("21 cycles, set by the processor");
    }

    private void notation(String title) {
        ide.run(() -> ((MenuButton) user.node("#notation"))
                .getItems().stream()
                        .filter(item -> item.getText().equals(title))
                        .forEach(MenuItem::fire));
        ide.settle();
    }
}
