package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CEditingTest {
    private static final String SOURCE = """
            #include <i750.h>
            int total;
            int main(void) {
                for (int i = 0; i < 100; i++)
                    total += i ^ 77;
                return 0;
            }
            """;

    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void cIsColouredCheckedAndShownBesideItsWordsAndRuns() {
        ide.open(ide.file("sum.c", SOURCE));
        ide.sees(".code-area .t-keyword", "return");
        ide.sees("#gutter-4 .loop-hint", "cycles");
        ide.sees("#compiled", "per pass");
        ide.caret(5, 1);
        ide.sees("#compiled .list-cell:lit", "^");

        ide.press(KeyCode.F9);
        ide.press(KeyCode.F5);
        ide.sees(".executing", "total");
        ide.press(KeyCode.SHIFT, KeyCode.F5);

        ide.caret(5, 99);
        ide.type(" if (totl) {");
        ide.press(KeyCode.ENTER);
        ide.type("total--;");
        ide.press(KeyCode.ENTER);
        ide.type("}");
        assertThat(ide.editorText()).contains("{\n            total--;\n        }\n");
        ide.sees(".code-area .error", "totl");
    }

    @Test
    void anErrorInCComesBeforeThatOfTheScriptWhichLoadsIt() {
        ide.open(ide.file("a.host", "load z.c\nrun\n"));
        ide.open(ide.file("z.c", "int main(void) {\n    return nothing;\n}\n"));
        ide.sees("#tab-problems", "(2)");
        ide.press(KeyCode.F8);
        assertThat(ide.get(() -> ide.document().name() + ide.document().line())).isEqualTo("z.c2");
    }

    @Test
    void cIsSteppedByLineAndByWordBothWaysWithItsFramesAndValues() {
        ide.file("i750.toml", "sources = [\"main.c\"]\noptimise = \"0\"\n");
        ide.open(ide.file("main.c", """
                struct point { int x, y; } centre = {-3, 4};
                int twice(struct point *p) {
                    int a = p->x;
                    return a + a;
                }
                int main(void) {
                    int b = twice(&centre);
                    return b;
                }
                """));
        ide.caret(4, 1);
        ide.press(KeyCode.F9);
        ide.press(KeyCode.F5);
        ide.stopsAt("return a + a;");
        ide.sees("#calls", "main.c:7");
        ide.sees("#frame-variables", "a\n-3\nint");
        explains(3, 16, "p->x = -3");
        explains(3, 9, "a = -3");
        explains(1, 29, "centre = {x = -3, y = 4}");

        ide.sees("#compiled .list-cell:present", "0x");
        String word = ide.text("#compiled .list-cell:present");
        long cycle = cycle();
        ide.press(KeyCode.CONTROL, KeyCode.F11);
        ide.settle();
        assertThat(cycle()).isEqualTo(cycle + 1);
        assertThat(ide.text("#compiled .list-cell:present")).contains("0x").isNotEqualTo(word);
        ide.press(KeyCode.F7);
        ide.settle();
        assertThat(ide.text("#compiled .list-cell:present")).isEqualTo(word);

        ide.run(() -> ide.workbench().watches().addAll("a", "*p"));
        ide.reveal("watches");
        ide.sees("#watches", "a\n-3\nint");
        ide.sees("#watches", "{x = -3, y = 4}");
        ide.press(KeyCode.CONTROL, KeyCode.F7);
        ide.stopsAt("int a = p->x;");
    }

    private void explains(int line, int column, String value) {
        ide.caret(line, column);
        ide.press(KeyCode.CONTROL, KeyCode.I);
        ide.sees("#hover", value);
    }

    private long cycle() {
        return ide.get(() -> ide.workbench()
                .simulation()
                .position()
                .get()
                .orElseThrow()
                .status()
                .now()
                .cycle());
    }
}
