package i750.toolchain.play;

import static i750.testing.AviWriter.chunk;
import static i750.testing.AviWriter.file;
import static i750.testing.AviWriter.join;
import static i750.testing.AviWriter.video;
import static i750.toolchain.play.JpegFiles.FRAME;
import static i750.toolchain.play.JpegFiles.HUFFMAN;
import static i750.toolchain.play.JpegFiles.SCAN;
import static i750.toolchain.play.JpegFiles.after;
import static i750.toolchain.play.JpegFiles.find;
import static i750.toolchain.play.JpegFiles.jpeg;
import static i750.toolchain.play.JpegFiles.picture;
import static i750.toolchain.play.JpegFiles.spliced;
import static java.awt.image.BufferedImage.TYPE_BYTE_GRAY;
import static java.awt.image.BufferedImage.TYPE_INT_RGB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.InputException;
import i750.media.Picture;
import i750.media.Pictures;
import i750.media.avi.Chunk;
import i750.media.avi.Clip;
import i750.media.avi.ClipReader;
import i750.media.jpeg.JpegFault;
import i750.media.jpeg.JpegPicture;
import i750.media.jpeg.JpegReader;
import i750.simulator.board.Board;
import i750.testing.Golden;
import i750.toolchain.run.ScriptRunner;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JpegTest {
    private static final Path SAMPLE = Golden.ROOT.resolve("samples/jpeg");
    private static final Path CLOUDS = SAMPLE.resolve("clouds-640x480.jpg");

    @TempDir
    Path folder;

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("picture.jpg"), bytes);
    }

    private static byte[] small() throws IOException {
        return jpeg(picture(40, 24, TYPE_INT_RGB, 63));
    }

    @Test
    void theSamplePictureTakesUnderEightMillionCycles() {
        Played played = Played.of(CLOUDS);
        assertThat(played.faults()).isEmpty();
        assertThat(played.statistics().cyclesASample() * 640 * 480 * 3 / 2).isBetween(1e6, 8e6);
    }

    @Test
    void theSamplesTablesAreThePlayers() throws IOException, JpegFault {
        JpegPicture picture = JpegReader.read(Files.readAllBytes(CLOUDS));
        JpegLayout layout = new JpegLayout(ClipReader.read(CLOUDS), picture.frame());
        Golden.holds(SAMPLE.resolve("levels.bin"), JpegTables.levels());
        Golden.holds(
                SAMPLE.resolve("clouds-tables.bin"),
                new ScanOrders(layout, picture.scans().get(0), 0).tables());
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "9, 17", "100, 60"})
    void greyIsWhatImageIoMakesOfIt(int width, int height) throws IOException {
        Path file = write(jpeg(picture(width, height, TYPE_BYTE_GRAY, 127)));
        Played.of(file)
                .assertNear(((DataBufferByte)
                                ImageIO.read(file.toFile()).getRaster().getDataBuffer())
                        .getData());
    }

    @ParameterizedTest
    @CsvSource({
        "61, 45, 1, 1",
        "61, 45, 2, 1",
        "61, 45, 3, 1",
        "61, 45, 4, 1",
        "61, 45, 5, 1",
        "61, 45, 6, 1",
        "61, 45, 7, 1",
        "61, 45, 8, 1",
        "128, 40, 1, 1",
        "641, 47, 1, 1",
        "50, 700, 6, 1",
        "1000, 50, 1, 2",
        "1000, 50, 8, 2"
    })
    void theScreenShowsItUprightAndAsLargeAsFits(int width, int height, int orientation, int reduction)
            throws IOException {
        Path file = write(JpegFiles.withExif(jpeg(picture(width, height, TYPE_INT_RGB, 0)), orientation));
        Picture wanted = Pictures.read(file);
        Played played = Played.of(file);
        Picture shown = played.board().db.frame().stretched(219);
        assertThat(played.faults()).isEmpty();
        assertThat(shown.width()).isEqualTo(wanted.width() / reduction);
        assertThat(shown.height() - wanted.height() / reduction).isBetween(0, 1);
        int largest = 0;
        for (int y = 0; y < shown.height(); y++) {
            for (int x = 0; x < shown.width(); x++) {
                int pixel = wanted.pixel(x * reduction, Math.min(y * reduction, wanted.height() - 1));
                for (int shift = 0; shift < 24; shift += 8) {
                    largest = Math.max(largest, Math.abs((pixel >> shift & 255) - (shown.pixel(x, y) >> shift & 255)));
                }
            }
        }
        assertThat(largest).isLessThan(24);
    }

    @Test
    void whatEncodersAddOrLeaveOutChangesNothing() throws IOException {
        byte[] plain = small();
        byte[] wanted = Played.of(write(plain)).samples();
        int scan = find(plain, SCAN);
        int end = plain.length - 2;
        byte[] fill = {-1, -1, -1};
        for (byte[] variant : new byte[][] {
            JpegFiles.without(plain, HUFFMAN),
            JpegFiles.withExif(plain, 6),
            spliced(spliced(plain, end, end, fill), scan, scan, fill),
            spliced(plain, end, end, new byte[20]),
            Arrays.copyOf(plain, end),
            join(plain, plain)
        }) {
            Played played = Played.of(write(variant));
            assertThat(played.faults()).isEmpty();
            assertThat(played.samples()).isEqualTo(wanted);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | C2       | progressive JPEG      | jpegtran
            1 | C9       | arithmetic-coded JPEG | jpegtran
            1 | C3       | lossless JPEG         | ffmpeg
            4 | 0C       | 12-bit JPEG           | ffmpeg
            9 | 04       | CMYK JPEG             | ffmpeg
            5 | 0BB80FA0 | at 4000x3000 it needs | ffmpeg
            """)
    void otherKindsAreRefusedByName(int offset, String hex, String name, String command) throws IOException {
        byte[] bytes = HexFormat.of().parseHex(hex);
        int at = find(small(), FRAME) + offset;
        Path file = write(spliced(small(), at, at + bytes.length, bytes));
        assertThatThrownBy(() -> Played.of(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, "`" + command + " ");
    }

    @Test
    void aPictureThatIsCutOffIsShownAsFarAsItGoes() throws IOException {
        byte[] whole = small();
        byte[] wanted = Played.of(write(whole)).samples();
        Played played = Played.of(write(Arrays.copyOf(whole, whole.length - 20)));
        assertThat(played.faults())
                .containsExactly("the picture is damaged: its data ends too soon, at byte " + (whole.length - 20)
                        + ", in unit 6 of 6");
        assertThat(Arrays.mismatch(played.samples(), wanted)).isGreaterThan(40 * 16);
    }

    @Test
    void whateverTheDamageItEndsAndWritesOnlyItsBuffer() throws IOException {
        Random random = new Random(19);
        byte[] plain = small();
        Clip clip = ClipReader.read(write(plain));
        JpegLayout layout = new JpegLayout(clip, clip.video().jpeg());
        byte[] whole = JpegFiles.withExif(plain, 1);
        int scan = find(whole, SCAN);
        byte[] restarting = spliced(whole, scan, scan, HexFormat.of().parseHex("FFDD00040006"));
        byte[][] file = new byte[1][];
        int[] slices = {0};
        Board board = new Board();
        JpegDecoder decoder = new JpegDecoder(
                board,
                (at, length) -> file[0],
                layout,
                () -> assertThat(slices[0]++).isLessThan(20));
        board.reports.listen(report -> assertThat(report.text()).isNull());
        Set<String> faults = new HashSet<>();
        for (int round = 0; round < 600; round++) {
            file[0] = restarting.clone();
            file[0][scan + 5] = (byte) (round % 7 == 0 ? random.nextInt(6) : 6);
            int first = round % 2 == 0 ? 2 : after(restarting, scan + 6);
            for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
                file[0][random.nextInt(first, restarting.length)] =
                        (byte) (random.nextInt(4) == 0 ? -1 : random.nextInt());
            }
            slices[0] = 0;
            decoder.decode(new Chunk("", 0, file[0].length, false), 0, 0)
                    .fault()
                    .ifPresent(fault -> faults.add(fault.replaceFirst(", at byte.*", "")));
        }
        assertThat(faults)
                .contains(
                        "it has a code that means nothing, or that passes the end of its block",
                        "its data ends too soon",
                        "it has data left over");
        int used = layout.data() + restarting.length;
        assertThat(board.readBytes(used, JpegTables.LEVELS - used)).isEqualTo(new byte[JpegTables.LEVELS - used]);
        assertThat(board.readBytes(JpegTables.LEVELS, JpegTables.PAGE_BYTES)).isEqualTo(JpegTables.levels());
    }

    @Test
    void aClipGoesOnAfterAFrameThatIsDamagedOrOfAnotherSize() throws IOException {
        byte[] good = small();
        byte[] still = Played.of(write(good)).samples();
        byte[] movie = join(
                chunk("00dc", good),
                chunk("00dc", Arrays.copyOf(good, good.length - 20)),
                chunk("00dc", jpeg(picture(48, 24, TYPE_INT_RGB, 0))),
                chunk("00dc", JpegFiles.without(good, HUFFMAN)));
        Played played = Played.of(write(file(video("MJPG", 40, 24, 30), movie)));
        assertThat(played.samples()).isEqualTo(join(still, still));
        assertThat(played.faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("frame 1 is malformed: its data ends too soon"),
                        fault -> assertThat(fault).startsWith("frame 2 is malformed: its size or subsampling"));
    }

    @Test
    void theScriptForDebuggersShowsWhatThePlayerDoes() throws IOException {
        Path file = write(JpegFiles.withExif(small(), 6));
        Files.write(
                folder.resolve("shown.png"),
                Pictures.png(Played.of(file).board().db.frame()));
        assertThat(ScriptRunner.transcript(folder, ClipScript.of(file) + "expect frame picture shown.png\n"))
                .isEmpty();
    }
}
