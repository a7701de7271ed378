package i750.isa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class InstructionTest {
    @Test
    void aWordWorkedOutFromTheFieldTable() {
        long word = 1L << 47
                | 2L << 45
                | 0x11L << 40
                | 2L << 38
                | 1L << 36
                | 0x20L << 30
                | 0x01 << 24
                | 0x09 << 18
                | 0x21 << 12
                | 4 << 9
                | 0x123;
        Instruction expected = new Instruction(
                Operand.IN2,
                Instruction.NO_LITERAL,
                Operand.R1,
                Operand.ALU,
                Operand.OUT1,
                true,
                false,
                AluOp.A_MINUS_B,
                false,
                false,
                R0Shift.LEFT,
                Operand.CNT2,
                true,
                Condition.ZERO,
                0x123);
        assertThat(Instruction.decode(Format.PB, word)).isEqualTo(expected);
        assertThat(expected.encode(Format.PB)).isEqualTo(word);
        assertThat(expected.targets()).containsExactly(0x122, 0x123);
        assertThat(Instruction.decode(Format.PB, 0x123).targets()).containsExactly(0x123);
        assertThatIllegalArgumentException().isThrownBy(() -> expected.encode(Format.PA));
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void encodingKeepsTheMeaningOfEveryWordWithoutReservedCodes(Format format) {
        Random random = new Random(750);
        int tried = 0;
        while (tried < 5000) {
            long word = random.nextLong() & Format.WORD_MASK;
            boolean reserved = false;
            for (Port port : Port.values()) {
                reserved |= port.isReserved(format, format.get(port.field(), word));
            }
            if (!reserved) {
                Instruction instruction = Instruction.decode(format, word);
                assertThat(Instruction.decode(format, instruction.encode(format)))
                        .isEqualTo(instruction);
                tried++;
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void theFieldsOfAWordCoverEachBitOnce(Format format) {
        for (long word : new long[] {0, Format.WORD_MASK}) {
            int next = 47;
            for (FieldBits bits : format.fieldsOf(word)) {
                assertThat(bits.high()).isEqualTo(next);
                next = bits.low() - 1;
            }
            assertThat(next).isEqualTo(-1);
        }
    }

    @Test
    void haltGoesToItselfAndDoesNothingElse() {
        assertThat(Instruction.isHalt(Format.PB, 7, 7)).isTrue();
        assertThat(Instruction.isHalt(Format.PB, 7, 6)).isFalse();
        assertThat(Instruction.isHalt(Format.PB, 1L << 36 | 7, 7)).isFalse();
        assertThat(Instruction.isHalt(Format.PA, 1L << 35 | 7, 7)).isTrue();
        assertThat(Instruction.isHalt(Format.PA, 0x100, 0x100)).isFalse();
    }

    @Test
    void whatOnlyOneFormatHoldsIsRefusedInTheOther() {
        Instruction keepsFlags = Instruction.decode(Format.PA, 0);
        Instruction interrupts = Instruction.decode(Format.PB, 0x19L << 40);
        assertThatIllegalArgumentException().isThrownBy(() -> keepsFlags.encode(Format.PB));
        assertThatIllegalArgumentException().isThrownBy(() -> interrupts.encode(Format.PA));
    }

    @Test
    void aWordSaysWhatItTouches() {
        Instruction word =
                Instruction.decode(Format.PB, 0x10L << 40 | 0x0CL << 30 | 0x0B << 24 | 0x03 << 18 | 0x09 << 12);
        assertThat(Arrays.stream(Operand.values()).filter(word::reads)).containsExactly(Operand.R1, Operand.R3);
        assertThat(Arrays.stream(Operand.values()).filter(word::writes))
                .containsExactlyInAnyOrder(Operand.MADDR, Operand.R4);
        assertThat(word.cycles()).isEqualTo(2);
        assertThat(word.flags()).isEqualTo(AluOp.Flags.ARITHMETIC);
        assertThat(word.interrupts()).isFalse();
        assertThat(Instruction.decode(Format.PB, 0x19L << 40).interrupts()).isTrue();

        Instruction pa = Instruction.decode(Format.PA, 0x10L << 40 | 1L << 34);
        assertThat(pa.cycles()).isEqualTo(1);
        assertThat(pa.flags()).isEqualTo(AluOp.Flags.KEPT);
        assertThat(pa.interrupts()).isTrue();
    }

    @Test
    void theHighBitOfAlussLatchesA() {
        assertThat(Instruction.decode(Format.PB, 1L << 38))
                .extracting(Instruction::latchesA, Instruction::latchesB)
                .containsExactly(false, true);
        assertThat(Format.PB.fieldsOf(1L << 37)).map(FieldBits::field).contains(Field.LITERAL);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0x11, A_MINUS_B",
        "3, 0x11, A_MINUS_B_BORROW",
        "3, 0x10, A_PLUS_B_CARRY",
        "1, 0x10, DUAL_ADD",
        "3, 0x18, B_MINUS_1",
        "0, 0x19, NONE"
    })
    void alucChangesOnlyAPaAdditionOrSubtraction(long control, long code, AluOp operation) {
        assertThat(Instruction.decode(Format.PA, control << 45 | code << 40).operation())
                .isEqualTo(operation);
    }
}
