package i750.ide;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.F10;
import static javafx.scene.input.KeyCode.F5;
import static javafx.scene.input.KeyCode.F7;
import static org.assertj.core.api.Assertions.assertThat;

import i750.ide.files.Folders;
import i750.toolchain.Sample;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a new user does, from the start page to a picture. */
class FirstHourTest {
    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void breakFixDebugAndSeeASample() {
        List<Path> installed = Folders.files(Sample.named("brighten").folder());
        ide.click("#sample-brighten");
        ide.sees("#editors", "brighten.uc");
        String original = ide.editorText();

        ide.caret(10, 12);
        ide.type("t");
        ide.sees("#problems", "cntt");
        ide.sees(".code-area .error", "cntt");
        ide.press(KeyCode.ESCAPE);
        ide.press(CONTROL, KeyCode.PERIOD);
        ide.sees("#dialog", "Change to cnt");
        ide.press(ENTER);
        ide.sees("#problems", "No problems");
        assertThat(ide.editorText()).isEqualTo(original);

        ide.sees("#gutter-10", "000");
        assertThat(ide.text("#gutter-10")).contains("A", "B");
        ide.click("#gutter-10");
        ide.click("#run");
        ide.sees("#datapath-a-bus", "r2");
        assertThat(ide.text("#datapath-a-bus")).contains("0xFD1E");
        assertThat(ide.text("#datapath-b-bus")).contains("0xC8C8 r1");
        ide.press(F10);
        ide.sees("#register-cnt", "FD1E");
        ide.press(F7);
        ide.sees("#register-cnt", "0000");

        ide.run(() -> ide.stage().getScene().lookup("#register-r1 .text-field").requestFocus());
        ide.frames(2);
        ide.type("0x8080");
        ide.press(ENTER);
        ide.sees("#datapath-b-bus", "0x8080 r1");
        ide.press(F5);
        ide.sees("#output", "brighten.host:14: error");

        ide.press(F5);
        ide.sees("#output", "saved brighten.png");
        ide.sees("#display-status", "brighten.png");
        assertThat(Folders.files(Sample.named("brighten").folder())).isEqualTo(installed);
    }
}
