package i750.debugger.session;

import static i750.debugger.session.Motion.Plain.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.debugger.SessionBench;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The operators of the debugger's C, on objects of more than one word. */
class CExpressionTest extends SessionBench {
    @BeforeEach
    void stopInMain() {
        file("i750.toml", "optimise = \"0\"");
        start("p.c", """
                struct pair { int low, high; } pairs[4] = {{1, 2}, {3, 4}, {5, 6}, {7, 8}};
                struct pair *second = pairs + 1, *none;
                int five = 5;
                int main(void) {
                    return second->low + five + !none;
                }
                """);
        set(at("p.c", 5));
        go(START);
    }

    private void assertValues(String table) {
        SoftAssertions.assertSoftly(softly -> table.lines()
                .map(row -> row.split(" gives ", -1))
                .forEach(row -> softly.assertThat(value(row[0])).as(row[0]).isEqualTo(Long.parseLong(row[1]))));
    }

    private void assertRefused(String expression, String cause) {
        assertThatThrownBy(() -> value(expression)).as(expression).hasMessageContaining(cause);
    }

    @Test
    void pointersMoveByWholeObjects() {
        assertValues("""
                pairs[0].high gives 2
                pairs[3].low gives 7
                second[2].high gives 8
                second[-1].low gives 1
                (second + 2)->low gives 7
                (1 + second)->high gives 6
                (second - 1)->high gives 2
                &pairs[3] - second gives 2
                &pairs[4] - pairs gives 4
                second == &pairs[1] gives 1
                """);
    }

    @Test
    void unaryOperatorsAreThoseOfC() {
        assertValues("""
                ~five gives -6
                -five gives -5
                !five gives 0
                !none gives 1
                sizeof pairs gives 8
                sizeof *none + second->low gives 5
                """);
    }

    @Test
    void aDecidedOperandIsNotRead() {
        assertValues("""
                none && none->low gives 0
                five || none->low gives 1
                (none && none->low) + five gives 5
                five && second->low == 3 gives 1
                """);
        assertRefused("(none && none->low) + none->low", "that pointer is null");
        assertRefused("sizeof five + none->low", "that pointer is null");
    }

    @Test
    void nothingOutsideDataRamIsRead() {
        long last = 511 - value("&five");
        assertThat(value("&(&five)[" + last + "]")).isEqualTo(511);
        assertRefused("(&five)[" + (last + 1) + "]", "address 512 is outside data RAM");
        long most = (512 - value("second")) / 2;
        assertThat(shown("*second@1")).contains("3", "4").doesNotContain("5");
        assertThat(shown("*second@" + most)).contains("7");
        assertRefused("*second@" + (most + 1), "from 1 to " + most + " here");
        assertRefused("*second@0", "from 1 to " + most + " here");
    }

    @Test
    void whatIsNoNumberOrTooDeepIsRefused() {
        assertRefused("*second + 1", "is not a number: name one of its members");
        assertRefused("&(five + 1)", "it has no address");
        assertThat(value("(".repeat(99) + "five" + ")".repeat(99))).isEqualTo(5);
        assertRefused("(".repeat(100) + "five" + ")".repeat(100), "nested at most 100 deep");
        assertThat(value("five" + " + five".repeat(199))).isEqualTo(1000);
    }
}
