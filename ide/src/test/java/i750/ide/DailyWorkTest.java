package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DailyWorkTest {
    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void aFileIsFoundRenamedWithItsEditsAndBreakpointsAndDeleted() {
        Path deep = ide.file("parts/deep.uc", "        nop\n        r7 = 7\n");
        ide.open(ide.file("main.uc", "        halt\n"));
        ide.press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.F);
        ide.type("R7");
        ide.click("parts/deep.uc:2");
        ide.press(KeyCode.F9);
        ide.type("; ");

        renameTo("../main.uc");
        ide.sees("#message", "exists already");
        renameTo("other.uc");
        ide.sees("#editors", "other.uc");
        Path other = deep.resolveSibling("other.uc");
        assertThat(deep).doesNotExist();
        assertThat(other).content().contains("; r7 = 7");
        assertThat(ide.get(ide.workbench().breakpoints()::files)).containsExactly(other.toString());

        reveal("other.uc");
        ide.press(KeyCode.DELETE);
        ide.press(KeyCode.ENTER);
        assertThat(other).exists();
        ide.press(KeyCode.DELETE);
        ide.click("Delete");
        ide.sees("#message", "Deleted other.uc");
        assertThat(other).doesNotExist();
        assertThat(ide.text("#editors")).doesNotContain("other.uc");

        ide.press(KeyCode.DOWN);
        assertThat(ide.text("#message")).isEmpty();
    }

    @Test
    void helpExplainsTheWordAtTheCaretAndIsSearched() {
        ide.open(ide.file("a.uc", "        in1-lo = *dram2++\n        .equ A, 1\n"));
        explains(1, 11, "Low half of input FIFO 1");
        explains(1, 21, "*dram2++");
        explains(2, 11, "Defines a constant");
        ide.open(ide.file("a.host", "run until int\nset G332_MASK=1\n"));
        explains(1, 2, "interrupts the host");
        explains(2, 8, "G332_MASK");

        ide.press(KeyCode.SHIFT, KeyCode.F1);
        ide.type("reveal in tree");
        ide.sees("#help", "ide: Keys");
        ide.press(KeyCode.ENTER);
        ide.sees("#help .list-cell:selected", "Ctrl+Shift+E");
    }

    private void explains(int line, int column, String text) {
        ide.caret(line, column);
        ide.press(KeyCode.F1);
        ide.sees("#help .list-cell:selected", text);
    }

    private void renameTo(String name) {
        reveal("deep.uc");
        ide.press(KeyCode.F2);
        ide.type(name);
        ide.press(KeyCode.ENTER);
    }

    private void reveal(String name) {
        ide.press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.E);
        ide.sees("#files .tree-cell:selected", name);
    }
}
