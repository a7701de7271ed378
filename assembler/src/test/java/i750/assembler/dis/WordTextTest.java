package i750.assembler.dis;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.isa.Field;
import i750.isa.Format;
import org.junit.jupiter.api.Test;

/** The spelling that is chosen. That every spelling gives its word back is tested with the linker. */
class WordTextTest {
    /** The text, at address 4, of {@code line} with this NADDR. */
    private static String text(String line, int next) {
        long word = Assembler.line(Format.PB, line).bits();
        return WordText.of(Format.PB, Format.PB.bits(Field.NADDR).set(word, next), 4);
    }

    @Test
    void aLineWrittenPlainlyComesBackAsItWas() {
        for (String line : new String[] {
            "nop",
            "r1 = r2",
            "r1 = r2 via b",
            "r1 = r2, r3 = r4",
            "r1 = 300",
            "in1-c = 9",
            "in1-c = 0x00A",
            "alu = r1 + r2",
            "alu = r1 + b",
            "alu = a + r2",
            "alu = 100 + r1",
            "alu = r1, keep cc",
            "a = r1, b = r2",
            "shift = r1 >>> 3",
            "r0 = swap(r1)",
            "r0 <<= 1",
            "null = *in1",
            "out1++",
            "out1++ = r1",
            "out1++, alu = r1",
            "cnt2--",
            "use cnt2",
            "int"
        }) {
            assertThat(text(line, 5)).isEqualTo(line);
        }
    }

    @Test
    void aJumpIsWrittenTheShortestWay() {
        assertThat(text("nop", 4)).isEqualTo("halt");
        assertThat(text("nop", 9)).isEqualTo("goto 0x009");
        assertThat(text("if zero goto x", 5)).isEqualTo("if zero goto 0x004");
        assertThat(text("if cnt2 == 0 goto x", 9)).isEqualTo("if cnt2 == 0 goto 0x008 else goto 0x009");
    }

    @Test
    void aWordThatNoLineGivesIsRawWithItsEffectBesideIt() {
        assertThat(WordText.of(Format.PB, 0x0002_4B24_A009L, 4))
                .isEqualTo(".word 0x00024B24A009 ; r1 = r2, r1 = r3, goto 0x009");
    }
}
