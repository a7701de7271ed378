package i750.simulator.pcvideo;

import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.registers.Register;
import i750.media.Colours;
import i750.media.Picture;
import i750.media.Pictures;
import i750.simulator.board.Board;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.clock.Clock;
import i750.simulator.state.Checkpoint;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PcVideoTest {
    private static final int INDEX = 0xF60000;
    private static final int DATA = 0xF60001;
    private static final int BUFFER = 0x800000;
    private static final int FIELD = 417_084;
    private static final String ENABLED = "FF=03 06=18 30=06 ";
    private static final String HALF_SIZE_KEYED_WINDOW = "FF=03 21=0D 22=00 23=00 24=00 25=00 26=7F 27=02 28=DF 29=01"
            + " 2A=00 2B=00 2C=00 2D=20 2E=20 2F=20 30=06 41=94 42=00 43=71 44=00 45=D3 46=01 47=60 48=01 49=CE 4A=8F"
            + " 4B=11 4C=30 4D=00 4E=05 4F=F0 50=00 40=23 20=01";
    /** RGB, with the frame buffer's corner at the screen's. */
    private static final String ALIGNED = ENABLED + "21=10 4C=30 4A=DF 4B=10 ";

    private final Board board = new Board();
    private final List<String> reports = new ArrayList<>();
    private final Path folder;

    PcVideoTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @BeforeEach
    void listen() {
        board.reports.listen(report -> reports.add(report.text()));
    }

    private void write(String pairs) {
        for (String pair : pairs.strip().split(" ", -1)) {
            board.write(INDEX, 1, Integer.parseInt(pair.substring(0, 2), 16));
            board.write(DATA, 1, Integer.parseInt(pair.substring(3), 16));
        }
    }

    private int read(int index) {
        board.write(INDEX, 1, index);
        return board.read(DATA, 1);
    }

    private int word(int column, int row) {
        return board.read(BUFFER + 2048 * row + 2 * column, 2);
    }

    private void camera(int width, int height, IntBinaryOperator colour) {
        Picture picture = new Picture(width, height);
        Arrays.setAll(picture.pixels(), i -> colour.applyAsInt(i % width, i / width));
        try {
            board.camera.connect(Files.write(folder.resolve("camera.png"), Pictures.png(picture)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Connects a picture that 16-bit RGB acquires as {@code words}. */
    private void cameraOfWords(int height, IntBinaryOperator words) {
        camera(720, height, (x, y) -> {
            int word = words.applyAsInt(x, y);
            return (word & 0xF800) << 8 | (word & 0x7E0) << 5 | (word & 0x1F) << 3;
        });
    }

    private static int place(int x, int y) {
        return 0x8000 | (y & 0x7F) << 8 | (x & 0xFF);
    }

    private void vga(IntBinaryOperator value) throws IOException {
        BufferedImage image = new BufferedImage(640, 480, BufferedImage.TYPE_BYTE_GRAY);
        for (int i = 0; i < 640 * 480; i++) {
            image.getRaster().setSample(i % 640, i / 640, 0, value.applyAsInt(i % 640, i / 640));
        }
        ImageIO.write(image, "png", folder.resolve("vga.png").toFile());
        board.vga.connect(folder.resolve("vga.png"));
    }

    private void acquire(String pairs) {
        write(pairs);
        board.run(6 * FIELD);
        assertThat(read(0x20) & 1).isZero();
    }

    private Picture show(int fields) {
        long end = board.pcVideo.fields() + fields;
        while (board.pcVideo.fields() < end) {
            board.advance(Clock.NEVER, Long.MAX_VALUE, false);
        }
        return Objects.requireNonNull(board.pcVideo.frame());
    }

    private static int grey(int x, int y) {
        return (60 + (7 * x + 13 * y) % 190) * 0x010101;
    }

    private static int throughLuma(int grey) {
        return Colours.rgb(Colours.y(grey), 128, 128);
    }

    @Test
    void aHalfSizeWindowShowsWhereTheKeyMatches() throws IOException {
        camera(720, 480, PcVideoTest::grey);
        IntBinaryOperator values = (x, y) -> x == 200 ? 0x06 : y < 200 ? 0x05 : 0x35;
        vga(values);
        write(HALF_SIZE_KEYED_WINDOW);
        Picture screen = show(3);
        assertThat(screen.pixel(100, 80)).isEqualTo(throughLuma(grey(0, 0)));
        assertThat(screen.pixel(419, 319)).isEqualTo(throughLuma(grey(638, 478)));
        assertThat(screen.pixel(420, 319)).isEqualTo(0x353535);
        int[] wanted = new int[640 * 480];
        Arrays.setAll(wanted, i -> {
            int x = i % 640;
            int y = i / 640;
            boolean video = x >= 100 && x < 420 && y >= 80 && y < 320 && x != 200;
            return video ? throughLuma(grey(2 * (x - 100), 2 * (y - 80))) : values.applyAsInt(x, y) * 0x010101;
        });
        assertThat(Arrays.mismatch(screen.pixels(), wanted)).isEqualTo(-1);
        assertThat(board.pcVideo.addressOf(101, 81)).hasValue(0xF00802);
        assertThat(board.pcVideo.addressOf(200, 81)).isEmpty();
        assertThat(reports).isEmpty();
    }

    @Test
    void fortySixtyFourthsKeepsFiveOfEight() {
        cameraOfWords(480, (x, y) -> 0x8000 | x);
        acquire(ENABLED + "21=14 2D=28 20=03");
        assertThat(IntStream.range(0, 10).map(x -> word(x, 0) & 0x3FF))
                .containsExactly(0, 2, 4, 5, 7, 8, 10, 12, 13, 15);
        assertThat(List.of(word(449, 479), word(450, 479), word(0, 480))).containsExactly(0x8000 | 719, 0, 0);
    }

    @Test
    void nothingAnswersUntilItIsEnabled() {
        assertThat(List.of(read(0xFF), read(0), board.read(INDEX, 1))).containsOnly(0xFF);
        write("4E=12");
        assertThat(reports).singleElement().asString().contains("PCV_ENABLE");
        assertThat(board.clock.nextEvent()).isEqualTo(Clock.NEVER);
        write("FF=01");
        assertThat(List.of(read(0xFF), read(0), read(6), read(0x18), read(0x4E)))
                .containsExactly(0x10, 0xD6, 0x1F, 0x03, 0);
        board.write(INDEX, 2, 0x344E);
        assertThat(board.read(INDEX, 2)).isEqualTo(0x344E);
        assertThat(board.read(0xF00000, 2)).isEqualTo(0xFFFF);
    }

    @Test
    void theOtherChipsWinOverAFrameBufferInTheLastMegabyte() {
        write("FF=03");
        for (SimulatedChip unit : board.chips()) {
            for (Register register : unit.chip().registers()) {
                if (register.space() == Register.Space.BUS) {
                    write("06=1E");
                    board.write(register.address() - 0x100000, 1, 0xA7);
                    write("06=1F");
                    assertThat(board.bus.peek(register.address()))
                            .as(register.name())
                            .isNotEqualTo(0xA7);
                }
            }
        }
        board.write(0xF00000, 4, 0x12345678);
        assertThat(board.read(0xF00002, 1)).isEqualTo(0x34);
    }

    @Test
    void aCropIsInclusiveAndGoesToTheAcquisitionAddress() {
        cameraOfWords(480, PcVideoTest::place);
        acquire(ENABLED + "21=11 22=0A 24=05 26=13 28=08 2A=04 2B=08 20=03");
        assertThat(List.of(word(4, 2), word(13, 5))).containsExactly(place(10, 5), place(19, 8));
        assertThat(List.of(word(3, 2), word(4, 1), word(14, 5), word(13, 6))).containsOnly(0);
    }

    @Test
    void theOutsideOfTheCropCanBeTakenInstead() {
        cameraOfWords(480, PcVideoTest::place);
        acquire(ENABLED + "21=13 22=0A 24=05 26=13 28=08 20=03");
        assertThat(List.of(word(9, 5), word(20, 8), word(10, 9)))
                .containsExactly(place(9, 5), place(20, 8), place(10, 9));
        assertThat(List.of(word(10, 5), word(19, 8))).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource({
        "21=10 20=03, 0 1 2 3",
        "21=10 20=07, 0 - 2 -",
        "21=10 20=0F, - 1 - 3",
        "21=90 20=03, 1 0 3 2",
        "21=10 20=83, 0 1 2 3",
        "21=10 30=08 20=03, 4 5 6 7",
        "21=18 2E=30 2F=30 20=03, 0 2 3 4",
        "21=18 2E=16 2F=16 20=07, 0 - 6 -",
        "21=18 2E=16 2F=16 38=04 20=07, 0 2 6 8"
    })
    void eachModeFillsItsRowsFromItsLines(String mode, String lines) {
        cameraOfWords(480, PcVideoTest::place);
        acquire(ENABLED + mode);
        assertThat(IntStream.range(0, 4).mapToObj(row -> word(0, row) == 0 ? "-" : "" + (word(0, row) >> 8 & 0x7F)))
                .containsExactly(lines.split(" ", -1));
        assertThat(reports).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"00, 512, 24", "08, 512, -1", "10, 0, 24"})
    void addressesWrapUnlessTheyAreLimited(String control, int lineInRow0, int pixelInColumn0) {
        cameraOfWords(576, (x, y) -> 0x8000 | y << 5 | (x & 31));
        acquire(ENABLED + "21=10 2A=E8 2B=03 38=" + control + " 20=03");
        assertThat(word(1000, 0)).isEqualTo(0x8000 | lineInRow0 << 5);
        assertThat(word(0, 100)).isEqualTo(pixelInColumn0 < 0 ? 0 : 0x8000 | 100 << 5 | pixelInColumn0);
    }

    /** Pure red is Y 81, U 90 and V 240; as signed bytes U is 11 01 10 10 and V is 01 11 00 00. */
    @ParameterizedTest
    @CsvSource({
        "8, 21=00, D051 7051 8051 8051, FE0000",
        "6, 21=00, DF51 7F51 8F51 8F51, FE0000",
        "4, 21=00, DF51 7FFF 8F51 8FFF, FE0000",
        "8, 21=20, 5A51 F051 5A51 F051, FE0000",
        "8, 21=20 38=01, F051 5A51 F051 5A51, 0F3FFF",
        "8, 21=10, F800 F800 F800 F800, FF0000"
    })
    void eachFormatHasItsLayout(int chips, String format, String words, String shown) {
        camera(32, 32, (x, y) -> 0xFF0000);
        board.pcVideo.fit(chips);
        acquire(ALIGNED + format + " 40=04 20=03");
        assertThat(IntStream.range(0, 4).mapToObj(x -> word(x, 7)))
                .containsExactlyElementsOf(Arrays.stream(words.split(" ", -1))
                        .map(word -> Integer.parseInt(word, 16))
                        .toList());
        assertThat(show(1).pixel(5, 7)).isEqualTo(Integer.parseInt(shown, 16));
    }

    @Test
    void withFourVramsTwoPixelsShareTheirMeanLuma() {
        camera(720, 480, (x, y) -> x % 2 * 0xFFFFFF);
        board.pcVideo.fit(4);
        acquire(ALIGNED + "21=00 40=04 20=03");
        assertThat(Arrays.copyOf(show(1).pixels(), 4)).containsOnly(0x808080);
    }

    @Test
    void writeMasksProtectBitsFromTheHostAndFromVideo() {
        cameraOfWords(480, (x, y) -> 0xFFFF);
        write(ENABLED + "21=10 07=FE 08=0F");
        board.write(BUFFER, 2, 0x5000);
        write("01=10");
        board.write(BUFFER + 2, 2, 0xFFFF);
        board.write(BUFFER + 5, 1, 0xFF);
        assertThat(List.of(word(1, 0), word(2, 0))).containsExactly(0x0FFE, 0x0F00);
        acquire("20=03");
        assertThat(word(0, 0)).isEqualTo(0x5FFE);
    }

    @Test
    void theHostMustWaitUntilAcquisitionHasStopped() {
        write(ENABLED + "20=01");
        board.run(FIELD / 2);
        write("20=00");
        assertThat(read(0x20)).isEqualTo(1);
        assertThat(word(0, 0)).isEqualTo(0xFFFF);
        assertThat(reports).singleElement().asString().contains("PCV_ACQUIRE");
        board.run(FIELD);
        assertThat(List.of(read(0x20), word(0, 0))).containsExactly(0, 0x0010);
    }

    /** The screen's first four pixels are: in neither area, in the window, on the key, and in both. */
    @ParameterizedTest
    @CsvSource({"07, v...", "0B, .v..", "13, ..v.", "23, ...v", "09, .v.v", "12, ..vv", "04, vvvv", "38, ...."})
    void eachAreaHasItsBit(String overlay, String wanted) throws IOException {
        vga((x, y) -> x >= 2 ? 9 : 1);
        write(ALIGNED + "4E=09 41=31 45=31 43=21 47=21 40=" + overlay);
        int[] first = show(1).pixels().clone();
        write("41=33 45=33");
        int[] second = show(1).pixels();
        assertThat(IntStream.range(0, 4).mapToObj(x -> (x < 3 ? first : second)[x] == 0 ? "v" : "."))
                .containsExactly(wanted.split("(?<=.)(?=.)", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "4D=00, 9, 7, 9, 7",
        "49=05 4A=E1, 9, 7, 19, 9",
        "49=FF 4B=11, 9, 7, 7, 7",
        "4C=2C, 9, 7, 13, 7",
        "4D=01, 9, 7, 4, 7",
        "4D=0B 4A=00 4B=00, 17, 7, 2, 10",
        "50=08, 9, 7, 9, 6",
        "50=18, 9, 6, 9, 7",
        "50=01, 9, 7, 9, 7",
        "50=05, 9, 7, 9, 6"
    })
    void panAndZoomChooseThePixel(String settings, int x, int y, int column, int row) {
        write(ALIGNED + "40=04 " + settings);
        board.write(BUFFER + 2048 * row + 2 * column, 2, 0xFFFF);
        assertThat(show(2).pixel(x, y)).isEqualTo(0xFFFFFF);
    }

    @Test
    void skewDelaysTheSwitch() throws IOException {
        vga((x, y) -> x == 10 ? 9 : 1);
        write(ALIGNED + "4E=09 40=92");
        Picture screen = show(1);
        assertThat(List.of(screen.pixel(10, 0), screen.pixel(12, 0))).containsExactly(0x090909, 0);
    }

    @Test
    void anInterruptIsHeldUntilItsEnableIsCleared() {
        write(ENABLED + "09=02");
        board.run(FIELD - 2000);
        assertThat(board.pcVideo.isInterrupting()).isFalse();
        assertThat(read(9) & 0x0F).isEqualTo(0x02);
        board.run(3000);
        assertThat(read(9) & 0x1F).isEqualTo(0x1E);
        board.run(FIELD / 2);
        assertThat(board.pcVideo.isInterrupting()).isTrue();
        write("09=00 09=02");
        board.run(FIELD);
        assertThat(board.pcVideo.isInterrupting()).isFalse();
        write("09=01");
        board.run(2 * FIELD);
        assertThat(board.pcVideo.isInterrupting()).isTrue();
    }

    @Test
    void horizontalSyncCanBePolled() {
        write(ENABLED);
        int inSync = 0;
        for (int i = 0; i < 7944; i++) {
            inSync += read(9) >> 5 & 1;
            board.run(1);
        }
        assertThat(inSync).isBetween(950, 960);
    }

    @Test
    void theI2cInputIsSampledAsTheClockRises() {
        write(ENABLED + "18=02 18=03");
        assertThat(read(0x18)).isEqualTo(7);
        write("18=01 18=00");
        assertThat(read(0x18)).isEqualTo(4);
        write("18=01");
        assertThat(read(0x18)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "21=04 20=01, PCV_X_SCALE, 1 to 63",
        "21=08 2E=40 20=01, PCV_Y_SCALE, 1 to 63",
        "30=00 20=01, PCV_VIDEO_START, not be 0",
        "20=85, PCV_ACQUIRE, interlaced",
        "21=01 22=09 20=01, PCV_CROP_RIGHT_LO, empty",
        "40=01 43=09, PCV_WINDOW_BOTTOM_LO, empty",
        "49=01, PCV_PAN_X, 4:1:1",
        "18=13, PCV_I2C, reserved",
        "42=08, PCV_WINDOW_LEFT_HI, reserved",
        "06=11, PCV_BASE, hidden by VRAM",
        "60=00, PCV_INDEX, 0x60"
    })
    void aForbiddenSettingGivesOneMessage(String settings, String register, String rule) {
        write(ENABLED + settings);
        board.run(4 * FIELD);
        assertThat(reports).singleElement().asString().contains(register, rule);
    }

    @Test
    void stateSavedInMidFieldResumesIdentically() throws IOException {
        camera(720, 480, (x, y) -> x * y);
        vga((x, y) -> 5);
        write(HALF_SIZE_KEYED_WINDOW + " 09=03");
        board.run(200_123);
        Checkpoint saved = Checkpoint.of(board, null);
        board.run(2 * FIELD);
        Checkpoint later = Checkpoint.of(board, null);
        for (Board other : List.of(board, new Board())) {
            saved.restore(other);
            other.run(2 * FIELD);
            assertThat(differences(Checkpoint.of(other, null).fields(), later.fields()))
                    .isEmpty();
        }
    }
}
