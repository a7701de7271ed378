package i750.toolchain.play;

import static org.assertj.core.api.Assertions.assertThat;

import i750.api.Binary;
import i750.api.Machine;
import i750.testing.Golden;
import i750.testing.Manual;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures the compiled inverse DCT, with the rounding of its scaled coefficients, as IEEE 1180-1990 lays down. */
class Ieee1180Test {
    private static final int BLOCKS = 10_000;
    private static final int PICTURE = 0x140000;

    /** What frequency k gives to sample n, at 8n + k. */
    private static final double[] BASIS = new double[64];

    static {
        Arrays.setAll(
                BASIS,
                i -> StrictMath.cos((i / 8 * 2 + 1) * (i % 8) * Math.PI / 16) * (i % 8 == 0 ? Math.sqrt(0.125) : 0.5));
    }

    private final Machine machine = new Machine();

    @Test
    void theFiguresAreThoseOfTheManual(@TempDir Path folder) throws IOException {
        String source = "#define PICTURE %d\n#include \"%s\"\nunsigned blocks = %d, columns = 8;\n"
                .formatted(PICTURE, Golden.ROOT.toAbsolutePath().resolve("samples/jpeg/idct-fast.c"), BLOCKS);
        Binary binary = Binary.build(Files.writeString(folder.resolve("measure.c"), source));
        // The standard's samples pass a byte, so the levels are not clamped. The low byte tells the error.
        byte[] levels = new byte[JpegTables.PAGE_BYTES];
        for (int sample = 0; sample < levels.length; sample++) {
            levels[sample] = (byte) (int) Math.rint(Math.scalb((double) (short) sample, -JpegTables.FRACTION));
        }
        machine.writeBytes(JpegTables.LEVELS, levels);
        machine.load(binary);
        machine.runToHalt(4000L * BLOCKS);
        assertThat(machine.readBytes(PICTURE, 64)).as("zeros give zeros").containsOnly(0);

        List<List<String>> rows = new ArrayList<>();
        for (int[] range : new int[][] {{256, 255}, {5, 5}, {300, 300}}) {
            for (int sign : new int[] {1, -1}) {
                rows.add(measure(binary, range[0], range[1], sign));
            }
        }
        rows.add(List.of("The standard's limits", "1", "0.06", "0.02", "0.015", "0.0015"));
        List<String> heads =
                List.of("Samples", "Peak error", "Mean square, worst place", "Overall", "Mean, worst place", "Overall");
        Manual.holds("jpeg.md", "ieee1180", Manual.table(heads, rows));
    }

    private List<String> measure(Binary binary, int below, int above, int sign) {
        ByteBuffer scaled = ByteBuffer.allocate(128 * BLOCKS).order(ByteOrder.LITTLE_ENDIAN);
        int[] exact = new int[64 * BLOCKS];
        int seed = 1;
        for (int block = 0; block < BLOCKS; block++) {
            int[] samples = new int[64];
            for (int i = 0; i < 64; i++) {
                seed = seed * 1103515245 + 12345;
                samples[i] = sign * ((int) ((seed & 0x7FFFFFFE) / (double) 0x7FFFFFFF * (below + above + 1)) - below);
            }
            int[] coefficients = transform(samples, 1, 8);
            for (int i = 0; i < 64; i++) {
                int coefficient = Math.max(-2048, Math.min(2047, coefficients[i]));
                scaled.putShort(2 * (64 * block + JpegTables.index(i / 8, i % 8)), (short)
                        Math.round(coefficient * JpegTables.scale(i / 8, i % 8)));
                coefficients[i] = coefficient;
            }
            System.arraycopy(transform(coefficients, 8, 1), 0, exact, 64 * block, 64);
        }
        machine.load(binary);
        machine.writeBytes(0, scaled.array());
        machine.set("in1", 0);
        machine.runToHalt(4000L * BLOCKS);

        byte[] ours = machine.readBytes(PICTURE, exact.length);
        double[] means = new double[64];
        double[] squares = new double[64];
        int peak = 0;
        for (int i = 0; i < exact.length; i++) {
            int error = clipped(exact[i] + (byte) (ours[i] - exact[i])) - clipped(exact[i]);
            peak = Math.max(peak, Math.abs(error));
            means[i % 64] += (double) error / BLOCKS;
            squares[i % 64] += (double) error * error / BLOCKS;
        }
        assertThat(peak).isLessThanOrEqualTo(3);
        return List.of(
                -below + " to " + above + (sign < 0 ? ", negated" : ""),
                String.valueOf(peak),
                figure(Arrays.stream(squares).max().orElseThrow()),
                figure(Arrays.stream(squares).average().orElseThrow()),
                figure(Arrays.stream(means).map(Math::abs).max().orElseThrow()),
                figure(Math.abs(Arrays.stream(means).average().orElseThrow())));
    }

    /** Down and then across. The strides into {@link #BASIS} choose between the DCT and its inverse. */
    private static int[] transform(int[] block, int outStride, int inStride) {
        double[] values = Arrays.stream(block).asDoubleStream().toArray();
        for (int pass = 0; pass < 2; pass++) {
            double[] turned = new double[64];
            for (int i = 0; i < 64; i++) {
                for (int k = 0; k < 8; k++) {
                    turned[i] += BASIS[i % 8 * outStride + k * inStride] * values[8 * k + i / 8];
                }
            }
            values = turned;
        }
        return Arrays.stream(values).mapToInt(value -> (int) Math.round(value)).toArray();
    }

    private static int clipped(int sample) {
        return Math.max(-256, Math.min(255, sample));
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }
}
