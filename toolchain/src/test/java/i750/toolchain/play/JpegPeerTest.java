package i750.toolchain.play;

import static java.awt.image.BufferedImage.TYPE_INT_RGB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.InputException;
import i750.testing.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from cjpeg and FFmpeg, against FFmpeg's decoder. */
@Tag("peer")
class JpegPeerTest {
    @TempDir
    Path folder;

    private void run(String command) {
        Peers.runIn(folder, (Object[]) command.split(" +", -1));
    }

    private Path cjpeg(int width, int height, int noise, String options) throws IOException {
        ImageIO.write(
                JpegFiles.picture(width, height, TYPE_INT_RGB, noise),
                "bmp",
                folder.resolve("in.bmp").toFile());
        Files.writeString(folder.resolve("each"), "0; 1; 2;");
        Files.writeString(folder.resolve("two"), "0; 1 2;");
        run("cjpeg " + options + " -outfile IN.jpg in.bmp");
        return folder.resolve("IN.jpg");
    }

    private void assertNearFfmpeg(Path file) throws IOException {
        run("ffmpeg -v error -y -i " + file.getFileName() + " -an -f rawvideo planes");
        Played.of(file).assertNear(Files.readAllBytes(folder.resolve("planes")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
              1 |  1 |  63 | -sample 2x2
             97 | 65 | 255 | -sample 1x1 -quality 95
             97 | 65 | 255 | -sample 2x2 -quality 100 -optimize
             97 | 65 | 255 | -sample 1x1 -quality 3
             97 | 65 |   0 | -sample 2x1 -quality 30 -optimize
             97 | 65 |  63 | -sample 1x2 -restart 1B
             97 | 65 |  63 | -sample 4x1 -restart 1
             97 | 65 |  63 | -sample 2x2 -grayscale
             97 | 65 |  63 | -sample 2x2 -scans each -optimize -restart 5B
             33 | 17 |  63 | -sample 2x1 -scans two
           1401 | 801 |  3 | -sample 2x2
           """)
    void picturesFromCjpeg(int width, int height, int noise, String options) throws IOException {
        assertNearFfmpeg(cjpeg(width, height, noise, options));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yuvj420p -huffman optimal", "yuvj422p -huffman default", "yuvj444p"})
    void clipsFromFfmpeg(String options) throws IOException {
        run("ffmpeg -v error -f lavfi -i testsrc2=s=90x50:r=10:d=0.5 -f lavfi -i sine=d=0.5 -c:a pcm_s16le -c:v mjpeg"
                + " -pix_fmt " + options + " clip.avi");
        assertNearFfmpeg(folder.resolve("clip.avi"));
    }

    @Test
    void aRestartOutOfOrderIsNamed() throws IOException {
        Path file = cjpeg(48, 16, 63, "-restart 1B");
        byte[] bytes = Files.readAllBytes(file);
        int at = JpegFiles.find(bytes, JpegFiles.SCAN);
        while (bytes[at - 1] != (byte) 0xFF || bytes[at] != (byte) 0xD1) {
            at++;
        }
        bytes[at]++;
        assertThat(Played.of(Files.write(file, bytes)).faults())
                .containsExactly("the picture is damaged: a restart marker is missing or out of order, at byte "
                        + (at + 1) + ", in unit 3 of 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-progressive", "-arithmetic"})
    void theCommandInARefusalMakesAFileThatPlays(String option) throws IOException {
        Path file = cjpeg(33, 17, 63, option);
        assertThatThrownBy(() -> Played.of(file))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> run(refusal.getMessage().split("`", -1)[1]));
        assertNearFfmpeg(folder.resolve("OUT.jpg"));
    }
}
