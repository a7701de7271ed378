package i750.isa.fit;

import static i750.isa.Format.PA;
import static i750.isa.Format.PB;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Clauses that no source text was read for. The assembler's tests cover the rest. */
class AllocationTest {
    @Test
    void anEarlierClauseGivesUpTheABusToOneThatHasNoOther() {
        Instruction word = Allocation.find(List.of(move(Operand.R1, Operand.R2), move(Operand.CNT, Operand.R3)))
                .instruction(PB, 0);
        assertThat(List.of(word.aDestination(), word.bDestination())).containsExactly(Operand.CNT, Operand.R1);
    }

    @Test
    void aTransferSharesItsReadWithALatch() {
        List<PartialWord> sum = Ways.alu(PB, AluOp.A_MINUS_B, new Input.Read(Operand.R1), new Input.Read(Operand.CNT));
        Instruction word =
                Allocation.find(List.of(sum, move(Operand.R5, Operand.R1))).instruction(PB, 0);
        assertThat(word.operation()).isEqualTo(AluOp.B_MINUS_A);
        assertThat(word.bDestination()).isEqualTo(Operand.R5);
    }

    @Test
    void aConditionLeavesRoomOnlyForTheBBussConstants() {
        List<PartialWord> test = Ways.test(Condition.ZERO, null);
        assertThat(Allocation.find(List.of(test, Ways.transfer(PB, Operand.R1, new Input.Constant(7)))))
                .isNotNull();
        assertThat(Allocation.find(List.of(test, Ways.transfer(PB, Operand.R1, new Input.Constant(8)))))
                .isNull();
        assertThat(Allocation.find(List.of(Ways.transfer(PB, Operand.R1, new Input.Constant(8)), test)))
                .isNull();
    }

    @Test
    void eachControlFieldServesOneClause() {
        assertThat(fit(Ways.decrement(Operand.CNT), Ways.test(Condition.COUNTER_ZERO, Operand.CNT)))
                .isTrue();
        assertThat(fit(Ways.decrement(Operand.CNT), Ways.test(Condition.COUNTER_ZERO, Operand.CNT2)))
                .isFalse();
        assertThat(fit(Ways.decrement(Operand.CNT), Ways.decrement(Operand.CNT)))
                .isFalse();
        assertThat(fit(Ways.test(Condition.ZERO, null), Ways.test(Condition.LSB, null)))
                .isFalse();
        assertThat(fit(Ways.shiftR0(R0Shift.LEFT), Ways.shiftR0(R0Shift.LEFT))).isFalse();
        assertThat(fit(Ways.interrupt(PA), Ways.interrupt(PA))).isFalse();
        assertThat(fit(Ways.interrupt(PA), Ways.alu(PA, AluOp.ZERO, null, null)))
                .isTrue();
        assertThat(fit(Ways.interrupt(PB), Ways.alu(PB, AluOp.ZERO, null, null)))
                .isFalse();
    }

    @Test
    void whatClashesDoesNotFit() {
        assertThat(move(Operand.AT_DRAM1, Operand.AT_DRAM1_INC)).isEmpty();
        assertThat(fit(move(Operand.R1, Operand.R2), move(Operand.R1, Operand.R3)))
                .isFalse();
        assertThat(fit(Ways.shiftR0(R0Shift.LEFT), move(Operand.R0, Operand.R3)))
                .isFalse();
    }

    private static List<PartialWord> move(Operand destination, Operand source) {
        return Ways.transfer(PB, destination, new Input.Read(source));
    }

    private static boolean fit(List<PartialWord> one, List<PartialWord> two) {
        return Allocation.find(List.of(one, two)) != null;
    }
}
