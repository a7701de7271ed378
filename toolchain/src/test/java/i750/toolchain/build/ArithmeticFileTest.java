package i750.toolchain.build;

import static org.assertj.core.api.Assertions.assertThat;

import i750.api.Machine;
import i750.assembler.pack.PackMode;
import i750.isa.Format;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the macros of arithmetic.inc to Java's arithmetic. */
class ArithmeticFileTest {
    private static final int[] EDGES = {0, 1, 2, 3, 255, 256, 0x7FFF, 0x8000, 0x8001, 0xC000, 0xFFFE, 0xFFFF};
    private static final int RANDOM_CASES = 150;

    /** From three unsigned inputs, r4 in the low half and r5 in the high. */
    private interface Oracle {
        int of(int x, int y, int z);
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void products(Format format) {
        check(format, "multiply r4, r1, r2", (x, y, z) -> x * y & 0xFFFF);
        check(format, "multiply_wide r5, r4, r1, r2", (x, y, z) -> x * y);
        for (int factor : new int[] {0, 1, 2, 3, 10, 255, 320, 0x5555, 0x8000, 0xAAAB, 65535, -1, -7, -32768}) {
            check(format, "multiply_by r4, r1, " + factor, (x, y, z) -> x * factor & 0xFFFF);
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void quotients(Format format) {
        check(format, "divide_unsigned r4, r5, r1, r2", (x, y, z) -> y == 0 ? both(0xFFFF, x) : both(x / y, x % y));
        check(
                format,
                "divide r4, r5, r1, r2",
                (x, y, z) ->
                        y == 0 ? both((short) x < 0 ? 1 : -1, x) : both((short) x / (short) y, (short) x % (short) y));
        check(format, "divide_unsigned null, r4, r1, 10", (x, y, z) -> x % 10);
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void comparisons(Format format) {
        check(format, "absolute r4, r1", (x, y, z) -> Math.abs((short) x));
        check(format, "minimum r4, r1, r2", (x, y, z) -> Math.min((short) x, (short) y) & 0xFFFF);
        check(format, "maximum r4, r1, r2", (x, y, z) -> Math.max((short) x, (short) y) & 0xFFFF);
        check(format, "minimum_unsigned r4, r1, r2", (x, y, z) -> Math.min(x, y));
        check(format, "maximum_unsigned r4, r1, r2", (x, y, z) -> Math.max(x, y));
        check(
                format,
                "clamp r4, r1, r2, r3",
                (x, y, z) -> Math.min(Math.max((short) x, (short) y), (short) z) & 0xFFFF);
        check(format, "clamp_unsigned r4, r1, r2, r3", (x, y, z) -> Math.min(Math.max(x, y), z));
        check(format, "clamp r4, r1, -5, 255", (x, y, z) -> Math.min(Math.max((short) x, -5), 255) & 0xFFFF);
    }

    private static int both(int low, int high) {
        return high << 16 | (low & 0xFFFF);
    }

    private static void check(Format format, String call, Oracle oracle) {
        String scratch = format == Format.PB ? "r8, r9, r10, r11, r12, r13, r14, r15" : "r6, r7, dram4";
        for (PackMode mode : List.of(PackMode.FULL, PackMode.NONE)) {
            Build build = Blocks.build(
                    mode,
                    ".format %s / .include \"arithmetic.inc\" / .pack %s / %s / halt / .endpack"
                            .formatted(format, scratch, call));
            assertThat(build.diagnostics()).as(call).isEmpty();
            Machine machine = Blocks.load(build);
            Random random = new Random(750);
            for (int i = 0; i < EDGES.length * EDGES.length + RANDOM_CASES; i++) {
                boolean edge = i < EDGES.length * EDGES.length;
                int x = edge ? EDGES[i / EDGES.length] : random.nextInt(1 << 16);
                int y = edge ? EDGES[i % EDGES.length] : random.nextInt(1 << 16) >> random.nextInt(16);
                int z = random.nextInt(1 << 16);
                Map<String, Integer> kept = Map.of("r1", x, "r2", y, "r3", z, "r0", 0x1234, "cnt", 77, "cnt2", 99);
                kept.forEach(machine::set);
                machine.set("pc", build.programOrThrow().image().entry());
                machine.runToHalt(2000);
                assertThat(both((int) machine.get("r4"), (int) machine.get("r5")))
                        .as("%s, %s, of %d, %d, %d", call, mode, x, y, z)
                        .isEqualTo(oracle.of(x, y, z));
                kept.forEach(
                        (name, value) -> assertThat(machine.get(name)).as(name).isEqualTo((long) value));
            }
        }
    }
}
