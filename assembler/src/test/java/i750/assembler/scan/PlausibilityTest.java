package i750.assembler.scan;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.isa.Field;
import i750.isa.Format;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlausibilityTest {
    private final Plausibility pb = new Plausibility(Format.PB);
    private final Plausibility pa = new Plausibility(Format.PA);

    private static long word(String line) {
        return Assembler.line(Format.PB, line).bits();
    }

    private static long with(String line, Field field, int value) {
        return Format.PB.bits(field).set(word(line), value);
    }

    @Test
    void takesWhatProgrammersWrite() {
        assertThat(Stream.of(
                        "nop",
                        "r1 = 300, r2 = r3",
                        "alu = r1 + r2",
                        "shift = r1 << 3",
                        "r0 = swap(r1)",
                        "r0 = swap(r1) via b",
                        "r0 <<= 1",
                        "r0 = r1",
                        "out1++, out2++",
                        "null = *in1, null = *dram1++",
                        "null = pixint, null = prof"))
                .allMatch(line -> pb.accepts(word(line)));
        assertThat(pa.accepts(
                        Assembler.line(Format.PA, "alu = r1 - r2 - borrow").bits()))
                .isTrue();
    }

    @Test
    void refusesWhatIsPointlessOrReserved() {
        assertThat(Stream.of(
                        word("null = r1"),
                        word("null = r1 via b"),
                        word("null = *dram1"),
                        word("r1 = null"),
                        word("a = null"),
                        word("b = null"),
                        with("r1 = r2", Field.ASRC, 3),
                        with("r1 = r2", Field.ADST, 1),
                        with("r1 = r2, r3 = r4", Field.BDST, 9),
                        with("r1 = r2", Field.SHFT, 3),
                        with("r0 = r2", Field.SHFT, 1)))
                .noneMatch(pb::accepts);
        assertThat(pa.accepts(Format.PA.bits(Field.ALUOP).set(0, 0x1F))).isFalse();
    }
}
