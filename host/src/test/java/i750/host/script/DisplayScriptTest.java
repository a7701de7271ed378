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

class DisplayScriptTest {
    @TempDir
    Path folder;

    /** In {@code lines} a slash between spaces ends a line. */
    private String run(String lines) throws IOException {
        return ScriptRig.transcript(folder, lines.replace(" / ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vram 0 bytes 010203 / db mode 3x1 grey8 / run 1 field / expect frame crc32 0xB6CC8D07
            vram 0 bytes 3FF8 / db mode 1x1 rgb16 vga / run 1 field / expect frame pixel 0 0 0x00FCF8
            vram 8 bytes 010203 / db mode 1x2 rgb32 at=8 pitch=-8 / run 1 field / expect frame pixel 0 0 0x020103
            vram 0 bytes 07C8 / db mode 2x1 clut8 / db palette 200 0x123456 / run 1 field / expect frame pixel 0 0 0x070707 / expect frame pixel 1 0 0x123456
            vram 0 fill 4 51 / vram 0x100 fill 4 F0 / vram 0x140 fill 4 5A / db mode 2x1 yvu12 vu=0x100 vupitch=64 / run 1 field / expect frame pixel 1 0 0xDB0000
            db mode 768x576 grey8 / run 2 fields / expect frame size 768 576 / expect frame rate 25
            db mode 64x64 grey8 / db clock 20000000 / run 1 field / expect frame rate 120 / expect lcnt=262
            db mode 8x8 grey8 / db set DB_CURSOR_COLOUR2=0xFF / db cursor 0 0 0 8 / db cursor 3 4 / run 1 field / expect frame pixel 4 5 0x00FF00
            vram 0 bytes 05 / db mode 2x1 grey8 / db set DB_MISC_TRAP=5 DB_MISC_TRAP_SELECT=1 DB_MISC_ALPHA_ENABLE=1 DB_ALPHA=0x8001 / run 1 field / expect frame alpha 0 0 0x80 / expect frame alpha 1 0 1
            db mode 8x8 grey8 / g332 mode 640x480@60 / display g332 / run 2 fields / expect frame size 640 480 / display db / expect frame size 8 8
            """)
    void passesInSilence(String lines) throws IOException {
        assertThat(run(lines)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run 1 fields | no display is running. 82750DB display processor: its RESETB# pin has not been pulsed
            save frame f.png | at 0.000 ms (cycle 0), no display is running
            db mode 8x8 grey8 / display g332 / run 1 fields | the display is not running. IMS G332
            db mode 8x8 grey8 / g332 mode 640x480@60 / run 1 fields | choose one with `display db` or `display g332`
            db mode 8x8 grey8 / g332 mode 640x480@60 / record video v.y4m / run 40 ms | several displays are running
            db mode 8x8 grey8 / run 1 field / write8 0x1DF008 0 / run 1 field | has the checksum
            db mode 8x8 grey8 ntsc / run 1 field / save frame f.png | an interlaced one takes two fields
            db mode 8x8 grey8 / db set DB_PIXEL_DEPTH=0 / run 1 field / save frame f.png | has no picture: DB_PIXEL: there is no picture
            db mode 8x8 grey8 / run 1 field / expect frame size 8 9 | the frame is 8x8, expected 8x9
            db mode 8x8 grey8 / run 1 field / expect frame pixel 7 7 1 | pixel 7, 7 is 0x000000, expected 0x000001
            db mode 8x8 grey8 / run 1 field / expect frame pixel 8 0 0 | X must be from 0 to 7
            db mode 8x8 grey8 / run 1 field / expect frame crc32 1 | the frame's CRC is
            db mode 8x8 grey8 / run 1 field / expect frame rate 50 | the frame rate is
            db mode 800x600 grey8 | 800x600 does not fit a raster that shows 768x576
            db mode 640x480 yvu12 | at most 256 samples
            db mode 8x8 grey8 at=2 | multiple of 4
            db mode 8x8 grey8 base=0 | expected at, pitch
            db set DB_ALPHA=1 | use `db mode` first
            db mode 8x8 grey8 / db set DB_ALPHS=1 | DB_ALPHA
            db mode 8x8 grey8 / db palette 255 1 2 | the CLUT ends at entry 255
            db mode 8x8 grey8 / record video ../v.y4m | cannot leave it
            """)
    void saysWhatIsWrong(String lines, String message) throws IOException {
        String call = run(lines);
        assertThat(call).contains(message).containsOnlyOnce("error:");
    }

    @Test
    void aRecordingWithNoPictureReplacesNothing() throws IOException {
        Path old = Files.writeString(folder.resolve("v.y4m"), "old");
        assertThat(run("record video v.y4m / run 1 ms")).contains("no picture was recorded", "RESETB#");
        assertThat(old).hasContent("old");
    }

    @Test
    void aRecordingKeepsItsFirstSizeAndOutlivesAFailure() throws IOException {
        String call = run("vram 0 fill 64 FF / record video v.y4m / db mode 2x1 grey8 / run 1 field"
                + " / db mode 4x4 grey8 / run 1 field / expect r0=1");
        assertThat(call).containsOnlyOnce("keeps its first size");
        assertThat(Files.readString(folder.resolve("v.y4m"), StandardCharsets.ISO_8859_1))
                .isEqualTo("YUV4MPEG2 W2 H1 F1250000:20829 Ip A1:1 C444 XCOLORRANGE=LIMITED\n"
                        + "FRAME\n\353\353\200\200\200\200".repeat(2));
    }
}
