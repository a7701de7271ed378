package i750.simulator.jit;

import i750.isa.effects.Part;
import i750.isa.effects.PartSet;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two arms of a branch, where they are short, only compute, and go on to the same place. If the branch is hard to
 * predict it is quicker to run both and keep the results of one.
 *
 * @param otherwise the words that run when the condition is false; like {@code taken}, it may be empty
 * @param last the last word of one arm. Where that goes, both go: to one word, or by two conditions to the same two.
 */
record Fork(List<WordNode> otherwise, List<WordNode> taken, WordNode last) {
    private static final int MOST_WORDS = 4;

    /** All that a word may change if it is to run on trial. */
    private static final PartSet UNDOABLE = PartSet.where(Part::isWorking);

    /** The fork that starts at {@code branch}, if it has one. */
    static @Nullable Fork at(WordNode branch) {
        if (!branch.branches() || branch.leaves() != Pb.NO_JUMP || Words.mayEndRun(branch.word)) {
            return null;
        }
        List<WordNode> first = arm(branch.next.get(0));
        List<WordNode> second = arm(branch.next.get(1));
        for (int words = 1; words <= MOST_WORDS; words++) {
            for (int i = Math.max(0, words - second.size()); i <= Math.min(words, first.size()); i++) {
                Fork fork = join(branch, first.subList(0, i), second.subList(0, words - i));
                if (fork != null) {
                    return fork;
                }
            }
        }
        return null;
    }

    /** The arm for a false condition, and then that for a true one. */
    List<List<WordNode>> arms() {
        return List.of(otherwise, taken);
    }

    /** The words from {@code start} that can run on trial, up to the first that branches. */
    private static List<WordNode> arm(WordNode start) {
        List<WordNode> arm = new ArrayList<>();
        for (WordNode node = start; arm.size() < MOST_WORDS && canTry(node); node = node.next.get(0)) {
            arm.add(node);
            if (node.branches()) {
                break;
            }
        }
        return arm;
    }

    private static boolean canTry(WordNode node) {
        return node.member
                && !node.checked
                && node.facts.footprint.writes().without(UNDOABLE).isEmpty();
    }

    private static @Nullable Fork join(WordNode branch, List<WordNode> otherwise, List<WordNode> taken) {
        WordNode one = otherwise.isEmpty() ? branch : otherwise.get(otherwise.size() - 1);
        WordNode other = taken.isEmpty() ? branch : taken.get(taken.size() - 1);
        List<WordNode> after = otherwise.isEmpty() ? branch.next.subList(0, 1) : one.next;
        if (!after.equals(taken.isEmpty() ? branch.next.subList(1, 2) : other.next)
                || (after.size() > 1 && one.word.condition() != other.word.condition())
                || !testsAlike(branch, otherwise, taken)) {
            return null;
        }
        return new Fork(otherwise, taken, otherwise.isEmpty() ? other : one);
    }

    /** Whether no edge within the fork tests a setting, and the edges from its two ends test the same ones. */
    private static boolean testsAlike(WordNode branch, List<WordNode> otherwise, List<WordNode> taken) {
        for (Control control : Control.ALL) {
            for (List<WordNode> arm : List.of(otherwise, taken)) {
                for (WordNode node : arm) {
                    if (node.setting(control) != branch.setting(control) || node.mustBeAssured(control, branch)) {
                        return false;
                    }
                }
            }
            if (branch.changes(control) && branch.setting(control) != Observations.VARIES) {
                return false;
            }
        }
        return true;
    }
}
