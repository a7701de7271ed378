package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.file.OutputFiles;
import i750.ide.model.Settings;
import i750.ide.model.View;
import i750.testing.Manual;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WindowTest {
    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void theThemeTextSizeAndPanesAreRemembered() {
        Path file = ide.file("a.uc", "        halt\n");
        ide.open(file);
        ide.press(KeyCode.F1);
        ide.type("theme");
        ide.press(KeyCode.ENTER);
        ide.press(KeyCode.CONTROL, KeyCode.EQUALS);
        double before = divider();
        Node grip = ide.get(() -> ide.stage().getScene().lookup("#split-editor > .split-pane-divider"));
        ide.robot.drag(grip).dropBy(0, -120);
        double dragged = divider();
        assertThat(dragged).isLessThan(before - 0.1);
        ide.press(KeyCode.CONTROL, KeyCode.Q);

        ide.openWindow();
        ide.click("project");
        ide.frames(3);
        assertThat(divider()).isBetween(dragged - 0.01, dragged + 0.01);
        assertThat(ide.stage().getScene().getRoot().getStyleClass()).contains("light");
        assertThat(ide.stage().getScene().getRoot().getStyle()).contains("13px");
    }

    @Test
    void settingsOfVersion1StillLoadAndLaterOnesAreLeftAlone() throws IOException {
        Path file = ide.workbench().settings().folder().resolve(Settings.FILE_NAME);
        String committed = Files.readString(Path.of("src/test/resources/formats/ide.properties"));
        restartWith(file, committed);
        ide.open(ide.file("a.uc", ""));
        ide.sees("#tests", "Run all");
        assertThat(ide.text("#speed")).isEqualTo("Flat out");
        assertThat(ide.stage().getScene().getWidth()).isEqualTo(1200);

        String later = committed.replace("version=1", "version=2");
        restartWith(file, later);
        ide.sees("#message", "has version 2");
        ide.dark(false);
        ide.run(ide.window()::close);
        assertThat(Files.readString(file)).isEqualTo(later);
    }

    @Test
    void everyViewCanBeReachedAndMaximisedByKeyboard() {
        ide.open(ide.file("a.uc", "        halt\n"));
        for (View view : ide.window().views) {
            ide.press(KeyCode.F1);
            ide.type("View: " + view.title());
            ide.press(KeyCode.ENTER);
            ide.press(KeyCode.CONTROL, KeyCode.M);
            assertThat(ide.text(".tab:selected")).contains(view.title());
            assertThat(ide.text("#editors")).as(view.id()).isEmpty();
            ide.press(KeyCode.CONTROL, KeyCode.DIGIT1);
            assertThat(ide.get(() -> ide.stage().getScene().getFocusOwner())).isInstanceOf(CodeArea.class);
        }
    }

    @Test
    void theManualListsEveryKeyAndNoneIsUsedTwice() throws IOException {
        List<List<String>> rows = ide.window().commands.menus().stream()
                .flatMap(menu -> menu.commands()
                        .filter(command -> !command.keys().isEmpty())
                        .map(command -> List.of(menu.title(), command.title(), keys(command))))
                .toList();
        assertThat(rows.stream().map(row -> row.get(2))).doesNotHaveDuplicates();
        Manual.holds("ide.md", "keys", Manual.table(List.of("Menu", "Command", "Key"), rows));
    }

    private static String keys(Command command) {
        return command.keys().replace("Shortcut", "Ctrl");
    }

    private void restartWith(Path file, String settings) {
        ide.run(ide.window()::close);
        OutputFiles.write(file, settings.getBytes(StandardCharsets.UTF_8));
        ide.openWindow();
    }

    private double divider() {
        return ide.get(() -> ((SplitPane) ide.stage().getScene().lookup("#split-editor")).getDividerPositions()[0]);
    }
}
