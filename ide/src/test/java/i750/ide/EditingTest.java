package i750.ide;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F12;
import static javafx.scene.input.KeyCode.F2;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import i750.ide.files.Document;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditingTest {
    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void typingIsColouredCompletedIndentedAndUndone() {
        ide.open(ide.file("a.uc", ""));
        ide.type("somewhere:");
        ide.press(ENTER);
        ide.type("goto somew");
        assertThat(ide.text(".t-keyword")).contains("goto");
        ide.sees("#completions", "somewhere");
        ide.press(TAB);
        assertThat(ide.editorText()).isEqualTo("somewhere:\n        goto somewhere");
        ide.press(CONTROL, KeyCode.SLASH);
        assertThat(ide.text(".t-comment")).contains("; goto somewhere");
        ide.press(CONTROL, KeyCode.Z);
        assertThat(ide.editorText()).isEqualTo("somewhere:\n        goto somewhere");
        ide.press(SHIFT, TAB);
        assertThat(ide.editorText()).isEqualTo("somewhere:\ngoto somewhere");
        ide.press(SHIFT, ALT, KeyCode.F);
        ide.until("formatting", () -> ide.editorText().contains("\n        goto somewhere"));
    }

    @Test
    void enterEndsTheLineUnlessTheArrowsHaveChosenACompletion() {
        ide.open(ide.file("a.uc", "run1: halt\nrun2: halt\n"));
        ide.caret(3, 1);
        ide.type("goto run");
        ide.sees("#completions", "run1");
        ide.press(ENTER);
        ide.type("goto run");
        ide.sees("#completions", "run2");
        ide.press(KeyCode.DOWN);
        ide.press(ENTER);
        assertThat(ide.editorText()).endsWith("goto run\ngoto run2");
    }

    @Test
    void namesAreExplainedFollowedAndRenamedAcrossFiles() {
        Path include = ide.file("sizes.inc", "        .equ WIDTH, 240\n");
        Path source = ide.file("a.uc", "        .include \"sizes.inc\"\n        r1 = WIDTH\n        halt\n");
        ide.open(source);
        ide.caret(2, 15);
        ide.press(CONTROL, KeyCode.I);
        ide.sees("#hover", "240");
        ide.press(SHIFT, F12);
        ide.sees("#dialog", "2 references");
        ide.press(ESCAPE);
        ide.press(F2);
        ide.sees("#dialog", "Rename WIDTH");
        ide.type("PITCH");
        ide.press(ENTER);
        ide.until("the rename", () -> ide.editorText().contains("r1 = PITCH"));
        ide.press(F12);
        ide.until("the definition", () -> ide.document().path().equals(include));
        assertThat(ide.editorText()).contains(".equ PITCH, 240");
        ide.press(CONTROL, ALT, KeyCode.MINUS);
        assertThat(ide.get(() -> ide.document().path())).isEqualTo(source);
    }

    @Test
    void findAndReplaceTakeWordsAndPatternsAndGiveUpOnAnEndlessOne() {
        ide.open(ide.file("notes.txt", "r1 r10 R1\n" + "a".repeat(60) + "\n"));
        ide.press(CONTROL, KeyCode.H);
        ide.type("r1");
        ide.sees(".count", "1 of 3");
        ide.click("W");
        ide.sees(".count", "1 of 2");
        ide.click("#find-regex");
        field("#find-text", "r(\\d)");
        field("#replace-text", "x$1");
        ide.click("Replace all");
        assertThat(ide.editorText()).startsWith("x1 r10 x1\n");
        field("#find-text", "(.*a){20}b");
        ide.sees(".count", "Too slow");
        field("#find-text", "(");
        ide.sees(".count", "Bad pattern");
    }

    @Test
    void theEditingKeysLeaveTheTextAloneWhileAnotherPaneHasTheFocus() {
        ide.open(ide.file("notes.txt", ""));
        ide.type("mine");
        ide.press(CONTROL, KeyCode.DIGIT0);
        ide.press(CONTROL, KeyCode.Z);
        assertThat(ide.editorText()).isEqualTo("mine");

        ide.press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
        ide.type("Edit: Undo");
        ide.press(ENTER);
        assertThat(ide.editorText()).isEmpty();
    }

    @Test
    void theEndOfALongFileIsColouredWhenItIsReached() {
        ide.open(ide.file("long.uc", "; filler\n".repeat(3000) + "        halt\n"));
        ide.press(CONTROL, KeyCode.END);
        ide.sees(".t-keyword", "halt");
    }

    @Test
    void theTreeFollowsTheDiskAndOpensFiles() {
        Path source = ide.file("a.uc", "        halt\n");
        ide.open(source.getParent());
        ide.file("later.host", "# later\n");
        ide.click("later.host");
        ide.until("the file", () -> ide.editorText().equals("# later\n"));
        ide.file("noise.uc", "\0\0\0");
        ide.press(CONTROL, KeyCode.P);
        ide.sees("#dialog", "noise.uc");
        ide.type("noi");
        ide.press(ENTER);
        ide.sees("#message", "noise.uc: this is a binary file, not text");
    }

    @Test
    void aClosedTabIsFreed() {
        ide.open(ide.file("a.uc", "        halt\n"));
        WeakReference<Document> closed = new WeakReference<>(ide.get(ide::document));
        ide.press(CONTROL, KeyCode.W);
        ide.open(ide.file("b.uc", "        halt\n"));
        ide.until("the first text to be freed", () -> {
            System.gc();
            return closed.get() == null;
        });
    }

    private void field(String selector, String text) {
        ide.run(() -> ((TextField) ide.stage().getScene().lookup(selector)).setText(text));
    }
}
