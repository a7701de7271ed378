package i750.ide.views;

import static org.assertj.core.api.Assertions.assertThat;

import i750.debugger.session.Motion;
import i750.ide.IdeFixture;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MachineViewsTest {
    private static final String STRIPES = """
            start:  out1-c = 1
                    out1-lo = 0
                    cnt = 99
            loop:   *out1 = cnt, cnt--, if cnt != 0 goto loop
                    dram2 = 5
                    *dram2 = 300
            done:   halt
            """;

    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    private final ViewUser user = new ViewUser(ide);

    @Test
    void theDisplayShowsThePictureAndGoesBackToTheWordThatWroteAPixel() {
        ide.debugSample("colour-bars");
        ide.reveal("display");
        assertThat(user.text("#display-absence")).startsWith("No display is running");
        ide.go(Motion.Plain.CONTINUE);
        ide.reveal("display");
        assertThat(user.text("#display-status")).startsWith("82750DB, 256 × 240");

        ide.robot.clickOn("#display").write("+0");
        ide.run(() -> ((PictureCanvas) ide.stage().getScene().getFocusOwner()).chosen.set(null));
        user.press(KeyCode.RIGHT, KeyCode.RIGHT);
        assertThat(user.text("#pixel")).matches("129, 120 #B.00[BC].");

        user.choose("#display-choice", "G332");
        assertThat(user.text("#display-absence")).startsWith("It is not running");
        user.choose("#display-choice", "Automatic");

        user.focus("#display");
        user.press(KeyCode.ENTER);
        ide.sees("#pixel-writer", "wrote");
        ide.settle();
        assertThat(user.value("out1")).isEqualTo(120 * 256 + 128);
    }

    @Test
    void theDisplayShowsAnotherChipAndALiveSampleGoesOn() {
        ide.debugSample("video-window");
        ide.run(() -> ide.workbench().simulation().go(Motion.Plain.CONTINUE));
        ide.sees("#message", "Saved video-window.png");
        ide.until(
                "the picture to go on after the last check",
                () -> ide.text("#display-status").matches("(?s).*field ([2-9]\\d|\\d{3,})"));
        assertThat(user.text("#display-status")).startsWith("PC Video, 640 × 480");
    }

    @Test
    void aPictureThatIsSavedAgainIsShownAgain() {
        ide.debug(ide.file("twice.host", "save picture 0 8 8 grey a.png\nsave picture 0 16 4 grey a.png\n"));
        ide.reveal("display");
        user.step(1);
        ide.sees("#display-status", "a.png, 8 × 8");
        user.step(1);
        ide.sees("#display-status", "a.png, 16 × 4");
    }

    @Test
    void memoryShowsDisassemblyDataAndVramAndEditsThem() {
        user.debug(STRIPES);
        ide.reveal("memory");
        assertThat(user.text("#microcode")).contains("▶ 000", "start out1-c = 1", "*out1 = cnt");

        user.click("memory", "Data RAM");
        ide.go(Motion.Plain.CONTINUE);
        ide.reveal("memory");
        assertThat(user.texts("#data-ram .table-cell", "changed")).containsExactly("012C");
        user.enter("#memory-address", "0x1FF");
        user.press(KeyCode.ENTER);
        user.enter("beef");
        assertThat(user.value("dram[511]")).isEqualTo(0xBEEF);

        user.click("memory", "VRAM");
        assertThat(user.text("#vram")).contains("000060 03 02 01 00 00", "out1");
        user.enter("#memory-address", "0x123456");
        user.press(KeyCode.ENTER);
        user.enter("A5");
        assertThat(user.value("vram[0x123456]")).isEqualTo(0xA5);
        ide.sees("#vram", "A5");

        user.enter("#memory-search", "\"cba\"");
        assertThat(user.text("#vram")).contains("000000 63 62 61", "cba`_^");
        user.enter("63 00 62");
        assertThat(user.text("#memory-view .problem")).contains("nowhere in VRAM");
        user.enter("#memory-address", "0x7FFFFFF");
        assertThat(user.text("#memory-view .problem")).contains("VRAM goes from 0 to");
    }

    @Test
    void vramIsShownAsAPictureWithItsPointersAndUnblurredPixels() {
        user.debug(STRIPES);
        ide.go(Motion.Plain.CONTINUE);
        ide.reveal("picture");
        user.click("picture", "Shape");
        user.enter("#picture-address", "10");
        user.enter("#picture-width", "8");
        user.enter("#picture-height", "10");
        user.enter("#picture-pitch", "12");
        PictureCanvas canvas = (PictureCanvas) user.node("#vram-picture");
        assertThat(ide.get(() -> canvas.picture().pixel(3, 2))).isEqualTo((99 - 10 - 2 * 12 - 3) * 0x010101);
        assertThat(ide.get(canvas::markers))
                .containsExactly(new PictureCanvas.Marker("out1", new PictureCanvas.Pixel(6, 7)));

        user.choose("#picture-view #zoom", "1600%");
        WritableImage drawn = ide.get(() -> canvas.snapshot(null, null));
        int row = (int) drawn.getHeight() / 2 - 5 * 16 + 8;
        int left = (int) drawn.getWidth() / 2 - 4 * 16;
        assertThat(IntStream.range(2, 14).map(x -> drawn.getPixelReader().getArgb(left + x, row) & 0xFF))
                .containsOnly(89);

        user.enter("#picture-width", "0");
        assertThat(user.text("#picture-view .problem")).contains("the width must be from 1 to 2,048");
    }

    @Test
    void soundIsDrawnAndARunCarriesOnWithOrWithoutADevice() {
        Path tone = ide.file("tone.host", "write16 0 16000 0 (-16000) 0\naudio loop 0 8 44100 s16 mono\nrun 100 ms\n");
        FakeDevice device = new FakeDevice();
        ide.run(() -> new SoundPlayback(ide.workbench(), () -> Optional.of(new Speaker(device.line()))));
        ide.debug(tone);
        ide.go(Motion.Plain.CONTINUE);
        ide.reveal("sound");
        assertThat(user.text("#sound-left")).contains("Left, peak 16,000", "-32,768", " ms");
        user.choose("#sound-gain", "Fit the peak");
        assertThat(user.text("#sound-left")).contains("-16,384").doesNotContain("32,768");
        assertThat(user.text("#sound-status")).isEqualTo("44,100 samples a second");
        assertThat(device.frames()).isBetween(4410 - 256, 4700);

        SoundPlayback silent = ide.get(() -> new SoundPlayback(ide.workbench(), Optional::empty));
        ide.debug(tone);
        ide.go(Motion.Plain.CONTINUE);
        assertThat(ide.get(silent.advice::get)).startsWith("There is no sound device");
        assertThat(ide.get(() -> ide.workbench()
                        .simulation()
                        .position()
                        .get()
                        .orElseThrow()
                        .status()
                        .finished()))
                .isTrue();
    }
}
