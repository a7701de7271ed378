package i750.simulator.db;

import static i750.isa.registers.DbRegisters.GENERAL;
import static i750.isa.registers.DbRegisters.MISC;
import static i750.isa.registers.DbRegisters.PIXEL;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Operand;
import i750.isa.registers.DbRegisters;
import i750.media.Picture;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PixelsTest {
    private static final int EVEN = 0x10000;
    private static final int HEIGHT = 24;

    private final Bench bench = new Bench();

    @Test
    void everyModeGivesThePixelsThatTheTextDescribes() {
        new Random(0).nextBytes(bench.board.bus.vram);
        bench.point(Operand.YEVEN_HI, Operand.YEVEN_LO, EVEN);
        bench.pitches(ReferencePixels.PITCH, ReferencePixels.VU_PITCH);
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            ReferencePixels reference = new ReferencePixels(random, bench.board.bus.vram);
            Raster raster = new Raster(10_000_000, 500, reference.interlaced ? 81 : 80, 20, 40, 340, 4, 8, 36);
            RegisterList list = new DisplayMode(raster, ReferencePixels.WIDTH, HEIGHT, PixelFormat.CLUT8)
                    .registers()
                    .set(MISC, reference.misc)
                    .set(GENERAL, reference.general)
                    .set(PIXEL, reference.pixel | DbRegisters.SCLK_DELAY.of(8))
                    .set(DbRegisters.MASK_SET, reference.maskSet)
                    .set(DbRegisters.MASK_DATA, reference.maskData)
                    .set(DbRegisters.ALPHA, reference.alphas);
            bench.start(list);
            for (int entry = 0; entry < 256; entry++) {
                list.colour(entry, reference.clut[entry]);
            }
            list.write(bench.board.bus, Bench.LIST);
            bench.fields(2);

            int width = ReferencePixels.WIDTH * (reference.doubles() ? 2 : 1);
            int[] wanted = new int[width * HEIGHT];
            Arrays.setAll(wanted, i -> reference.at(i % width, i / width, EVEN));
            byte[] alphas = bench.scan().alphas();
            int[] pixels = bench.frame().pixels();
            int[] actual = new int[pixels.length];
            Arrays.setAll(actual, i -> alphas[i] << 24 | pixels[i]);
            assertThat(Arrays.mismatch(actual, wanted))
                    .as("MISC %06X GENERAL %06X PIXEL %06X", reference.misc, reference.general, reference.pixel)
                    .isEqualTo(-1);
        }
        assertThat(bench.messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0, 16, 16", "1, 0, 0, 32, 16", "0, 1, 0, 16, 32", "1, 1, 1, 32, 64", "0, 0, 1, 16, 32"})
    void cursorHasTheSizesOfTableTwoSix(int wide, int tall, int interlaced, int width, int height) {
        Raster raster = new Raster(10_000_000, 400, 240 + interlaced, 20, 40, 168, 4, 10, 110);
        int[] rows = new int[16];
        Arrays.fill(rows, -1);
        RegisterList list = new DisplayMode(raster, 64, 80, PixelFormat.GREY8)
                .registers()
                .set(DbRegisters.CURSOR_COLOUR3, 0x0000FF)
                .cursorRows(rows)
                .cursorAt(5, 6);
        Bench.with(list, GENERAL, DbRegisters.CURSOR_WIDE, wide);
        bench.start(Bench.with(list, GENERAL, DbRegisters.CURSOR_TALL, tall));
        bench.fields(2);
        int[] wanted = new int[64 * 80];
        for (int y = 6; y < 6 + height; y++) {
            Arrays.fill(wanted, 64 * y + 5, 64 * y + 5 + width, 0x00FF00);
        }
        assertThat(bench.frame().pixels()).isEqualTo(wanted);
    }

    @Test
    void cursorCodesSelectColoursFromTheLeftAndAreClippedAtTheEdges() {
        bench.fill(0, 64, 9);
        RegisterList list = Bench.small(8, 2, PixelFormat.GREY8)
                .set(DbRegisters.CURSOR_COLOUR1, 1)
                .set(DbRegisters.CURSOR_COLOUR2, 2)
                .set(DbRegisters.CURSOR_COLOUR3, 3)
                .cursorRows(-1, 0xFF000000 | 0b01_00_11_10_01_11, 0b10_00);
        bench.start(list.cursorAt(-1, -1));
        bench.fields(1);
        int grey = 0x090909;
        assertThat(bench.frame().pixels()).startsWith(0x100, 0x200, 0x300, grey, 0x100, grey, grey, grey, 0x200, grey);
    }

    @Test
    void borderAndBlankingSurroundThePicture() {
        bench.fill(0, 64, 0x77);
        RegisterList list = Bench.small(60, 10, PixelFormat.GREY8)
                .set(DbRegisters.BORDER_COLOUR, 0x0000FF)
                .set(DbRegisters.BLANK_COLOUR, 0xFF0000)
                .set(DbRegisters.ALPHA, 0x332211);
        bench.start(Bench.with(list, MISC, DbRegisters.BORDER_ALPHA, 1));
        bench.fields(1);
        Picture raster = bench.scan().raster();
        int[] wanted = new int[400 * 60];
        Arrays.fill(wanted, 0x0000FF);
        for (int y = 10; y < 50; y++) {
            Arrays.fill(wanted, 400 * y + 40, 400 * y + 168, 0x00FF00);
        }
        for (int y = 25; y < 35; y++) {
            Arrays.fill(wanted, 400 * y + 44, 400 * y + 164, 0x777777);
        }
        assertThat(raster.pixels()).isEqualTo(wanted);
        assertThat(bench.scan().outside(41, 12)).isEqualTo(0x3300FF00);
        assertThat(bench.scan().outside(0, 0)).isEqualTo(0x110000FF);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 46", "1, 0, 45", "2, 0, 44", "2, 1, 46"})
    void pipelineDelayFollowsTransferRateAndInterpolation(int transfer, int interpolate, int left) {
        RegisterList list = Bench.small(60, 10, PixelFormat.GREY8);
        Bench.with(list, MISC, DbRegisters.TRANSFER, transfer);
        bench.start(Bench.with(list, GENERAL, DbRegisters.GREN, interpolate));
        bench.fields(1);
        assertThat(bench.scan().left()).isEqualTo(left);
    }

    @ParameterizedTest
    @CsvSource({"1, 120", "2, 80", "8, 48", "16, 40", "20, 27", "30, 16", "3, 15", "13, 10", "14, 10", "15, 9"})
    void pixelTimeCodesAreThoseOfTableFourTwo(int code, int width) {
        bench.start(Bench.with(Bench.small(120, 2, PixelFormat.GREY8), PIXEL, DbRegisters.TIME, code));
        bench.fields(1);
        assertThat(bench.frame().width()).isEqualTo(width);
    }

    @ParameterizedTest
    @EnumSource
    void readyMadeModesBreakNoRuleAndReadOnlyTheirBitmap(PixelFormat format) {
        Random random = new Random(2);
        for (Raster raster : new Raster[] {Raster.TV, Raster.VGA, Raster.NTSC, Raster.PAL}) {
            int widest = Math.min(raster.width(), format == PixelFormat.YVU12 ? 512 : 768);
            for (int width : new int[] {1, 1 + random.nextInt(widest), widest}) {
                int height = width == widest ? raster.height() : 2 + 2 * random.nextInt(20);
                DisplayMode mode = new DisplayMode(raster, width, height, format);
                new DisplayDriver(bench.board.bus, bench.db, mode).start(DisplayDriver.LIST, mode.bitmapAt(0));
                int[] end = {0};
                bench.board.bus.watcher = (master, address, length, write) ->
                        end[0] = address == DisplayDriver.LIST ? end[0] : Math.max(end[0], address + length);
                bench.fields(raster.interlaced() ? 2 : 1);
                bench.board.bus.watcher = null;
                assertThat(bench.frame().width()).isEqualTo(width);
                assertThat(bench.frame().height()).isEqualTo(height);
                assertThat(end[0]).isEqualTo(mode.bytes());
                assertThat(bench.db.addressOf(0, 1)).hasValue(mode.bitmapAt(0).pitch());
                assertThat(mode.problems()).isEmpty();
            }
        }
        assertThat(bench.messages()).isEmpty();
    }

    @Test
    void anOldListDrivesTheSixteenColourTable() {
        bench.bytes(0, 0x21);
        RegisterList.write(
                bench.board.bus,
                Bench.LIST,
                Bench.hex("43108000 45084018 01000011 02332200 52010054 51012058 38FFF028 6220925C 6102904D 7020C13D"));
        bench.db.reset();
        bench.fields(1);
        assertThat(bench.messages()).isEmpty();
        assertThat(bench.frame().pixels()).hasSize(8).startsWith(0x221133, 0);
    }
}
