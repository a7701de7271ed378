package i750.simulator.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import i750.isa.registers.DbRegisters;
import i750.simulator.clock.Clock;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures that were calculated from the data sheet without the simulator. */
class WorkedExamplesTest {
    static final int[] VIDEO = Bench.hex("""
            43340800 4400E01D 45093418 40000000 41000000 42000000 46808010 47000000
            48808010 49FFF028 4A00003C 4B00A12C 4C009035 4D10504E 4E010054 4F100254
            50012017 5100010F 5220925C 5302904D 54006000 5500C02F 5620C13D FF000000
            A8C00D5D""");

    static final int[] GRAPHICS = Bench.hex("""
            43288000 4400E019 45084018 40000000 41000000 42000000 46000000 47000000
            48000000 49FFF028 4A00003C 4B00A12C 4C009064 4D204078 4E01F07E 4F1FF2FE
            50002030 51000130 524072FE 5304707E 54002000 55006060 5641A18F 00000000
            0100FF00 400000C0 3FFFFFFF FF000000 D61B61F5""");

    private final Bench bench = new Bench();

    @Test
    void videoWithQuarterSizeChroma() {
        bench.start(10_000_000, VIDEO);
        assertMode(256, 240, 101, 612, 21, 15_723.27, 60.0125);
    }

    @Test
    void graphicsThroughTheClut() {
        bench.bytes(0, 0, 1, 255);
        bench.start(25_175_000, GRAPHICS);
        assertMode(640, 480, 144, 783, 36, 31_468.75, 59.9405);
        assertThat(bench.frame().pixels()).startsWith(0, 0xFF0000, 0xFFFFFF);
    }

    private void assertMode(int width, int height, int left, int right, int top, double lineRate, double fieldRate) {
        bench.fields(1);
        long cycles = bench.board.clock.now;
        long lines = bench.db.lines();
        bench.fields(30);
        double seconds = (bench.board.clock.now - cycles) / (double) Clock.HERTZ;
        assertThat(30 / seconds).isCloseTo(fieldRate, within(0.0001));
        assertThat((bench.db.lines() - lines) / seconds).isCloseTo(lineRate, within(0.01));
        assertThat(bench.db.frameRate().hertz()).isCloseTo(fieldRate, within(0.0001));
        Scan scan = bench.scan();
        assertThat(new int[] {scan.picture().width(), scan.picture().height(), scan.left(), scan.top()})
                .containsExactly(width, height, left, top);
        assertThat(scan.left() + width * scan.pixelQuarters() / 4 - 1).isEqualTo(right);
        assertThat(bench.messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "16, 128, 128, 0, 0, 0",
        "235, 128, 128, 219, 219, 219",
        "81, 240, 90, 219, 0, 0",
        "128, 160, 96, 156, 100, 57",
        "235, 240, 240, 255, 103, 255"
    })
    void matrix(int y, int v, int u, int red, int green, int blue) {
        bench.bytes(0, y, v, u);
        bench.start(Bench.small(4, 4, PixelFormat.YUV32));
        bench.fields(1);
        assertThat(bench.frame().pixel(0, 0)).isEqualTo(red << 16 | green << 8 | blue);
    }

    @Test
    void matrixFollowsEquationSevenForEveryColour() {
        assertThat(IntStream.range(0, 1 << 24)
                        .filter(pixel -> Matrix.convert(pixel)
                                != ReferencePixels.matrix(pixel & 255, pixel >> 8 & 255, pixel >> 16))
                        .findFirst())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 100 102 105 107 105 108 111 114 110 113 117 121 115 119 124 128",
        "1, 100 103 105 107 105 109 111 115 110 113 117 121 115 119 125 129"
    })
    void chromaExpandedFourTimes(int roundToOdd, String levels) {
        bench.pitches(0, 32);
        for (int plane = 0; plane < 2; plane++) {
            bench.bytes(Bench.VU + 32 * plane, 100, 110);
            bench.bytes(Bench.VU + 32 * plane + 64, 120, 141);
        }
        RegisterList list = Bench.small(4, 4, PixelFormat.YVU9);
        Bench.with(list, DbRegisters.MISC, DbRegisters.BYPASS_MATRIX, 1);
        bench.start(Bench.with(list, DbRegisters.PIXEL, DbRegisters.VU_ROUND, roundToOdd));
        bench.fields(1);
        int[] wanted = Arrays.stream(levels.split(" ", -1))
                .mapToInt(level -> Integer.parseInt(level) * 0x010001)
                .toArray();
        assertThat(bench.frame().pixels()).containsExactly(wanted);
    }
}
