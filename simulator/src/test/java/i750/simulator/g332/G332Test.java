package i750.simulator.g332;

import static i750.isa.registers.G332Registers.BOOT;
import static i750.isa.registers.G332Registers.CHECKSUM0;
import static i750.isa.registers.G332Registers.CHECKSUM1;
import static i750.isa.registers.G332Registers.CHECKSUM2;
import static i750.isa.registers.G332Registers.CONTROL_A;
import static i750.isa.registers.G332Registers.CURSOR;
import static i750.isa.registers.G332Registers.CURSOR_COLOUR1;
import static i750.isa.registers.G332Registers.CURSOR_POSITION;
import static i750.isa.registers.G332Registers.DISPLAY;
import static i750.isa.registers.G332Registers.MASK;
import static i750.isa.registers.G332Registers.TOP_OF_SCREEN;
import static i750.isa.registers.G332Registers.VDISPLAY;
import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import i750.isa.registers.G332Registers;
import i750.isa.registers.Register;
import i750.media.Picture;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.clock.Clock;
import i750.simulator.state.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class G332Test {
    /** Registers 0x021 to 0x02E as the BSD drivers set them for 1024x768. */
    private static final int[] BSD = {0x10, 0x21, 0x100, 0x5D, 0x9F, 0xC, 2, 2, 0x2A, 0x600, 0x146, 0x10, 0xA, 0xA};

    private static final int EIGHT_BITS = 0x300001;

    private final Board board = new Board();
    private final List<String> reports = new ArrayList<>();

    @BeforeEach
    void boot() {
        board.reports.listen(report -> reports.add(report.text()));
        write(BOOT, 0x2C);
        for (int i = 0; i < BSD.length; i++) {
            write(0x21 + i, BSD[i]);
        }
        write(MASK, 0xFFFFFF);
        for (int i = 0; i < 256; i++) {
            write(0x100 + i, i * 0x010101);
        }
    }

    private void write(int number, int value) {
        board.write(G332Registers.BASE + 4 * number, 4, value);
    }

    private void write(Register register, int value) {
        board.write(register.address(), 4, value);
    }

    private int read(Register register) {
        return board.read(register.address(), 4);
    }

    @Test
    void rowTransfersComeEveryMemInitPlusTransferDelay() {
        write(G332Registers.MEM_INIT, 512 - 0xA);
        write(CONTROL_A, EIGHT_BITS);
        run(2);
        assertThat(board.bus.blocks[Master.DISPLAY.index()]).isEqualTo(2 * 1024 * 768 / 2048);
    }

    @Test
    void aChangeOfModeNeedsTheTimingGeneratorStopped() {
        write(CONTROL_A, EIGHT_BITS);
        write(CONTROL_A, EIGHT_BITS | 0x800400);
        write(CONTROL_A, 0);
        write(CONTROL_A, 0x200001);
        assertThat(reports).isEmpty();
        write(CONTROL_A, EIGHT_BITS);
        assertThat(reports).singleElement().asString().startsWith("G332 operating mode");
    }

    private Picture run(int fields) {
        assertThat(board.g332.isRunning()).as(board.g332.whyStopped()).isTrue();
        long end = board.g332.fields() + fields;
        while (board.g332.fields() < end) {
            board.advance(Clock.NEVER, Long.MAX_VALUE, false);
        }
        return Objects.requireNonNull(board.g332.frame());
    }

    @Test
    void theBsdValuesGive1024By768At72Hertz() {
        write(CONTROL_A, EIGHT_BITS);
        Picture picture = run(3);
        assertThat(List.of(picture.width(), picture.height())).containsExactly(1024, 768);
        assertThat(board.clock.now).isEqualTo(1304 * 797);
        assertThat(board.g332.lines()).isEqualTo(3 * 797);
        assertThat(board.g332.frameRate().hertz()).isCloseTo(72.1648, within(0.00005));
        assertThat(board.g332.lines() * 25e6 / board.clock.now).isCloseTo(57_515.34, within(0.005));
        assertThat(reports).isEmpty();
    }

    @Test
    void checksumsSumEachChannelOfOneField() {
        write(0x100, 0x010203);
        write(CONTROL_A, EIGHT_BITS);
        run(2);
        assertThat(List.of(read(CHECKSUM0), read(CHECKSUM1), read(CHECKSUM2))).containsExactly(0, 0, 0x0C1824);
        write(CURSOR_COLOUR1, 0x030507);
        write(CURSOR, 1);
        run(1);
        assertThat(read(CHECKSUM0)).isEqualTo(0x020304);
    }

    @ParameterizedTest
    @CsvSource({
        "0x000001, 0x00B4, 0 0 1 0 1 1 0 1",
        "0x100001, 0x1BE4, 0 1 2 3 3 2 1 0",
        "0x200001, 0x1BE4, 4 14 11 1 0",
        "0x300001, 0x1BE4, 228 27 0",
        "0x340001, 0x1BE4, 228 27 0"
    })
    void pixelsComeFromTheLowBitsFirst(int control, int bytes, String values) {
        board.write(0, 2, bytes);
        write(CONTROL_A, control);
        int[] wanted = Arrays.stream(values.split(" ", -1))
                .mapToInt(value -> Integer.parseInt(value) * 0x010101)
                .toArray();
        assertThat(Arrays.copyOf(run(1).pixels(), wanted.length)).isEqualTo(wanted);
    }

    @Test
    void aLineOfSingleBitsCanStartInTheMiddleOfAByte() {
        write(DISPLAY, 0xFF);
        board.write(127, 1, 0x18);
        write(CONTROL_A, 1);
        Picture picture = run(1);
        assertThat(List.of(picture.pixel(1019, 0), picture.pixel(0, 1), picture.pixel(1, 1)))
                .containsExactly(0x010101, 0x010101, 0);
    }

    @Test
    void trueColourIndexesEachChannelsGammaTableUnmasked() {
        board.write(0, 2, 0xF81F);
        write(MASK, 0);
        write(CONTROL_A, 0x540001);
        assertThat(run(1).pixel(0, 0)).isEqualTo(0xF804F0);
        write(0x1F8, 0x112233);
        write(0x104, 0x445566);
        write(0x1F0, 0x778899);
        assertThat(run(1).pixel(0, 0)).isEqualTo(0x115599);
        board.write(0, 2, 0b1_00011_00101_10001);
        write(CONTROL_A, 0x440001);
        assertThat(run(1).pixel(0, 0)).isEqualTo(0x182888);
    }

    @Test
    void theMaskActsOnEachChannel() {
        board.write(0, 1, 0x7E);
        write(MASK, 0xF00F3C);
        write(CONTROL_A, EIGHT_BITS);
        assertThat(run(1).pixel(0, 0)).isEqualTo(0x700E3C);
    }

    @ParameterizedTest
    @CsvSource({"-3, 100", "0, 0", "-63, -63", "-64, 5", "1000, 740", "1023, 767", "1024, 0", "5, -10", "2303, 2303"})
    void theCursorIsClippedAtEveryEdge(int left, int top) {
        int[] values = new Random(1).ints(64 * 64, 0, 4).toArray();
        for (int word = 0; word < 512; word++) {
            int bits = 0;
            for (int i = 0; i < 8; i++) {
                bits |= values[8 * word + i] << (2 * i);
            }
            write(0x200 + word, bits);
        }
        for (int colour = 1; colour <= 3; colour++) {
            write(0xA0 + colour, colour);
        }
        write(CURSOR_POSITION, left == -3 ? 0xFFD064 : (left & 0xFFF) << 12 | (top & 0xFFF));
        write(CONTROL_A, EIGHT_BITS);
        int[] wanted = new int[1024 * 768];
        for (int i = 0; i < values.length; i++) {
            int x = left + i % 64;
            int y = top + i / 64;
            if (x >= 0 && x < 1024 && y >= 0 && y < 768) {
                wanted[1024 * y + x] = values[i];
            }
        }
        assertThat(Arrays.mismatch(run(1).pixels(), wanted)).isEqualTo(-1);
        write(CONTROL_A, EIGHT_BITS | 0x800000);
        assertThat(Arrays.stream(run(1).pixels()).max()).hasValue(0);
        assertThat(reports).isEmpty();
    }

    @Test
    void topOfScreenWaitsForTheNextFieldButThePaletteDoesNot() {
        Arrays.fill(board.bus.vram, 0x100000, 0x1C0000, (byte) 9);
        write(CONTROL_A, EIGHT_BITS);
        board.run(170_000);
        write(TOP_OF_SCREEN, 0x100000);
        write(0x100, 0xFF0000);
        Picture torn = run(1);
        assertThat(List.of(torn.pixel(0, 0), torn.pixel(0, 767))).containsExactly(0, 0xFF0000);
        assertThat(run(1).pixel(0, 0)).isEqualTo(0x090909);
        assertThat(board.g332.addressOf(5, 2)).hasValue(0x100805);
    }

    @Test
    void forcedBlankingIsBlack() {
        write(0x100, 0xFFFFFF);
        write(CONTROL_A, EIGHT_BITS | 0x400);
        assertThat(Arrays.stream(run(1).pixels()).max()).hasValue(0);
    }

    @Test
    void anInterlacedFrameIsWovenFromTwoFields() {
        write(VDISPLAY, 575);
        write(0x100, 1);
        write(CONTROL_A, EIGHT_BITS | 2);
        board.run(1304 * 633 / 6 + 1);
        assertThat(board.g332.fields()).isEqualTo(1);
        write(0x100, 2);
        Picture picture = run(1);
        assertThat(picture.height()).isEqualTo(575);
        assertThat(List.of(picture.pixel(0, 0), picture.pixel(0, 1), picture.pixel(0, 573), picture.pixel(0, 574)))
                .containsExactly(1, 2, 2, 1);
        assertThat(board.g332.frameRate().hertz()).isCloseTo(75e6 / 1304 / 633, within(1e-9));
        assertThat(reports).isEmpty();
    }

    @Test
    void timingRegistersAreShutWhileItRuns() {
        write(CONTROL_A, EIGHT_BITS);
        write(DISPLAY, 5);
        assertThat(read(DISPLAY)).isZero();
        assertThat(reports).singleElement().asString().contains("G332_DISPLAY", "clear bit 0");
        write(CONTROL_A, 0);
        assertThat(read(DISPLAY)).isEqualTo(0x100);
    }

    @Test
    void halfWordsAndWideAlignmentReachTheSameRegisters() {
        board.write(MASK.address(), 2, 0x3456);
        board.write(MASK.address() + 2, 2, 0xFF12);
        assertThat(read(MASK)).isEqualTo(0x123456);
        write(BOOT, 0x6C);
        assertThat(board.read(G332Registers.BASE + 8 * 0x40, 4)).isEqualTo(0x123456);
    }

    @ParameterizedTest
    @CsvSource({
        "0x021, 1, true, G332_HALF_SYNC, greater than 1",
        "0x023, 0, false, G332_DISPLAY, greater than 1",
        "0x02B, 0x145, true, G332_LINE_TIME, even",
        "0x02B, 0x140, false, G332_LINE_TIME, must exceed",
        "0x02B, 0x290, true, G332_LINE_TIME, must lie between",
        "0x02A, 0x601, true, G332_VDISPLAY, whole lines",
        "0x02A, 0xFFFFFE, false, G332_VDISPLAY, limit",
        "0x022, 16, true, G332_BACK_PORCH, exceed 16",
        "0x02E, 0x21, true, G332_TRANSFER_DELAY, less than BackPorch",
        "0x024, 98, true, G332_SHORT_DISPLAY, less than LineTime",
        "0x024, 9, true, G332_TRANSFER_DELAY, not exceed ShortDisplay",
        "0x025, 163, true, G332_BROAD_PULSE, less than LineTime",
        "0x000, 0x2D, true, G332_BOOT, after a reset",
        "0x070, 1, true, G332_CONTROL_B, reserved",
        "0x030, 1, true, 0x030, reserved",
        "0x0C7, 0x900000, true, G332_CURSOR_POSITION, 2303",
        "0x080, 0x1FF000, true, G332_TOP_OF_SCREEN, end of VRAM"
    })
    void aForbiddenValueGivesOneMessage(int number, int value, boolean runs, String register, String rule) {
        write(number, value);
        write(CONTROL_A, EIGHT_BITS);
        board.run(800_000);
        assertThat(reports).singleElement().asString().contains(register, rule);
        assertThat(board.g332.isRunning()).isEqualTo(runs);
    }

    @ParameterizedTest
    @CsvSource({
        "0x24, 0x300001, 5 to 31",
        "0x3F, 0x300001, 135 MHz",
        "0x2C, 0x500001, interleaved",
        "0x2C, 0x640001, pixel depths",
        "0x2C, 0x300003, odd number",
        "0x2C, 0x300009, slave"
    })
    void aForbiddenModeGivesOneMessage(int boot, int control, String rule) {
        board.g332.reset();
        write(BOOT, boot);
        write(CONTROL_A, control);
        board.run(800_000);
        assertThat(reports).singleElement().asString().contains(rule);
    }

    @Test
    void itSchedulesNothingUntilItIsBootedAndEnabled() {
        board.g332.reset();
        write(CONTROL_A, EIGHT_BITS);
        assertThat(reports).singleElement().asString().contains("G332_BOOT", "before any other");
        assertThat(board.clock.nextEvent()).isEqualTo(Clock.NEVER);
    }

    @Test
    void withoutThePllTheCrystalIsTheDotClock() {
        board.g332.reset();
        board.g332.setClockIn(50_000_000);
        write(BOOT, 0);
        write(CONTROL_A, EIGHT_BITS);
        run(1);
        assertThat(board.clock.now).isEqualTo(1304 * 797 / 2);
    }

    @ParameterizedTest
    @CsvSource({"0x300001, 1536", "0x540003, 575"})
    void stateSavedInMidFieldResumesIdentically(int control, int halfLines) {
        new Random(2).nextBytes(board.bus.vram);
        write(VDISPLAY, halfLines);
        write(CONTROL_A, control);
        board.run(500_123);
        Checkpoint saved = Checkpoint.of(board, null);
        board.run(100_000);
        Checkpoint soon = Checkpoint.of(board, null);
        write(0x105, 0x123456);
        board.run(900_000);
        for (Board other : List.of(board, new Board())) {
            saved.restore(other);
            other.run(100_000);
            assertThat(differences(Checkpoint.of(other, null).fields(), soon.fields()))
                    .isEmpty();
        }
    }
}
