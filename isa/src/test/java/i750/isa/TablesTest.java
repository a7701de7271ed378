package i750.isa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import i750.isa.registers.G332Registers;
import i750.isa.registers.PbRegisters;
import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What is worked out from the tables of operands, operations and registers. */
class TablesTest {
    private static <T> String those(T[] all, Predicate<T> test, Function<T, String> spelling) {
        return Arrays.stream(all).filter(test).map(spelling).collect(Collectors.joining(" "));
    }

    private static String operands(Predicate<Operand> test) {
        return those(Operand.values(), test, Operand::spelling);
    }

    private static String operations(Predicate<AluOp> test) {
        return those(AluOp.values(), test, each -> Integer.toHexString(each.code()));
    }

    @Test
    void operandsKnowTheirKind() {
        assertThat(operands(Operand::isRegister)).isEqualTo("r0 r1 r2 r3 r4 r5 r6 r7 r8 r9 r10 r11 r12 r13 r14 r15");
        assertThat(operands(Operand::isLiteral)).isEqualTo("0 1 2 3 4 5 6 7");
        assertThat(operands(Operand::isShifter)).isEqualTo("shift-l shift-r shift-rl");
        assertThat(operands(Operand::isSkip)).isEqualTo("out1++ out2++");
        assertThat(operands(Operand::isPointer)).isEqualTo("dram1 dram2 dram3 dram4");
        assertThat(operands(each -> each.isDataWord() && each.pointerNumber() == 2))
                .isEqualTo("*dram3 *dram3++ *dram3--");
        assertThat(operands(each -> each.pointerStep() == 1)).isEqualTo("*dram1++ *dram2++ *dram3++ *dram4++");
        assertThat(operands(each -> each.pointerStep() == -1)).isEqualTo("*dram1-- *dram2-- *dram3-- *dram4--");
    }

    @Test
    void operandsAreFoundByNumberAndName() {
        assertThat(List.of(Operand.register(15), Operand.pointer(3), Operand.literal(7)))
                .containsExactly(Operand.R15, Operand.DRAM4, Operand.LITERAL_7);
        assertThat(Operand.LITERAL_5.literalValue()).isEqualTo(5);
        assertThat(Operand.named("IN1_Lo")).contains(Operand.IN1_LO);
    }

    @Test
    void operationsKnowWhatTheyReadAndWrite() {
        assertThat(operations(each -> each.readsA() && !each.readsB())).isEqualTo("2 4 13 15 17 1b");
        assertThat(operations(each -> each.readsB() && !each.readsA())).isEqualTo("3 5 14 16 18 1c");
        assertThat(operations(AluOp::readsCarry)).isEqualTo("d f 1d");
        assertThat(operations(each -> !each.writesResult())).isEqualTo("0 19 1a");
        assertThat(operations(each -> !each.existsIn(Format.PA))).isEqualTo("19 1a 1b 1c 1f");
        assertThat(operations(each -> !each.existsIn(Format.PB))).isEmpty();
        assertThat(those(Condition.values(), Condition::isFlag, Condition::spelling))
                .isEqualTo("carry overflow sign zero");
    }

    @Test
    void paFormatReachesFewerCodes() {
        assertThat(Port.A_SOURCE.code(Format.PA, Operand.DRAM4)).isEqualTo(0x1F);
        assertThat(Port.A_SOURCE.has(Format.PA, Operand.IN1)).isFalse();
        assertThat(Port.A_SOURCE.has(Format.PA, Operand.NULL)).isTrue();
        assertThat(Port.B_DESTINATION.operand(Format.PA, 0x10)).isEqualTo(Operand.RESERVED);
        assertThat(Port.B_DESTINATION.operand(Format.PA, 0x20)).isEqualTo(Operand.OUT1);
        assertThat(List.of(Format.PA.capacity(), Format.PA.maxLiteral(), Format.PB.capacity(), Format.PB.maxLiteral()))
                .containsExactly(256, 255, 512, 511);
    }

    @Test
    void aReservedCodeMayStillSelectAnOperand() {
        assertThat(Port.A_SOURCE.operand(Format.PB, 0x2B)).isEqualTo(Operand.IN1_HI);
        assertThat(Port.A_SOURCE.isReserved(Format.PB, 0x2B)).isTrue();
        assertThat(Port.A_SOURCE.isReserved(Format.PB, 0)).isFalse();
    }

    @Test
    void aFieldHoldsOnlyWhatFits() {
        FieldBits condition = Format.PB.bits(Field.CFSEL);
        assertThat(condition.set(0xFFFF, 2)).isEqualTo(0xF5FF);
        assertThatIllegalArgumentException().isThrownBy(() -> condition.set(0, 8));
        assertThatIllegalArgumentException().isThrownBy(() -> condition.set(0, -1));
    }

    @Test
    void aRegisterGivesMasksAndShifts() {
        RegisterField size = new RegisterField("SIZE", 6, 4, "");
        assertThat(size.get(0xFAF)).isEqualTo(2);
        assertThat(size.of(0xD)).isEqualTo(0x50);
        List<RegisterField> fields = List.of(size, RegisterField.bit("ON", 1, ""));
        assertThat(new Register("R", Register.Space.BUS, 9, 16, Evidence.D, "", fields).constants())
                .isEqualTo(Map.of("R", 9L, "R_SIZE", 0x70L, "R_SIZE_SHIFT", 4L, "R_ON", 2L));
        assertThat(new Register("R", Register.Space.OPERAND, 0, 16, Evidence.D, "", List.of()).constants())
                .isEmpty();
    }

    @Test
    void registersAreFoundByOperandAndNumber() {
        assertThat(PbRegisters.of(Operand.OUT2_C)).contains(PbRegisters.OUT_C);
        assertThat(PbRegisters.of(Operand.R1)).isEmpty();
        assertThat(G332Registers.number(G332Registers.PALETTE)).isEqualTo(0x100);
    }
}
