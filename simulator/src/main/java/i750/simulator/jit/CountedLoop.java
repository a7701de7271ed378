package i750.simulator.jit;

import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A short loop that only its counter can end, and that has no other use for it. How many passes it is sure to
 * finish is known at its head, so those can run with no counter and no budget, as a loop that HotSpot unrolls.
 *
 * @param words one pass, from the head
 * @param countsFirst whether a pass counts down in an earlier word than the one that tests the counter
 */
record CountedLoop(List<WordNode> words, Operand counter, boolean countsFirst) {
    private static final int MOST_WORDS = 8;

    /** Fewer passes than this for each visit do not pay for working out their number. */
    private static final int FEWEST_PASSES = 6;

    /** The loop that starts at {@code head}, if there is one. */
    static @Nullable CountedLoop at(WordNode head) {
        List<WordNode> words = new ArrayList<>();
        WordNode node = head;
        do {
            if (words.size() == MOST_WORDS || !alwaysGoesOn(node)) {
                return null;
            }
            words.add(node);
            node = node.next.get(0);
        } while (node != head);

        WordNode test = null;
        for (WordNode each : words) {
            if (each.branches()) {
                if (test != null || each.word.condition() != Condition.COUNTER_ZERO) {
                    return null;
                }
                test = each;
            }
        }
        return test != null && words.get(words.size() - 1).loopsTo.contains(head) ? counting(words, test) : null;
    }

    /** How many of its words use a unit. A compiled word steps a FIFO at most once. */
    int uses(Control control) {
        int uses = 0;
        for (WordNode node : words) {
            uses += control.governs(node.word) ? 1 : 0;
        }
        return uses;
    }

    private static @Nullable CountedLoop counting(List<WordNode> words, WordNode test) {
        Operand counter = test.word.counter();
        int decrements = 0;
        boolean countsFirst = false;
        for (int i = 0; i < words.size(); i++) {
            Instruction word = words.get(i).word;
            if (word.writes(counter) || word.reads(counter) || word.reads(Operand.CC)) {
                return null;
            }
            if (word.decrements() && word.counter() == counter) {
                decrements++;
                countsFirst = i < words.indexOf(test);
            }
        }
        boolean pays = test.weight >= FEWEST_PASSES * test.next.get(1).weight;
        return decrements == 1 && pays ? new CountedLoop(words, counter, countsFirst) : null;
    }

    /** Whether nothing but a branch can keep the first of {@code node}'s successors from running next. */
    private static boolean alwaysGoesOn(WordNode node) {
        if (!node.member
                || node.pending != Pb.NO_JUMP
                || node.leaves() != Pb.NO_JUMP
                || node.isGuarded()
                || Words.mayEndRun(node.word)) {
            return false;
        }
        for (Control control : Control.values()) {
            if (control.isChangedBy(node.word) || node.next.get(0).mustBeAssured(control, node)) {
                return false;
            }
        }
        return true;
    }
}
