package i750.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import i750.testing.Peers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FFmpeg makes the pictures and clips, and says what is in them. */
@Tag("peer")
class FfmpegPeerTest {
    @TempDir
    Path folder;

    private void ffmpeg(String arguments) {
        Peers.need("ffmpeg");
        Peers.runIn(folder, "sh", "-c", "ffmpeg -v error " + arguments);
    }

    /** The two JPEG decoders interpolate chroma differently, and the two programs round 16 bits differently. */
    @ParameterizedTest
    @CsvSource({
        "png, monob gray pal8 rgb24 ya8 rgba, 0",
        "png, gray16be ya16be rgb48be rgba64be, 1",
        "jpg, yuvj444p, 1",
        "jpg, yuvj420p yuvj422p, 6"
    })
    void readsEveryKindOfPicture(String extension, String formats, double tolerance) throws IOException {
        List<String> names = List.of(formats.split(" ", -1));
        ffmpeg("-f lavfi -i testsrc=161x121 "
                + names.stream()
                        .map(name -> "-frames:v 1 -pix_fmt " + name + " " + name + "." + extension)
                        .collect(Collectors.joining(" ")));
        for (String name : names) {
            ffmpeg("-i " + name + "." + extension + " -pix_fmt rgb24 -f rawvideo " + name + ".raw");
            byte[] packed = Files.readAllBytes(folder.resolve(name + ".raw"));
            byte[] planar = new byte[packed.length];
            for (int i = 0; i < packed.length; i++) {
                planar[i % 3 * (packed.length / 3) + i / 3] = packed[i];
            }
            byte[] ours = Planes.RGB.split(Pictures.read(folder.resolve(name + "." + extension)));
            assertThat(Peers.meanError(ours, planar)).as(name).isLessThanOrEqualTo(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "yuv420p, yuv420p, 0",
        "yuv422p, yuv422p, 0",
        "yuv444p, yuv444p, 0",
        "yuv411p, yuv411p, 0",
        "yuva444p, yuv444p, 0",
        "yuvj420p, yuv420p, 0.5",
        "gray, yuv444p, 0.5"
    })
    void readsEveryKindOfClip(String format, String limited, double tolerance) throws IOException {
        ffmpeg("-f lavfi -i testsrc=33x17 -frames:v 3 -strict -1 -pix_fmt " + format + " clip.y4m");
        ffmpeg("-i clip.y4m -vf scale=out_range=tv -pix_fmt " + limited + " -f rawvideo clip.raw");
        Footage clip = Footage.open(folder.resolve("clip.y4m"));
        ByteArrayOutputStream ours = new ByteArrayOutputStream();
        for (int frame = 0; frame < 3; frame++) {
            for (Channel channel : List.of(Channel.Y, Channel.U, Channel.V)) {
                byte[] samples = clip.plane(frame, channel).samples();
                for (int copies = samples.length == 1 ? 33 * 17 : 1; copies > 0; copies--) {
                    ours.writeBytes(samples);
                }
            }
        }
        assertThat(Peers.meanError(ours.toByteArray(), Files.readAllBytes(folder.resolve("clip.raw"))))
                .isLessThanOrEqualTo(tolerance);
    }

    @ParameterizedTest
    @CsvSource({
        "-strict -1 -pix_fmt yuv420p10le, it's deep.y4m, more than 8 bits, it's deep-converted.y4m",
        "-frames:v 1, a:b.bmp, a BMP picture, a:b.png",
        "-c:v mpeg4, phone.mp4, an MP4 or QuickTime clip, phone.y4m",
        "-frames:v 1 -c:v ljpeg -strict -1, lossless.jpg, lossless, lossless.png"
    })
    void theCommandInAMessageMakesAFileThatOpens(String options, String name, String cause, String made) {
        ffmpeg("-f lavfi -i testsrc=32x16:duration=0.2 " + options + " \"./" + name + "\"");
        String message = String.valueOf(catchThrowable(() -> Footage.open(folder.resolve(name))));
        assertThat(message).contains(cause);
        String command = message.substring(message.indexOf("ffmpeg -i")).strip();
        Peers.runIn(folder, "sh", "-c", command);
        assertThat(Footage.open(folder.resolve(made)).plane(0, Channel.Y).samples())
                .isNotEmpty();
    }
}
