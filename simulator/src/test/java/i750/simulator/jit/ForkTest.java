package i750.simulator.jit;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Condition;
import i750.isa.Operand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which branches have both arms run. {@link EnginesAgreeTest} shows that the results are right. */
class ForkTest {
    private final WordNode join = node(Operand.OUT1, Condition.NEVER);

    @ParameterizedTest
    @CsvSource({"0, 1, true", "1, 0, true", "1, 3, true", "4, 0, true", "0, 4, true", "2, 3, false", "5, 0, false"})
    void theArmsHaveAtMostFourWordsBetweenThem(int otherwise, int taken, boolean forks) {
        Fork fork = Fork.at(node(Operand.NULL, Condition.LSB, arm(otherwise), arm(taken)));
        assertThat(fork != null).isEqualTo(forks);
        if (forks) {
            assertThat(fork.otherwise()).hasSize(otherwise);
            assertThat(fork.taken()).hasSize(taken);
            assertThat(fork.last().next).containsExactly(join);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CNT2, true",
        "DRAM1, true",
        "CC, true",
        "SHIFT_L, true",
        "AT_DRAM1, false",
        "LCNT, false",
        "IN1_C, false",
        "PC, false"
    })
    void anArmMayChangeOnlyWhatCanBeUndone(Operand destination, boolean forks) {
        assertThat(Fork.at(node(Operand.NULL, Condition.LSB, join, node(destination, Condition.NEVER, join))) != null)
                .isEqualTo(forks);
    }

    @ParameterizedTest
    @CsvSource({"PC", "MADDR"})
    void aBranchThatMayGoElsewhereIsLeftAlone(Operand destination) {
        assertThat(Fork.at(node(destination, Condition.LSB, join, arm(1)))).isNull();
    }

    @ParameterizedTest
    @CsvSource({"ZERO, true", "SIGN, false"})
    void armsThatBranchAgainMustTestTheSame(Condition second, boolean forks) {
        WordNode other = node(Operand.OUT2, Condition.NEVER);
        WordNode branch = node(
                Operand.NULL,
                Condition.LSB,
                node(Operand.R1, Condition.ZERO, join, other),
                node(Operand.R2, second, join, other));
        assertThat(Fork.at(branch) != null).isEqualTo(forks);
    }

    @Test
    void noArmMayAssumeAnotherSettingThanTheBranch() {
        WordNode branch = node(Operand.NULL, Condition.LSB, join, arm(1));
        branch.next.get(1).settings[Control.IN1.index()] = 1;
        assertThat(Fork.at(branch)).isNull();
    }

    @Test
    void theBranchMayChangeASettingOnlyIfNothingAssumesIt() {
        WordNode branch = node(Operand.IN1_C, Condition.LSB, join, arm(1));
        assertThat(Fork.at(branch)).isNotNull();
        branch.settings[Control.IN1.index()] = 1;
        branch.next.get(1).settings[Control.IN1.index()] = 1;
        assertThat(Fork.at(branch)).isNull();
    }

    private WordNode arm(int words) {
        return words == 0 ? join : node(Operand.R1, Condition.NEVER, arm(words - 1));
    }

    private static WordNode node(Operand destination, Condition condition, WordNode... next) {
        return WordNodes.node(Operand.R3, destination, condition, next);
    }
}
