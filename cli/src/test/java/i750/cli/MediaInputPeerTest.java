package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import i750.media.Channel;
import i750.media.Footage;
import i750.media.Pictures;
import i750.media.Planes;
import i750.testing.Peers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FFmpeg makes the pictures and clips and says what is in them, and genisoimage makes the disc. */
@Tag("peer")
class MediaInputPeerTest {
    @TempDir
    Path folder;

    private void ffmpeg(String arguments) {
        Peers.need("ffmpeg");
        Peers.runIn(folder, "sh", "-c", "ffmpeg -v error " + arguments);
    }

    private byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }

    private void passes(String script) throws IOException {
        Cli.runScript(folder, script).passedInSilence();
    }

    private static double meanError(byte[] ours, byte[] theirs) {
        assertThat(ours).hasSameSizeAs(theirs);
        return IntStream.range(0, ours.length)
                .map(i -> Math.abs((ours[i] & 0xFF) - (theirs[i] & 0xFF)))
                .average()
                .orElseThrow();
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
            byte[] packed = bytes(name + ".raw");
            byte[] planar = new byte[packed.length];
            for (int i = 0; i < packed.length; i++) {
                planar[i % 3 * (packed.length / 3) + i / 3] = packed[i];
            }
            byte[] ours = Planes.RGB.split(Pictures.read(folder.resolve(name + "." + extension)));
            assertThat(meanError(ours, planar)).as(name).isLessThanOrEqualTo(tolerance);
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
        assertThat(meanError(ours.toByteArray(), bytes("clip.raw"))).isLessThanOrEqualTo(tolerance);
    }

    @Test
    void aClipReachesVramFrameByFrame() throws IOException {
        ffmpeg("-f lavfi -i testsrc2=256x240:rate=30000/1001 -frames:v 3 -pix_fmt yuv420p clip.y4m");
        ffmpeg("-i clip.y4m -vf extractplanes=y -c:v rawvideo -f image2 y%d.raw");
        passes("camera clip.y4m\ncapture mode 256x240 yvu9\n"
                + IntStream.rangeClosed(1, 3)
                        .mapToObj(frame -> "run 2 camera fields\nsave vram 0 (256 * 240) ours" + frame + "\n")
                        .collect(Collectors.joining()));
        for (int frame = 1; frame <= 3; frame++) {
            assertThat(bytes("ours" + frame)).isEqualTo(bytes("y" + frame + ".raw"));
        }
    }

    @Test
    void aPhonesPhotographIsScaledAsFfmpegScalesIt() throws IOException {
        ffmpeg("-f lavfi -i smptebars=4032x3024 -frames:v 1 photo.jpg");
        ffmpeg("-i photo.jpg -vf scale=512:480:flags=area,format=rgb24 small.png");
        passes("camera photo.jpg\ncapture mode 512x480 rgb24\nrun until captured\nsave vram 0 (512 * 480 * 3) ours");
        byte[] theirs = Planes.RGB.split(Pictures.read(folder.resolve("small.png")));
        assertThat(meanError(bytes("ours"), theirs)).isLessThan(2);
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

    @Test
    void microcodeReadsAFileFromARealDisc() throws IOException {
        byte[] content = new byte[50_001];
        new Random(2).nextBytes(content);
        Files.write(folder.resolve("noise.bin"), content);
        Peers.runIn(folder, "genisoimage", "-quiet", "-J", "-R", "-o", "disc.iso", "noise.bin");
        Files.copy(Cli.ROOT.resolve("samples/cdrom/cdrom.uc"), folder.resolve("cdrom.uc"));
        passes("""
                load cdrom.uc
                cdrom disc.iso speed 600
                run
                expect status=0 size=50001
                save vram FILE 50001 found
                cdrom read 0 200 at 0
                save vram 0 (200 * 2048) whole
                """);
        assertThat(bytes("found")).isEqualTo(content);
        assertThat(bytes("disc.iso")).startsWith(bytes("whole"));
    }
}
