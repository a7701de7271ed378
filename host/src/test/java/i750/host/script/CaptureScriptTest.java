package i750.host.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script commands for the camera, capture and the drive. */
class CaptureScriptTest {
    @TempDir
    Path folder;

    /** In {@code lines} a slash between spaces ends a line. The clip is one pixel: Y = 0x51, U = 0x5A, V = 0x7A. */
    private String run(String lines) throws IOException {
        Files.writeString(folder.resolve("c.y4m"), "YUV4MPEG2 W1 H1 C444\nFRAME\nQZz");
        Files.writeString(folder.resolve("d.iso"), "a".repeat(2048) + "bc");
        Files.writeString(folder.resolve("empty"), "");
        return ScriptRig.transcript(folder, lines.replace(" / ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            camera c.y4m / capture mode 16x60 yvu9 / run 1 camera field / expect vram 959 bytes 517A7A7A7A000000005A
            camera c.y4m / CAPTURE MODE 16X60 YVU12 VU=0x2000 at=0x1000 / run 1 camera field / expect vram 0x2000 bytes 7A
            camera c.y4m / capture mode 16x576 yvu24 / run until captured / expect vram 9215 bytes 517A
            camera c.y4m / capture mode 16x60 y8 once / run until captured / expect cycles=834167
            camera c.y4m / capture mode 16x60 y8 / run until vscga int / expect read16 SCSI_STATUS 0x4000 / expect vscga int 0
            camera c.y4m / capture mode 16x60 y8 / capture off / run 40 ms / expect vram 0 bytes 00
            camera c.y4m / capture mode 256x240 yvu9 / db mode 256x240 yvu9 / run 3 fields / expect frame pixel 9 9 0x395200
            camera c.y4m / capture mode 16x60 yvu9 / run 1 camera field / expect vram 1199 bytes 008080808080808080808080808080808000
            cdrom d.iso speed 2 / cdrom read 0 2 at 2 / expect vram 2049 bytes 61626300 / expect cycles=50000000
            """)
    void passes(String lines) throws IOException {
        assertThat(run(lines)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            camera none.png                     | none.png: cannot read the file: no such file
            camera d.iso                        | this is not a PNG, JPEG or Y4M file; convert it with: ffmpeg
            camera .                            | this is a folder
            cdrom empty                         | the file is empty
            capture mode 100x240 y8             | the width is a multiple of 16
            capture mode 256x240 y8 at=0x80     | must be a multiple of 256
            capture mode 256x240 y8 vu=0        | nothing through the VU pointers
            capture mode 256x240 y8 pitch=4     | expected at=ADDR or vu=ADDR
            capture mode 256x240 y8 at=0x1FF000 | pass the end of VRAM
            run 1 camera field                  | capture is stopped
            cdrom read 0 1 at 0                 | there is no disc in the drive
            cdrom d.iso / cdrom read 1 2 at 0   | past the end of the disc
            """)
    void fails(String lines, String message) throws IOException {
        String call = run(lines);
        assertThat(call).contains("s.host:", message).containsOnlyOnce("error:");
    }
}
