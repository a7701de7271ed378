package i750.debugger.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.debugger.SessionBench;
import i750.debugger.launch.Launch;
import i750.media.MemoryPicture;
import i750.media.Picture;
import i750.media.Pictures;
import i750.media.PixelLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A preset must show what the chip or the script makes of the same bytes. */
class MemoryViewerTest extends SessionBench {
    private static final Path SAMPLES = Path.of(System.getProperty("i750.root"), "samples");
    private static final String NOISE = "vram 0 picture \"" + SAMPLES.resolve("brighten/dusk.png") + "\" rgb\n";

    @ParameterizedTest
    @ValueSource(strings = {"grey", "rgb", "yuv", "yvu9"})
    void showsWhatAScriptWillSave(String planes) {
        run(NOISE + "save picture 0x100 50 30 " + planes + " a.png\n");
        assertThat(preset("Saved as a.png").picture().pixels())
                .isEqualTo(Pictures.read(folder.resolve("a.png")).pixels());
    }

    @ParameterizedTest
    @CsvSource({
        "grey8, tv",
        "clut8, vga",
        "rgb16, tv",
        "yuv16, ntsc",
        "rgb32, tv",
        "yuv32, pal",
        "yvu9, tv",
        "yvu12, vga"
    })
    void showsWhatThe82750DbDisplays(String format, String raster) {
        // Chroma is even, since the chip blends it and the viewer does not.
        run(NOISE + "vram 0x40000 fill 0x8000 70\ndb mode 128x96 " + format + " " + raster + " at=0x400 pitch=640"
                + (format.startsWith("yvu") ? " vu=0x40000" : "") + "\n"
                + (format.equals("clut8") ? "db palette 60" + " 0xF02040 0x10E080".repeat(40) + "\n" : "")
                + "run 4 fields\n");
        assertThat(furthest(preset("Displayed by the 82750DB").picture(), displayed()))
                .isLessThanOrEqualTo(7);
    }

    @Test
    void showsWhatTheG332DisplaysThroughItsPalette() {
        start(new Launch(SAMPLES.resolve("mandelbrot/mandelbrot.host")));
        go(Motion.Plain.CONTINUE);
        Picture viewed = preset("Displayed by the G332").picture();
        Picture displayed = displayed();
        long differing = IntStream.range(0, viewed.pixels().length)
                .filter(at -> viewed.pixels()[at] != displayed.pixels()[at])
                .count();
        assertThat(differing).as("only the cursor differs").isLessThan(64 * 64);
    }

    @ParameterizedTest
    @CsvSource({"yvu9, 240", "yvu9, 480", "yvu10, 120", "yvu12, 240", "yvu12, 480", "alternate, 480"})
    void showsWhatIsCaptured(String format, int height) throws IOException {
        Picture halves = new Picture(64, 48);
        Arrays.setAll(halves.pixels(), at -> at < 64 * 24 ? 0xC03020 : 0x2040D0);
        Files.write(folder.resolve("halves.png"), Pictures.png(halves));
        run("camera halves.png\ncapture mode 320x" + height + " " + format + " at=0x10000\nrun 200 ms\n");
        Picture viewed = preset("Captured").picture();
        assertThat(List.of(viewed.width(), viewed.height())).containsExactly(320, height);
        assertThat(distance(viewed.pixel(160, height * 4 / 10), 0xC03020)).isLessThan(5);
        assertThat(distance(viewed.pixel(160, height * 9 / 10), 0x2040D0)).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "PCV_INPUT_YUV422", "PCV_INPUT_RGB"})
    void showsPcVideosFrameBuffer(String input) throws IOException {
        Picture plain = new Picture(64, 48);
        Arrays.fill(plain.pixels(), 0xC03020);
        Files.write(folder.resolve("plain.png"), Pictures.png(plain));
        run(
                "camera plain.png\npcvideo write PCV_ENABLE=(PCV_ENABLE_REGISTERS | PCV_ENABLE_MEMORY) PCV_BASE=8 PCV_INPUT="
                        + input + " PCV_VIDEO_START=6 PCV_ACQUIRE=PCV_ACQUIRE_START\nrun 70 ms\n");
        assertThat(distance(preset("PC Video's frame buffer").picture().pixel(301, 200), 0xC03020))
                .isLessThan(9);
    }

    @Test
    void aFifoLeadsToThePictureThatItWritesAndIsMarkedThere() {
        start(new Launch(SAMPLES.resolve("brighten/brighten.host")));
        go(new Motion.ToCycle(2 + 240 * 10 / 2));
        ViewedPicture viewed = preset("Written through out1");
        assertThat(viewed.shape()).isEqualTo(MemoryPicture.packed(PixelLayout.RGB_PLANES, 0x40000, 240, 180));
        assertThat(viewed.pointers()).containsExactly(new ViewedPicture.Pointer("out1", 0, 10));
    }

    @Test
    void findsBytesWordsAndTextAndGoesRound() {
        run("write32 0x1000 0x6F6C6548\nwrite32 0x2000 0x6F6C6548\ndram 7 0x12AB\n");
        assertThat(find(Space.BUS, "\"Helo\"", 0x1001)).hasValue(0x2000);
        assertThat(find(Space.BUS, "656c 6?", 0x2002)).hasValue(0x1001);
        assertThat(find(Space.DATA, "0 0x12a?", 0)).hasValue(6);
        assertThat(find(Space.BUS, "48 66", 0)).isEmpty();
        assertThatThrownBy(() -> find(Space.BUS, "Helo", 0)).hasMessageContaining("in quotes");
    }

    private OptionalInt find(Space space, String pattern, int from) {
        return ask(debugger -> debugger.memory().find(space, pattern, from));
    }

    private void run(String script) {
        start("a.host", script);
        Stop stop = go(Motion.Plain.CONTINUE);
        assertThat(stop.reason()).as(stop.text()).isEqualTo(Stop.Reason.FINISHED);
    }

    private ViewedPicture preset(String title) {
        ViewedPicture viewed = ask(debugger -> debugger.memory().picture(new PictureRequest.Preset(title)));
        assertThat(viewed.title()).isEqualTo(title);
        return viewed;
    }

    private Picture displayed() {
        return ask(Debugger::screens).stream()
                .filter(screen -> screen.isOutput())
                .findFirst()
                .orElseThrow()
                .picture();
    }

    private static int furthest(Picture one, Picture other) {
        assertThat(List.of(one.width(), one.height())).containsExactly(other.width(), other.height());
        return IntStream.range(0, one.pixels().length)
                .map(at -> distance(one.pixels()[at], other.pixels()[at]))
                .max()
                .orElseThrow();
    }

    private static int distance(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)))
                .max()
                .orElseThrow();
    }
}
