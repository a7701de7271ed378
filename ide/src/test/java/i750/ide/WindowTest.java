package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.file.OutputFiles;
import i750.debugger.session.Motion;
import i750.ide.model.Settings;
import i750.ide.model.View;
import i750.testing.Manual;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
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
        ide.press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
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
    void aViewGoesBesideAnotherOrIntoItsOwnWindowAndStaysThere() {
        Path file = ide.file("a.uc", "        r1 = 77\n        halt\n");
        ide.open(file);
        pick("Move a View", "Picture", "Right of Datapath");
        pick("Move a View", "Registers", "own window");
        ide.press(KeyCode.CONTROL, KeyCode.Q);

        ide.openWindow();
        ide.debug(file);
        ide.go(Motion.Plain.CONTINUE);
        ide.sees("#picture-view", "Written through out1");
        ide.sees("#datapath-view", "Next word");
        assertThat(left("#picture-view")).isGreaterThan(left("#datapath-view") + 100);
        Window own = ide.get(() -> Window.getWindows().stream()
                .filter(window -> ((Stage) window).getTitle().startsWith("Registers"))
                .findFirst()
                .orElseThrow());
        ide.until(
                "r1",
                () -> ((TextField) own.getScene().lookup("#register-r1 .text-field"))
                        .getText()
                        .equals("0x004D"));

        ide.run(() -> own.fireEvent(new WindowEvent(own, WindowEvent.WINDOW_CLOSE_REQUEST)));
        ide.reveal("registers");
        ide.sees("#register-r1", "0x004D");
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
        assertThat(divider("#split-files")).isBetween(0.19, 0.21);

        restartWith(file, "version=1\nwindow.width=200\nwindow.height=200\nlayout=across 0.5 editor\n");
        ide.open(ide.file("a.uc", ""));
        assertThat(List.of(ide.stage().getWidth(), ide.stage().getHeight())).containsExactly(1366.0, 768.0);
        ide.sees("#tab-datapath", "Datapath");

        String later = committed.replace("version=1", "version=2");
        restartWith(file, later);
        ide.sees("#message", "has version 2");
        ide.dark(false);
        ide.run(ide.window()::close);
        assertThat(Files.readString(file)).isEqualTo(later);
    }

    @Test
    void everyOtherKeyOfVersion1IsStillUsed() throws IOException {
        restartWith(
                ide.workbench().settings().folder().resolve(Settings.FILE_NAME),
                Files.readString(Path.of("src/test/resources/formats/every-key.properties")));
        assertThat(ide.get(ide.window().opening::recent))
                .containsExactly(Path.of("/").toAbsolutePath());
        ide.debug(ide.file("a.uc", "        halt\n"));
        assertThat(ide.text(".tab:selected").lines()).containsOnly("a.uc", "Output", "Sound", "Registers");
        assertThat(ide.text("#files")).isEmpty();
        assertThat(ide.text("#register-r1")).isEqualTo("0");
        assertThat(ide.get(() -> ((CheckBox) ide.stage().getScene().lookup("#sound-play")).isSelected()))
                .isFalse();
        assertThat(divider()).isBetween(0.59, 0.61);
        assertThat(divider("#split-datapath")).isBetween(0.49, 0.51);
        assertThat(left("#sound-view") / 1300).isBetween(0.39, 0.41);
    }

    @Test
    void everyViewCanBeReachedAndEveryPaneMaximisedByKeyboard() {
        ide.open(ide.file("a.uc", "        halt\n"));
        Set<View.Area> panes = EnumSet.noneOf(View.Area.class);
        for (View view : ide.window().views) {
            ide.press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
            ide.type("View: " + view.title());
            ide.press(KeyCode.ENTER);
            assertThat(ide.text(".tab:selected").lines()).contains(view.title());
            if (panes.add(view.area())) {
                ide.press(KeyCode.CONTROL, KeyCode.M);
                assertThat(ide.text(".tab:selected")).isEqualTo(view.title());
            }
            ide.press(KeyCode.CONTROL, KeyCode.DIGIT1);
            assertThat(ide.get(() -> ide.stage().getScene().getFocusOwner())).isInstanceOf(CodeArea.class);
        }
    }

    /** Late news for a view that was left in the scene would fill the terminal with JavaFX's warnings. */
    @Test
    void aClosedWindowLetsGoOfItsViews() {
        ide.open(ide.file("a.uc", "halt\n"));
        Node editors = ide.get(() -> ide.stage().getScene().lookup("#editors"));
        assertThat(ide.get(() -> editors.getScene() != null)).isTrue();
        ide.press(KeyCode.CONTROL, KeyCode.Q);
        assertThat(ide.get(() -> editors.getScene() != null)).isFalse();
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

    private void pick(String... choices) {
        ide.press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
        for (String choice : choices) {
            ide.type(choice);
            ide.press(KeyCode.ENTER);
        }
    }

    private double left(String selector) {
        return ide.get(
                () -> ide.stage().getScene().lookup(selector).localToScene(0, 0).getX());
    }

    private static String keys(MenuCommand command) {
        return command.keys().replace("Shortcut", "Ctrl");
    }

    private void restartWith(Path file, String settings) {
        ide.run(ide.window()::close);
        OutputFiles.writeOwn(file, settings.getBytes(StandardCharsets.UTF_8));
        ide.openWindow();
    }

    private double divider() {
        return divider("#split-editor");
    }

    private double divider(String split) {
        return ide.get(() -> ((SplitPane) ide.stage().getScene().lookup(split)).getDividerPositions()[0]);
    }
}
