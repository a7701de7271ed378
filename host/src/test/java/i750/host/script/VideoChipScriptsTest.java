package i750.host.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoChipScriptsTest {
    private static final String ALL_THREE = "g332 mode 320x200@70; pcvideo write PCV_ENABLE=1; db mode 256x240 grey8;";

    private final Path folder;

    VideoChipScriptsTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private String run(String lines) throws IOException {
        return ScriptRig.transcript(folder, lines.replace(';', '\n'));
    }

    @ParameterizedTest
    @CsvSource({"g332, 320 200, W320 H200", "pcvideo, 640 480, W640 H480", "db, 256 240, W256 H240"})
    void displayChoosesWhatIsRunCheckedAndRecorded(String chip, String size, String header) throws IOException {
        String result =
                run(ALL_THREE + "display " + chip + "; record video v.y4m; run 3 fields; expect frame size " + size);
        assertThat(result).isEmpty();
        String clip = Files.readString(folder.resolve("v.y4m"), StandardCharsets.ISO_8859_1);
        assertThat(clip.substring(0, 40)).contains(header);
        assertThat(clip.split("FRAME\n", -1).length).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g332 mode 64x64 bpp 1; vram 0 bytes 02; run 1 fields; expect frame pixel 1 0 0xFFFFFF",
                "g332 mode 64x64 bpp 2; g332 ramp; vram 0 bytes 02; run 1 fields; expect frame pixel 0 0 0x020202",
                "g332 mode 1024x768@72; g332 mode 768x575i@50; run 2 fields; expect frame rate 25",
                "pcvideo write 0xFF=1 9=2; expect pcvideo int 0; run until pcvideo int; expect cycles=417877",
                "pcvideo write 0xFF=1 0x30=6 0x20=3; run until pcvideo stopped; expect PCV_ACQUIRE=2 cycles>=834167",
                "pcvideo vrams 6; pcvideo write PCV_ENABLE=3; expect read16 0xF00000 0x0F00"
            })
    void theCommandsWork(String script) throws IOException {
        assertThat(run(script)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g332 mode big | 1024x768@72",
                "g332 mode 1022x768 | multiple of the screen unit",
                "g332 mode 0x0 | from 1 to",
                "g332 clock 1 | HZ must be",
                "pcvideo vrams 5 | 4, 6 or 8",
                "pcvideo write 0x100=1 | 8 bits",
                "pcvideo write PCV_KEY<=1 | written with =",
                "expect pcvideo int 1 | IRQ pin is 0",
                "display g332; run 1 fields | G332_BOOT",
                "display pcvideo; save frame f.png | PCV_ENABLE"
            })
    void aMistakeIsExplained(String script, String cause) throws IOException {
        String result = run(script);
        assertThat(result).contains("error:");
        assertThat(result).contains(cause);
    }

    @Test
    void withSeveralRunningItAsksWhich() throws IOException {
        assertThat(run(ALL_THREE + "run 1 fields")).contains("`display db`", "`display g332`", "`display pcvideo`");
    }
}
