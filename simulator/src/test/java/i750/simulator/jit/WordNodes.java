package i750.simulator.jit;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.simulator.pb.Pb;
import java.util.Arrays;
import java.util.List;

final class WordNodes {
    private WordNodes() {}

    /** A member that moves one value, and counts down if it tests the counter. */
    static WordNode node(Operand source, Operand destination, Condition condition, WordNode... next) {
        Instruction word = new Instruction(
                source,
                Instruction.NO_LITERAL,
                destination,
                Operand.NULL,
                Operand.NULL,
                false,
                false,
                AluOp.NONE,
                false,
                false,
                R0Shift.NONE,
                Operand.CNT,
                condition == Condition.COUNTER_ZERO,
                condition,
                1);
        WordNode node = new WordNode(0, Pb.NO_JUMP, word);
        node.member = true;
        node.next.addAll(List.of(next));
        Arrays.fill(node.settings, Observations.VARIES);
        return node;
    }
}
