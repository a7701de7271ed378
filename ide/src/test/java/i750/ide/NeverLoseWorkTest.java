package i750.ide;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.S;
import static org.assertj.core.api.Assertions.assertThat;

import i750.common.file.InputFiles;
import i750.common.file.OutputFiles;
import i750.ide.files.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NeverLoseWorkTest {
    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void aSaveReplacesTheFileInOneStepAndKeepsItsEncodingAndLineEnds() throws IOException {
        Path file = ide.file("a.uc", "");
        byte[] before = "\uFEFF; café\r\n        halt\r\n".getBytes(StandardCharsets.UTF_16LE);
        Files.write(file, before);
        Object identity = Files.getAttribute(file, "basic:fileKey");
        ide.open(file);
        ide.type("; 1");
        ide.press(KeyCode.ENTER);
        save();
        assertThat(file)
                .hasBinaryContent("\uFEFF; 1\r\n; café\r\n        halt\r\n".getBytes(StandardCharsets.UTF_16LE));
        assertThat(Files.getAttribute(file, "basic:fileKey"))
                .as("the old file is never written into")
                .isNotEqualTo(identity);
    }

    @Test
    void aCharacterThatTheEncodingLacksIsNotLost() throws IOException {
        Path file = ide.file("a.uc", "");
        Files.write(file, "; é\n".getBytes(StandardCharsets.ISO_8859_1));
        ide.open(file);
        ide.type("; →");
        ide.press(CONTROL, S);
        ide.click("Save as UTF-8");
        ide.sees("#message", "Saved");
        assertThat(Files.readString(file)).isEqualTo("; →; é\n");
    }

    @Test
    void closingWithUnsavedEditsAsks() throws IOException {
        Path file = edited();
        ide.press(CONTROL, KeyCode.W);
        ide.sees("#dialog", "unsaved changes in a.uc");
        ide.press(ESCAPE);
        assertThat(ide.editorText()).isEqualTo("; mine; old\n");
        ide.run(() -> ide.stage().fireEvent(new WindowEvent(ide.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)));
        ide.sees("#dialog", "unsaved changes in a.uc");
        ide.press(KeyCode.ENTER);
        ide.until("the window to close", () -> !ide.stage().isShowing());
        assertThat(Files.readString(file)).isEqualTo("; mine; old\n");
        assertThat(drafts()).isEmpty();
    }

    @Test
    void afterAKillUnsavedEditsAreOfferedBack() throws IOException {
        Path file = edited();
        ide.until(
                "a draft",
                () -> drafts().stream()
                        .anyMatch(draft -> InputFiles.text(draft).text().contains("; mine")));
        // A kill leaves what is on disk at that moment, with no lock held.
        Path left = ide.workbench().settings().folder().resolve("drafts/killed/1.draft");
        OutputFiles.writeOwn(left, Files.readAllBytes(drafts().get(0)));
        ide.press(CONTROL, KeyCode.Q);
        ide.click("Don't save");
        assertThat(drafts()).containsExactly(left);

        ide.openWindow();
        ide.sees("#dialog", file.toString());
        ide.click("Restore");
        assertThat(ide.editorText()).isEqualTo("; mine; old\n");
        assertThat(Files.readString(file)).isEqualTo("; old\n");
        save();
        ide.until("the drafts to go", () -> drafts().isEmpty());
    }

    @Test
    void aRestoredDraftNeverReplacesANewerFileUnaskedAndAHastyKeyCancels() throws IOException {
        Path file = edited();
        FileTime time = Files.getLastModifiedTime(file);
        ide.run(ide.window()::close);
        Files.setLastModifiedTime(ide.file("a.uc", "; newer\n"), time);

        ide.openWindow();
        ide.click("Restore");
        ide.press(CONTROL, KeyCode.ALT, S);
        ide.sees("#difference", "- on disk  ; newer");
        assertThat(ide.text("#difference")).contains("+ yours    ; mine; old");
        ide.press(KeyCode.SPACE);
        assertThat(ide.get(ide.window().overlay::hasDialog)).isFalse();

        // The conflict is still open after another end.
        ide.run(ide.window()::close);
        ide.openWindow();
        ide.click("Restore");
        ide.press(CONTROL, S);
        ide.sees("#dialog", "has changed on disk");
        assertThat(file).hasContent("; newer");
        ide.click("Save anyway");
        ide.sees("#message", "Saved");
        assertThat(file).hasContent("; mine; old");
    }

    @Test
    void aFileChangedOnDiskReloadsIfUntouchedAndAsksOtherwise() throws IOException {
        Path file = ide.file("a.uc", "; old\n");
        ide.open(file);
        ide.file("a.uc", "; theirs\n");
        ide.until("the reload", () -> ide.editorText().equals("; theirs\n"));
        assertThat(ide.get(() -> ide.document().dirty().get())).isFalse();

        ide.caret(1, 1);
        ide.type(";");
        ide.file("a.uc", "; theirs again\n");
        ide.press(CONTROL, S);
        ide.sees("#notice", "Another program has changed this file");
        assertThat(Files.readString(file)).isEqualTo("; theirs again\n");
        if (ide.get(ide.window().overlay::hasDialog)) {
            ide.press(ESCAPE);
        }
        ide.click("Load theirs");
        assertThat(ide.editorText()).isEqualTo("; theirs again\n");

        ide.caret(1, 1);
        ide.type(";");
        ide.file("a.uc", "; a third\n");
        ide.click("Keep mine");
        save();
        assertThat(Files.readString(file)).isEqualTo(";; theirs again\n");
    }

    @Test
    void aFailedSaveSaysWhyAndKeepsTheText() throws IOException {
        Path file = edited();
        Files.delete(file);
        Files.createDirectory(file);
        ide.sees("#notice", "gone from the disk");
        ide.press(CONTROL, KeyCode.Q);
        ide.click("Save");
        ide.sees("#notice", "Not saved: a.uc: cannot write the file: it is a folder");
        assertThat(ide.get(() -> ide.stage().isShowing())).isTrue();
        assertThat(ide.editorText()).isEqualTo("; mine; old\n");

        Path other = file.resolveSibling("b.uc");
        ide.run(() -> ide.window().documents.saveAs(ide.document(), other, ide.window().editors::show));
        ide.sees("#editors", "b.uc");
        assertThat(Files.readString(other)).isEqualTo("; mine; old\n");
    }

    private Path edited() {
        Path file = ide.file("a.uc", "; old\n");
        ide.open(file);
        ide.type("; mine");
        return file;
    }

    private void save() {
        ide.press(CONTROL, S);
        ide.until("the save", () -> !ide.document().dirty().get());
    }

    private List<Path> drafts() {
        return Folders.files(ide.workbench().settings().folder().resolve("drafts")).stream()
                .filter(file -> InputFiles.hasExtension(file, ".draft"))
                .toList();
    }
}
