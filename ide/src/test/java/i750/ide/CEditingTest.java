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
}
