package i750.simulator.db;

import static i750.isa.registers.DbRegisters.LINE;
import static i750.isa.registers.DbRegisters.MISC;
import static i750.isa.registers.DbRegisters.PIXEL;
import static i750.isa.registers.DbRegisters.REGX;
import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Operand;
import i750.isa.registers.DbRegisters;
import i750.media.Picture;
import i750.simulator.chip.Display;
import i750.simulator.clock.Clock;
import i750.simulator.pb.Interrupts;
import i750.simulator.state.Checkpoint;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When things happen, and what the PB does for them. A picture of 4 lines is on lines 28 to 31. */
class ScanOutTest {
    private static final int GREY = 0x010101;
    private static final Raster LACED = new Raster(10_000_000, 400, 121, 20, 40, 168, 4, 10, 50);

    private final Bench bench = new Bench();

    private RegisterList ramp() {
        for (int i = 0; i < 256; i++) {
            bench.fill(16 * i, 16, i);
        }
        bench.pitches(16, 0);
        return Bench.small(16, 4, PixelFormat.GREY8);
    }

    private void assertRows(int... levels) {
        assertThat(Arrays.stream(bench.column(0)).map(pixel -> pixel & 255).toArray())
                .containsExactly(levels);
    }

    private void runToLine(int line) {
        while (bench.line() != line) {
            bench.step();
        }
    }

    private int takeFlags() {
        int flags = bench.board.pb.interrupts.flags;
        bench.board.pb.interrupts.flags = 0;
        return flags;
    }

    @Test
    void aChipInResetSchedulesNothing() {
        assertThat(bench.board.clock.nextEvent()).isEqualTo(Clock.NEVER);
        assertThat(bench.db.whyStopped()).contains("RESETB#", "db reset");
    }

    @Test
    void drawingIntoTheVisibleBufferTears() {
        bench.start(ramp());
        runToLine(29);
        bench.fill(0, 64, 99);
        bench.fields(1);
        assertRows(0, 1, 99, 99);
    }

    @Test
    void aNewPointerWaitsForTheNextField() {
        bench.start(ramp());
        runToLine(29);
        bench.board.pb.put(Operand.YEVEN_LO, 160);
        bench.fields(1);
        assertRows(0, 1, 2, 3);
        bench.fields(1);
        assertRows(10, 11, 12, 13);
    }

    @Test
    void formatLoadSplitsTheScreenAndSetsItsFlag() {
        bench.start(ramp().set(DbRegisters.DFL, LINE.of(29) | 5));
        runToLine(28);
        assertThat(takeFlags()).isEqualTo(Interrupts.VERTICAL_BLANK | Interrupts.ODD_FIELD);
        bench.board.pb.put(Operand.YEVEN_LO, 160);
        bench.fields(1);
        assertRows(0, 1, 10, 11);
        assertThat(takeFlags()).isEqualTo(Interrupts.FORMAT_LOAD);
    }

    @Test
    void pitchesAreSignedAndLowBitsAreDropped() {
        RegisterList list = ramp();
        bench.board.pb.put(Operand.YEVEN_LO, 160 + 3);
        bench.pitches(-32 + 3, 0);
        bench.start(list);
        bench.fields(1);
        assertRows(10, 8, 6, 4);
        assertThat(bench.frame().pixel(15, 3)).isEqualTo(4 * GREY);
    }

    @Test
    void interlacedFieldsAlternateAndWeave() {
        ramp();
        bench.board.pb.put(Operand.YEVEN_LO, 160);
        bench.start(new DisplayMode(LACED, 16, 4, PixelFormat.GREY8).registers());
        bench.fields(1);
        long start = bench.board.clock.now;
        assertThat(bench.db.frame()).isNull();
        assertThat(takeFlags()).isEqualTo(Interrupts.VERTICAL_BLANK | Interrupts.ODD_FIELD);
        bench.fields(1);
        assertThat(takeFlags()).isEqualTo(Interrupts.VERTICAL_BLANK | Interrupts.EVEN_FIELD);
        assertThat(bench.board.clock.now - start).isEqualTo(121 * 200 * 5 / 2);
        assertRows(0, 10, 1, 11);
        assertThat(bench.db.lines()).isEqualTo(121);
        assertThat(bench.messages()).isEmpty();
    }

    @Test
    void lcntCountsAtItsPlaceInTheLine() {
        bench.start(ramp().set(DbRegisters.HLIN, 100));
        bench.fields(1);
        assertThat(bench.board.pb.get(Operand.LCNT)).isEqualTo(60);
        // The field ended a T-cycle before the next, and a T-cycle is 2.5 cycles.
        bench.board.run((1 + 3 * 400 + 100) * 5 / 2 - 1);
        assertThat(bench.board.pb.get(Operand.LCNT)).isEqualTo(3);
        bench.board.run(2);
        assertThat(bench.board.pb.get(Operand.LCNT)).isEqualTo(4);
    }

    @Test
    void verticalSyncLastsItsHalfLines() {
        bench.start(ramp());
        runToLine(1);
        assertThat(bench.db.inVerticalSync()).isTrue();
        runToLine(2);
        assertThat(bench.db.inVerticalSync()).isFalse();
    }

    @Test
    void listsChainedInMidFieldChangeColourAndResolution() {
        RegisterList list = ramp();
        bench.bytes(48, 3, 7);
        Bench.with(list, MISC, DbRegisters.GRAPHICS_PASS, 0).colour(2, 0x22).colour(7, 0x77);
        bench.board.pb.put(Operand.VPITCH, 0x400);
        RegisterList.write(bench.board.bus, Bench.LIST + 0x400, 0x02000055, 0x4901E001);
        RegisterList.write(bench.board.bus, Bench.LIST + 0x800, 0x450C8018, 0x49FFF001);
        bench.start(Bench.with(list, REGX, LINE, 29));
        bench.fields(2);
        assertThat(bench.frame().width()).isEqualTo(32);
        assertThat(bench.column(1)).containsExactly(0, 0, 0x5500, 0x7700);
        assertThat(bench.column(2)).containsExactly(0, 0, 0x5500, 0);
        assertThat(bench.db.addressOf(3, 0)).hasValue(1);
        assertThat(bench.db.addressOf(3, 3)).hasValue(51);
        assertThat(bench.messages()).isEmpty();
    }

    /** Tables 2-1 and 2-2, as lines after the programmed first line. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 0 1 4 5 6 7 8 9",
        "0, 1, 0, 0 4 5 6 7",
        "1, 0, 0, 0 1 4 5 8 9 12 13",
        "1, 1, 0, 0 4 6 8",
        "0, 0, 1, 0 1 4 5 8 9 12 13",
        "0, 1, 1, 0 4 6 8",
        "1, 0, 1, 0 1 4 5 12 13",
        "1, 1, 1, 0 4 8 12"
    })
    void chromaIsFetchedOnTheLinesThatTheSheetGives(int quadruple, int interlace, int replicate, String lines) {
        RegisterList list = Bench.small(16, 16, PixelFormat.YVU9);
        Bench.with(list, PIXEL, DbRegisters.VU_4X, quadruple);
        Bench.with(list, PIXEL, DbRegisters.VU_INTERLACE, interlace);
        bench.pitches(0, 100);
        bench.start(Bench.with(list, MISC, DbRegisters.LINE_REPLICATE, replicate));
        List<String> transfers = bench.transfers(Bench.VU, Bench.LIST);
        int first = LINE.get(list.get(DbRegisters.ACTIVE_START));
        String[] offsets = lines.split(" ", -1);
        for (int i = 0; i < offsets.length; i++) {
            assertThat(transfers.get(i))
                    .isEqualTo((first + Integer.parseInt(offsets[i])) + ":" + 100 * i + "+" + (32 << interlace));
        }
    }

    @Test
    void videoCanBeginInMidScreen() {
        RegisterList list = ramp();
        bench.pitches(16, 32);
        for (int row = 0; row < 4; row++) {
            bench.fill(Bench.VU + 32 * row, 32, 40 * (row + 1));
        }
        bench.board.pb.put(Operand.VPITCH, 0x400);
        int video = Bench.small(16, 4, PixelFormat.YVU9).get(PIXEL);
        RegisterList.write(bench.board.bus, Bench.LIST + 0x400, 0x43368800, 0x45000000 | video);
        bench.start(Bench.with(list, REGX, LINE, 29));
        bench.fields(2);
        assertThat(bench.column(0)).containsExactly(0, GREY, 40 << 16 | 2 << 8 | 80, 60 << 16 | 3 << 8 | 100);
    }

    @Test
    void theListIsLoadedOnTheSecondLineOfEachField() {
        bench.start(ramp());
        assertThat(bench.transfers(Bench.LIST, Bench.LIST + 0x1000)).containsExactly("1:0+84");
        assertThat(bench.transfers(Bench.LIST, Bench.LIST + 0x1000)).containsExactly("1:0+84");
    }

    @Test
    void aSelectedClockOverridesTheBoards() {
        bench.start(ramp());
        bench.fields(1);
        bench.db.selectClock(25_000_000);
        bench.db.setBoardClock(8_000_000);
        bench.fields(1);
        long start = bench.board.clock.now;
        bench.fields(1);
        assertThat(bench.board.clock.now - start).isEqualTo(400 * 60);
        bench.db.selectClock(0);
        assertThat(bench.db.clockHertz()).isEqualTo(8_000_000);
    }

    /** The programmed line has 1,000 of the board's cycles, and the field 60,000. */
    @ParameterizedTest
    @CsvSource({
        "0, 1000, 55000, 1000, 60000",
        "1, 1000, 55000, 1000, 55000",
        "1, 1000, 200000, 1000, 200000",
        "1, 1250, 100000, 1250, 100000",
        "1, 800, 80000, 800, 80000",
        "1, 400, 80000, 800, 80000",
        "1, 0, 55550, 1000, 55550",
        "1, 1250, 0, 1250, 75000"
    })
    void underGenlockTheResetsSetTheLengths(int genlock, int hreset, int vreset, int line, int field) {
        bench.db.setKeyer(scan -> null);
        bench.db.connectResets(() -> new Resets(every(hreset), every(vreset), 0));
        bench.start(Bench.with(ramp(), MISC, DbRegisters.GENLOCK, genlock));
        bench.fields(1);
        long start = bench.board.clock.now;
        long lines = bench.db.lines();
        bench.fields(20);
        assertThat(bench.board.clock.now - start).isEqualTo(20L * field);
        assertThat(bench.db.lines() - lines).isEqualTo(20L * field / line);
        assertThat(bench.db.frameRate().hertz()).isEqualTo((double) Clock.HERTZ / field);
        assertRows(0, 1, 2, 3);
        assertThat(bench.messages()).isEmpty();
    }

    /** The first field starts at cycle 837. */
    @ParameterizedTest
    @CsvSource({"1300, 0", "1400, 1"})
    void aVerticalResetDoesNothingInAFieldsFirstHalfLine(int cycle, int fields) {
        bench.db.connectResets(() -> new Resets(Resets.NEVER, every(100_000), cycle));
        bench.start(Bench.with(ramp(), MISC, DbRegisters.GENLOCK, 1));
        bench.board.run(90_000);
        assertThat(bench.db.fields()).isEqualTo(fields);
    }

    private static Display.Rate every(int cycles) {
        return cycles == 0 ? Resets.NEVER : new Display.Rate(Clock.HERTZ, cycles);
    }

    @Test
    void theLinesTotalIsItsEnd() {
        bench.start(ramp().set(DbRegisters.HLIN, 400).set(DbRegisters.DFL, LINE.of(7) | 400));
        bench.board.run(837 + 8 * 1000 - 1);
        assertThat(bench.board.pb.get(Operand.LCNT)).isEqualTo(7);
        assertThat(takeFlags() & Interrupts.FORMAT_LOAD).isZero();
        bench.board.run(1);
        assertThat(bench.board.pb.get(Operand.LCNT)).isEqualTo(8);
        assertThat(takeFlags()).isEqualTo(Interrupts.FORMAT_LOAD);
        assertThat(bench.messages()).isEmpty();
    }

    @Test
    void aPictureCanStartAtTheLinesTotal() {
        bench.start(new DisplayMode(new Raster(10_000_000, 400, 120, 10, 17, 145, 4, 10, 50), 16, 4, PixelFormat.GREY8)
                .registers());
        bench.fields(1);
        assertThat(DbRegisters.DOT.get(bench.db.peek(DbRegisters.ACTIVE_START))).isEqualTo(400);
        assertThat(bench.scan().left()).isEqualTo(17);
        assertThat(bench.messages()).isEmpty();
    }

    @Test
    void aResetSetsBlankingStartAndEqualizationToOne() {
        bench.start(ramp());
        bench.start(10_000_000, 0xFF000000, 0xFF000000);
        assertThat(bench.db.peek(DbRegisters.BLANK_START)).isEqualTo(0x001001);
        assertThat(bench.db.peek(DbRegisters.EQUALIZATION)).isEqualTo(0x001001);
        assertThat(bench.db.peek(DbRegisters.BLANK_STOP)).isZero();
    }

    @Test
    void aModesBurstDividesItsClockToTheSubcarrier() {
        RegisterList list = DisplayMode.of(640, 480, PixelFormat.GREY8).registers();
        assertThat(DbRegisters.BURST.get(list.get(DbRegisters.GENERAL))).isEqualTo(32 - 7);
    }

    @Test
    void theKeyersPictureBecomesTheFrame() {
        bench.db.setKeyer(scan -> new Picture(1, 2, new int[] {scan.left(), scan.top()}));
        bench.start(ramp());
        bench.fields(1);
        assertThat(bench.column(0)).containsExactly(40, 28);
    }

    @Test
    void aStateRestoredInMidFrameGivesTheSameFuture() {
        new Random(3).nextBytes(bench.board.bus.vram);
        DisplayMode mode = new DisplayMode(LACED, 60, 40, PixelFormat.YVU9);
        new DisplayDriver(bench.board.bus, bench.db, mode).start(Bench.LIST, mode.bitmapAt(0));
        bench.fields(3);
        runToLine(30);
        Bench other = new Bench();
        Checkpoint.of(bench.board, null).restore(other.board);
        assertThat(other.frame().pixels()).isEqualTo(bench.frame().pixels());
        bench.fields(1);
        other.fields(1);
        assertThat(differences(
                        Checkpoint.of(other.board, null).fields(),
                        Checkpoint.of(bench.board, null).fields()))
                .isEmpty();
    }
}
