package i750.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;

import i750.media.Picture;
import i750.media.Pictures;
import i750.media.Planes;
import i750.testing.Golden;
import i750.testing.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        assertThat(ScriptRunner.transcript(folder, script)).isEmpty();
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
        assertThat(Peers.meanError(bytes("ours"), theirs)).isLessThan(2);
    }

    @Test
    void microcodeReadsAFileFromARealDisc() throws IOException {
        byte[] content = new byte[50_001];
        new Random(2).nextBytes(content);
        Files.write(folder.resolve("noise.bin"), content);
        Peers.runIn(folder, "genisoimage", "-quiet", "-J", "-R", "-o", "disc.iso", "noise.bin");
        Files.copy(Golden.ROOT.resolve("samples/cdrom/cdrom.uc"), folder.resolve("cdrom.uc"));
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

    @Test
    void ffmpegSeesTheSavedFrameInTheRecordingEvenIfItIsCutOff() throws IOException {
        Peers.need("ffmpeg");
        assertThat(ScriptRunner.ofSample("clut-animation", folder)).isEmpty();
        Path video = folder.resolve("clut-animation.y4m");
        assertThat(Peers.run("ffprobe", "-hide_banner", video)).contains("256x240", "60.01 fps");
        Picture saved = Pictures.read(folder.resolve("clut-animation.png"));
        byte[] last = saved.rgbBytes();
        assertThat(decode(folder.resolve("clut-animation.png"))).isEqualTo(last);
        byte[] frames = decode(video);
        assertThat(frames).hasSize(30 * last.length);
        assertThat(IntStream.range(0, last.length)
                        .map(i -> Math.abs((frames[29 * last.length + i] & 0xFF) - (last[i] & 0xFF)))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(2);

        Files.write(video, Arrays.copyOf(Files.readAllBytes(video), 7 * last.length / 2));
        assertThat(decode(video)).isEqualTo(Arrays.copyOf(frames, 3 * last.length));
    }

    private byte[] decode(Path file) throws IOException {
        Path raw = folder.resolve("frames.rgb");
        Peers.run("ffmpeg", "-v", "error", "-y", "-i", file, "-f", "rawvideo", "-pix_fmt", "rgb24", raw);
        return Files.readAllBytes(raw);
    }
}
