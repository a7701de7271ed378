package i750.simulator.jit;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.R0Shift;
import i750.simulator.pb.Pb;
import java.util.Arrays;
import java.util.List;

final class WordNodes {
    private WordNodes() {}

    /** A member that moves one value. */
    static WordNode node(Operand source, Operand destination, Condition condition, WordNode... next) {
        return member(move(source, destination, condition, 1), next);
    }

    static WordNode member(Instruction word, WordNode... next) {
        WordNode node = new WordNode(0, Pb.NO_JUMP, new WordFacts(word));
        node.member = true;
        node.next.addAll(List.of(next));
        Arrays.fill(node.settings, Observations.VARIES);
        return node;
    }

    /** A word that moves one value, and counts down if it tests the counter. */
    static Instruction move(Operand source, Operand destination, Condition condition, int next) {
        boolean onA = Port.A_DESTINATION.code(Format.PB, destination) >= 0;
        return new Instruction(
                onA ? source : Operand.NULL,
                Instruction.NO_LITERAL,
                onA ? destination : Operand.NULL,
                onA ? Operand.NULL : source,
                onA ? Operand.NULL : destination,
                false,
                false,
                AluOp.NONE,
                false,
                false,
                R0Shift.NONE,
                Operand.CNT,
                condition == Condition.COUNTER_ZERO,
                condition,
                next);
    }
}
