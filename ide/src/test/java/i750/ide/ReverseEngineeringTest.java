package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import i750.debugger.session.Motion;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.toolchain.Sample;
import i750.toolchain.binary.Notes;
import i750.toolchain.build.Builder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReverseEngineeringTest {
    private static final String NOTES = "i750 notes 1\nrun count=5 layout=123,be,6\n";

    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void theDecoderIsFoundInAMegabyteNamedAndSteppedAfterARestart() throws IOException {
        Program decoder = Builder.build(List.of(Sample.named("indeo2").folder().resolve("indeo2.uc")))
                .programOrThrow();
        byte[] bytes = new byte[1 << 20];
        new Random(750).nextBytes(bytes);
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        decoder.image()
                .words(Image.Memory.CODE, 0)
                .forEach((address, word) -> words.putLong(0x54321 + 8 * address, word));
        Path driver = Files.write(ide.file("driver.sys", ""), bytes);
        ide.open(driver);
        ide.sees("#binary-runs", "0x054321");
        assertThat(ide.text("#binary-runs")).contains("321,le,8  PB");
        ide.sees("#binary-preview", "goto");
        ide.click("Open as Source");
        ide.sees("#editors", "driver.sys@54321.uc");

        note(", goto sub_", KeyCode.F2, "helper");
        ide.until("the name", () -> ide.editorText().contains("goto helper"));
        note("goto helper", KeyCode.F2, "alu");
        ide.sees("#message", "Not noted: alu is reserved");
        ide.press(KeyCode.F12);
        ide.reveal("flow");
        ide.sees("#flow-routine", "helper");
        ide.sees("#flow .title", "helper:");
        assertThat(ide.text("#flow-facts")).contains("Called by").doesNotContain("no routine");
        ide.press(KeyCode.CONTROL, KeyCode.SLASH);
        answer("Does the work.");
        ide.until("the comment", () -> ide.editorText().contains("; Does the work.\n"));
        int line = ide.get(() -> ide.document().line());
        ide.press(KeyCode.CONTROL, KeyCode.Q);

        ide.openWindow();
        ide.open(driver.getParent());
        ide.until("the source", () -> ide.window().editors.active().get().isPresent());
        assertThat(ide.editorText()).contains("; Does the work.\n", "goto helper");
        assertThat(ide.get(() -> ide.document().line())).isEqualTo(line).isGreaterThan(1);
        ide.press(KeyCode.F10);
        ide.until("a line", () -> !ide.text(".executing").isEmpty());
        ide.sees("#flow .label:present", "000 ");
        assertThat(ide.get(() -> ide.document().name())).isEqualTo("driver.sys@54321.uc");
        ide.press(KeyCode.F10);
        ide.reveal("calls");
        assertThat(ide.text("#calls").lines().findFirst())
                .as("word 4 has only a made-up label")
                .hasValue("start");
        assertThat(driver).hasBinaryContent(bytes);
    }

    @Test
    void namesThatAreGivenInASessionAreUsedAtOnceAndItGoesOn() throws IOException {
        Path rom = openNotedRom();
        ide.press(KeyCode.F10);
        ide.stopsAt("r5 = 7");
        ide.press(KeyCode.F10);
        ide.stopsAt("r1 = r5");
        ide.run(() -> ide.workbench().simulation().change(debugger -> debugger.assign("r5", "9")));
        ide.run(() -> ide.workbench().watches().add("pitch"));

        note("r5", KeyCode.F2, "pitch");
        ide.stopsAt("r1 = pitch");
        assertThat(ide.get(() -> ide.document().area().getText(ide.document().line() - 1)))
                .as("the caret stays")
                .contains("pitch = 7");
        ide.sees("#registers", "r5 pitch");
        assertThat(ide.text("#stale")).isEmpty();
        ide.reveal("watches");
        ide.sees("#watches", "0x0009");

        ide.run(() -> ide.document().area().moveTo(ide.editorText().indexOf("r3 = ")));
        ide.press(KeyCode.F9);
        ide.press(KeyCode.F5);
        ide.stopsAt("r3 = r2");
        ide.press(KeyCode.F7);
        ide.stopsAt("r2 = r1");

        Files.writeString(Notes.fileFor(rom), NOTES.replace("count=5", "count=4"));
        ide.sees("#stale", "before your last edit");
    }

    @Test
    void aScriptThatIsWrittenLaterIsRunAndARenamedBinaryKeepsItsNotes() throws IOException {
        Path rom = openNotedRom();
        ide.press(KeyCode.F9);
        ide.press(KeyCode.F5);
        ide.stopsAt("r5 = 7");
        ide.press(KeyCode.SHIFT, KeyCode.F5);
        ide.file("try.host", "load a.rom\nrun\n");
        ide.sees("#state", "F5 runs try.host");

        ide.run(() -> ide.window().files.rename(rom));
        answer("b.rom");
        ide.sees("#editors", "b.rom@0.uc");
        assertThat(ide.text("#editors")).doesNotContain("a.rom");
        assertThat(rom.resolveSibling("b.rom.notes")).hasContent(NOTES);
        assertThat(ide.get(ide.workbench().breakpoints()::files))
                .containsExactly(rom.resolveSibling("b.rom@0.uc").toString());
    }

    @Test
    void theStatusBarNamesTheLoadedOverlay() {
        ide.file(
                "a.uc",
                "        halt\n        .overlay one\n        r1 = 1\n        halt\n        .overlay two\n        r1 = 2\n        halt\n");
        ide.debug(ide.file("a.host", "load a.uc\noverlay two\nrun\n"));
        ide.sees("#overlays", "No overlay is loaded");
        ide.go(Motion.Plain.CONTINUE);
        ide.sees("#overlays", "Overlay: two");
    }

    private Path openNotedRom() throws IOException {
        Path source = ide.file("made/a.uc", "r5 = 7\nr1 = r5\nr2 = r1\nr3 = r2\nhalt\n");
        ByteBuffer words = ByteBuffer.allocate(30);
        Builder.build(List.of(source))
                .programOrThrow()
                .image()
                .words(Image.Memory.CODE, 0)
                .values()
                .forEach(word -> words.putShort((short) (word >> 32)).putInt(word.intValue()));
        Path rom = Files.write(ide.file("a.rom", ""), words.array());
        ide.file("a.rom.notes", NOTES);
        ide.open(rom.resolveSibling("a.rom@0.uc"));
        ide.caret(4, 1);
        return rom;
    }

    /** Presses a key with the caret at the end of the first {@code text}, and answers the question. */
    private void note(String text, KeyCode key, String answer) {
        ide.run(() -> ide.document().area().moveTo(ide.editorText().indexOf(text) + text.length()));
        ide.press(key);
        answer(answer);
    }

    private void answer(String text) {
        ide.until("a question", ide.window().overlay::hasDialog);
        ide.frames(1);
        ide.type(text);
        ide.press(KeyCode.ENTER);
    }
}
