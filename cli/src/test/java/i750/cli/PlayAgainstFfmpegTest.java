package i750.cli;

import static i750.testing.AviWriter.chunk;
import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.AviWriter;
import i750.testing.Peers;
import i750.testing.RandomFrames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("peer")
class PlayAgainstFfmpegTest {
    @TempDir
    Path folder;

    private byte[] ffmpeg(Path input, String options) throws Exception {
        Path output = folder.resolve("ffmpeg.out");
        Object[] start = {"ffmpeg", "-v", "error", "-y", "-i", input};
        Peers.run(Stream.of(start, options.split(" ", -1), new Object[] {output})
                .flatMap(Arrays::stream)
                .toArray());
        return Files.readAllBytes(output);
    }

    private void assertSamePictures(Path clip, int width, int height) throws Exception {
        byte[] planes = ffmpeg(clip, "-an -vsync passthrough -f rawvideo -pix_fmt yuv410p");
        StringBuilder wanted = new StringBuilder();
        for (int at = 0, frame = 0; at < planes.length; frame++) {
            wanted.append(frame);
            for (int length : new int[] {width * height, width * height / 16, width * height / 16}) {
                CRC32 crc = new CRC32();
                crc.update(planes, at, length);
                wanted.append(String.format(Locale.ROOT, " %08x", crc.getValue()));
                at += length;
            }
            wanted.append('\n');
        }
        assertThat(planes).isNotEmpty();
        assertThat(Cli.run("play", clip, "--crc")).isEqualTo(new Cli(0, wanted.toString(), ""));
    }

    @ParameterizedTest
    @CsvSource({"mandelbrot-256x240, 256, 240", "overshoot-160x120, 160, 120", "testsrc-160x120, 160, 120"})
    void theSampleClips(String name, int width, int height) throws Exception {
        assertSamePictures(PlayTest.CLIPS.resolve(name + ".avi"), width, height);
    }

    @ParameterizedTest
    @CsvSource({"8, 4, 200", "16, 8, 100", "24, 12, 60", "72, 20, 40", "328, 204, 12", "632, 476, 4", "640, 480, 8"})
    void randomValidStreams(int width, int height, int frames) throws Exception {
        Random random = new Random(width);
        ByteArrayOutputStream movie = new ByteArrayOutputStream();
        for (int i = 0; i < frames; i++) {
            byte[] frame = RandomFrames.frame(random, width, height, i == 0 || random.nextInt(3) == 0);
            movie.writeBytes(chunk("00dc", Arrays.copyOf(frame, frame.length + 4 + random.nextInt(4))));
        }
        assertSamePictures(
                write(AviWriter.file(AviWriter.video("RT21", width, height, 60), movie.toByteArray())), width, height);
    }

    private Path write(byte[] avi) throws IOException {
        return Files.write(folder.resolve("clip.avi"), avi);
    }

    @Test
    void theRecordingsHaveTheClipsSoundAndPicturesInStep() throws Exception {
        Path clip = PlayTest.CLIPS.resolve("testsrc-160x120.avi");
        Path sound = folder.resolve("sound.wav");
        Path video = folder.resolve("video.y4m");
        assertThat(Cli.run("play", clip, "--audio", sound, "--video", video)).isEqualTo(new Cli(0, "", ""));

        byte[] wanted = ffmpeg(clip, "-vn -f s16le");
        byte[] heard = ffmpeg(sound, "-f s16le");
        int aFrame = 4 * 22050 / 15;
        assertThat(IntStream.range(0, Math.min(aFrame, heard.length - wanted.length + 1)))
                .anyMatch(lag -> Arrays.equals(wanted, 0, wanted.length, heard, lag, lag + wanted.length));
        assertThat(heard.length).isLessThan(wanted.length + aFrame);

        int size = 3 * 160 * 120;
        byte[] frames = ffmpeg(clip, "-an -f rawvideo -pix_fmt rgb24");
        byte[] fields = ffmpeg(video, "-f rawvideo -pix_fmt rgb24");
        assertThat(fields.length / size).isBetween(119, 121);
        for (int field = 0; field < 119; field++) {
            int start = field * size;
            IntToDoubleFunction distance = frame -> IntStream.range(0, size / 7)
                    .map(i -> Math.abs((frames[frame * size + 7 * i] & 0xFF) - (fields[start + 7 * i] & 0xFF)))
                    .average()
                    .orElseThrow();
            assertThat(IntStream.range(0, 30).boxed().min(Comparator.comparingDouble(distance::applyAsDouble)))
                    .as("the frame that is most like field %d", field)
                    .contains(field / 4);
            assertThat(distance.applyAsDouble(field / 4)).isLessThan(16);
        }
    }
}
