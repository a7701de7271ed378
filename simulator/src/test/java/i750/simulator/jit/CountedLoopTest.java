package i750.simulator.jit;

import static i750.simulator.jit.WordNodes.node;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which loops are counted in advance. {@link EnginesAgreeTest} shows that the results are right. */
class CountedLoopTest {
    private final WordNode after = node(Operand.NULL, Operand.NULL, Condition.NEVER);

    @ParameterizedTest
    @CsvSource({
        "R1, R2, true",
        "CNT2, CNT2, true",
        "CNT, R2, false",
        "CC, R2, false",
        "R1, CNT, false",
        "R1, IN1_C, false",
        "R1, PC, false",
        "R1, MADDR, false",
        "STAT, R2, false"
    })
    void noWordMayUseTheCounterOrLeaveTheLoop(Operand source, Operand destination, boolean counted) {
        assertThat(CountedLoop.at(loop(source, destination, 0), false, 0) != null)
                .isEqualTo(counted);
    }

    @ParameterizedTest
    @CsvSource({"5, false", "6, true"})
    void aLoopOfFewPassesIsLeftAlone(int passes, boolean counted) {
        assertThat(CountedLoop.at(loop(Operand.R1, Operand.R2, passes), false, 0) != null)
                .isEqualTo(counted);
    }

    @ParameterizedTest
    @CsvSource({"4, 1000, 4", "4, 10, 1", "0, 1000, 1"})
    void fixedPassesAreWrittenOutIfThereIsRoom(int fixedPasses, int room, int copies) {
        WordNode head = loop(Operand.R1, Operand.R2, 6);
        head.next.get(0).fixedPasses = fixedPasses;
        assertThat(CountedLoop.at(head, false, room).copies()).isEqualTo(copies);
    }

    @ParameterizedTest
    @CsvSource({"R1, 1, true", "R1, 2, false", "IN1, 1, false", "PIXINT, 1, false"})
    void aLoopStandsAloneIfNothingNeedsItsPlainWords(Operand source, int waysToItsTest, boolean alone) {
        WordNode head = loop(source, Operand.R2, 6);
        head.next.get(0).arrivals = waysToItsTest;
        assertThat(CountedLoop.at(head, false, 0).standsAlone()).isEqualTo(alone);
    }

    @ParameterizedTest
    @CsvSource({"STAT_LO, true", "STAT_C, true", "STAT_RAM, true", "STAT_HI, false", "R1, false"})
    void whatMovesTheDecoderOrChangesItsCodesEndsWhatIsAssumedOfIt(Operand destination, boolean ends) {
        assertThat(node(Operand.R2, destination, Condition.NEVER).changes(Control.STAT))
                .isEqualTo(ends);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void bothArmsOfAForkMustCountAtTheSamePoint(boolean alike) {
        WordNode head = node(Operand.R1, Operand.R2, Condition.ZERO);
        WordNode test = node(Operand.NULL, Operand.NULL, Condition.COUNTER_ZERO, head, after);
        WordNode otherTest = counting(alike, Condition.COUNTER_ZERO);
        WordNode before = counting(!alike, Condition.NEVER);
        before.next.add(otherTest);
        otherTest.next.addAll(test.next);
        head.next.addAll(List.of(test, before));
        test.loopsTo.add(head);
        otherTest.loopsTo.add(head);
        head.fork = Fork.at(head);
        assertThat(head.fork).isNotNull();
        assertThat(CountedLoop.at(head, false, 0) != null).isEqualTo(alike);
    }

    private static WordNode counting(boolean counts, Condition condition) {
        long word = WordNodes.move(Operand.R1, Operand.R2, condition, 1).encode(Format.PB);
        return WordNodes.member(
                Instruction.decode(Format.PB, Format.PB.bits(Field.CNT).set(word, counts ? 1 : 0)));
    }

    /** A move, and then a word that counts down and goes back to it. */
    private WordNode loop(Operand source, Operand destination, int weight) {
        WordNode head = node(source, destination, Condition.NEVER);
        WordNode test = node(Operand.NULL, Operand.NULL, Condition.COUNTER_ZERO);
        head.next.add(test);
        test.next.addAll(List.of(head, after));
        test.loopsTo.add(head);
        test.weight = weight;
        test.taken = Math.min(1, weight);
        return head;
    }
}
