package i750.cli;

import static i750.testing.AviWriter.chunk;
import static i750.testing.AviWriter.file;
import static i750.testing.AviWriter.join;
import static i750.testing.AviWriter.list;
import static i750.testing.AviWriter.sound;
import static i750.testing.AviWriter.unpadded;
import static i750.testing.AviWriter.video;
import static org.assertj.core.api.Assertions.assertThat;

import i750.media.WavReader;
import i750.testing.RandomFrames;
import i750.toolchain.play.ClipScript;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlayTest {
    static final Path CLIPS = Cli.ROOT.resolve("samples/indeo2");

    private static final byte[] VIDEO = video("RT21", 16, 8, 30);

    @TempDir
    Path folder;

    private final Random random = new Random(21);
    private final List<byte[]> frames = List.of(frame(true), frame(false), frame(false), frame(true), frame(false));

    private byte[] frame(boolean key) {
        byte[] frame = RandomFrames.frame(random, 16, 8, key);
        return Arrays.copyOf(frame, frame.length | 1);
    }

    private byte[] each(Function<byte[], byte[]> wrap) {
        return join(frames.stream().map(wrap).toArray(byte[][]::new));
    }

    private byte[] plain() {
        return file(VIDEO, each(frame -> chunk("00dc", frame)));
    }

    private Cli play(byte[] avi) throws IOException {
        return Cli.run("play", Files.write(folder.resolve("clip.avi"), avi), "--crc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mandelbrot-256x240", "overshoot-160x120", "testsrc-160x120"})
    void everyFrameOfEveryClipIsExact(String name) throws IOException {
        Cli call = Cli.run("play", CLIPS.resolve(name + ".avi"), "--crc");
        assertThat(call.err()).isEmpty();
        assertThat(call.out().lines())
                .containsExactlyElementsOf(Files.readAllLines(CLIPS.resolve(name + ".crc")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
    }

    @Test
    void thePlanesOfAJpegAreWrittenAtItsOwnSubsampling() throws IOException {
        Path planes = folder.resolve("planes.y4m");
        Cli call = Cli.run("play", CLIPS.resolveSibling("jpeg/clouds-640x480.jpg"), "--planes", planes, "--stats");
        assertThat(call.err()).isEmpty();
        assertThat(call.out()).containsPattern("PB cycles a frame +\\d{7} ");
        String[] parts = Files.readString(planes, StandardCharsets.ISO_8859_1).split("\nFRAME\n", 2);
        assertThat(parts[0]).contains(" W640 H480 ", " C420jpeg", "XCOLORRANGE=FULL");
        assertThat(parts[1].length()).isEqualTo(640 * 480 * 3 / 2);
    }

    /** As FFmpeg writes it with a time base of 1/1000: each frame, then empty chunks up to the next. */
    @Test
    void aPaddedClipPlaysAtItsOwnSpeed() throws IOException {
        byte[] padding =
                join(Collections.nCopies(99, chunk("00dc", new byte[0])).toArray(byte[][]::new));
        Path clip = Files.write(
                folder.resolve("padded.avi"),
                file(video("RT21", 16, 8, 1000), each(frame -> join(chunk("00dc", frame), padding))));

        Cli call = Cli.run("play", clip, "--stats", "--audio", folder.resolve("time.wav"));

        call.passedInSilence();
        assertThat(call.out()).contains("5 of 16x8, 0 late", "at 10.00 frames a second");
        assertThat(WavReader.open(folder.resolve("time.wav")).frames()).isBetween(22_050L, 22_150L);
        assertThat(ClipScript.of(clip).lines().filter(line -> line.endsWith("fields")))
                .hasSize(5)
                .containsOnly("run 6 fields");
    }

    @Test
    void filesAsTheyAreFoundGiveTheSamePictures() throws IOException {
        byte[] wrongLengths = plain();
        wrongLengths[4] = 1;
        Arrays.fill(
                wrongLengths,
                wrongLengths.length - each(frame -> chunk("00dc", frame)).length - 8,
                wrongLengths.length - each(frame -> chunk("00dc", frame)).length - 4,
                (byte) 0);
        byte[] noise = new byte[735];
        List<byte[]> files = List.of(
                wrongLengths,
                join(plain(), chunk("idx1", each(frame -> chunk("00dc", new byte[8])))),
                join(plain(), new byte[5000]),
                file(VIDEO, each(frame -> list("rec ", chunk("JUNK", new byte[3]), chunk("00db", frame)))),
                file(VIDEO, each(frame -> join(chunk("00dc", frame), chunk("00dc", new byte[0])))),
                file(VIDEO, each(frame -> unpadded("00dc", frame))),
                file(VIDEO, each(frame -> join(new byte[7], chunk("00dc", frame)))),
                file(
                        join(sound(1, 22050, 8, 1), VIDEO),
                        each(frame -> join(chunk("00wb", noise), chunk("01dc", frame)))),
                file(
                        join(VIDEO, sound(1, 44100, 16, 2)),
                        join(each(frame -> chunk("00dc", frame)), chunk("01wb", new byte[700_001]))));
        String wanted = play(plain()).out();
        assertThat(wanted.lines()).hasSize(5);
        for (byte[] avi : files) {
            assertThat(play(avi)).as("file %d", files.indexOf(avi)).isEqualTo(new Cli(0, wanted, ""));
        }
    }

    @Test
    void aFileThatIsCutOffPlaysAsFarAsItGoes() throws IOException {
        Cli call = play(Arrays.copyOf(plain(), plain().length - 20));
        assertThat(call.out().lines())
                .containsExactlyElementsOf(play(plain()).out().lines().limit(4).toList());
        assertThat(call.err()).contains("warning: the file is cut off");
        assertThat(call.exit()).isZero();
    }

    @Test
    void aMalformedFrameIsNamedAndPlayingResumesAtTheNextKeyFrame() throws IOException {
        List<String> good = play(plain()).out().lines().toList();
        byte[] badTable = frames.get(1).clone();
        badTable[34] = 16;
        List<List<Object>> faults = List.of(
                List.of(new byte[48], "no more than a header"),
                List.of(badTable, "a table that does not exist"),
                List.of(Arrays.copyOf(frames.get(1), 52), "ends before its picture does"),
                List.of(Arrays.copyOf(new RandomFrames().add(143).bytes(false, 0), 200), "a code that means nothing"),
                List.of(Arrays.copyOf(new RandomFrames().add(28).bytes(true, 0), 200), "passes the end of its row"));
        for (List<Object> fault : faults) {
            Cli call = play(file(
                    VIDEO,
                    each(frame -> chunk("00dc", Arrays.equals(frame, frames.get(1)) ? (byte[]) fault.get(0) : frame))));
            assertThat(call.err())
                    .contains("frame 1 is malformed", (String) fault.get(1))
                    .hasLineCount(1);
            assertThat(call.out().lines()).containsExactly(good.get(0), good.get(3), good.get(4));
            assertThat(call.exit()).isEqualTo(1);
        }
    }

    @Test
    void damageAnywhereInAFileGivesAMessageAtWorst() throws IOException {
        for (int i = 0; i < 60; i++) {
            byte[] avi = file(
                    join(VIDEO, sound(1, 8000, 8, 1)), each(frame -> join(chunk("00dc", frame), chunk("01wb", frame))));
            for (int hits = 0; hits < 6; hits++) {
                avi[random.nextInt(avi.length)] = (byte) random.nextInt();
            }
            Cli call = play(avi);
            assertThat(call.err()).doesNotContain("Exception");
            assertThat(call.exit()).isEqualTo(call.err().contains("error:") ? 1 : 0);
        }
    }

    @Test
    void aSlowDriveMakesFramesLateButNotWrong() {
        Path clip = CLIPS.resolve("mandelbrot-256x240.avi");
        Cli slow = Cli.run("play", clip, "--crc", "--drive-speed", 75);
        assertThat(slow.err()).contains("frames came late");
        assertThat(slow.out()).isEqualTo(Cli.run("play", clip, "--crc").out());
    }
}
