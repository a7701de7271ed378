package i750.ide.files;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How one text differs from another, line by line. */
public final class Difference {
    /** The search can take time as the square of the lines, so a longer changed stretch counts as replaced whole. */
    private static final int MOST_LINES = 4000;

    /** {@code removed}, which began at line {@code line} of the old text, gave way to {@code added}. */
    public record Hunk(int line, List<String> removed, List<String> added) {}

    private final List<Hunk> hunks;

    public Difference(String before, String after) {
        List<String> old = List.of(before.split("\n", -1));
        List<String> now = List.of(after.split("\n", -1));
        int shorter = Math.min(old.size(), now.size());
        int head = 0;
        while (head < shorter && old.get(head).equals(now.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        hunks = hunks(head + 1, old.subList(head, old.size() - tail), now.subList(head, now.size() - tail));
    }

    public List<Hunk> hunks() {
        return hunks;
    }

    /** Where a line of the old text is in the new. One that has gone is where what replaced it is. */
    public int follow(int line) {
        int shift = 0;
        for (Hunk hunk : hunks) {
            if (line < hunk.line()) {
                break;
            }
            if (line < hunk.line() + hunk.removed().size()) {
                return hunk.line()
                        + shift
                        + Math.max(0, Math.min(line - hunk.line(), hunk.added().size() - 1));
            }
            shift += hunk.added().size() - hunk.removed().size();
        }
        return line + shift;
    }

    private static List<Hunk> hunks(int first, List<String> old, List<String> now) {
        if (old.size() + now.size() > 2 * MOST_LINES) {
            return List.of(new Hunk(first, old, now));
        }
        List<Hunk> hunks = new ArrayList<>();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(old, now, new MyersDiffWithLinearSpace<>()).getDeltas()) {
            Hunk next = new Hunk(
                    first + delta.getSource().getPosition(),
                    delta.getSource().getLines(),
                    delta.getTarget().getLines());
            Hunk last = hunks.isEmpty() ? null : hunks.get(hunks.size() - 1);
            // The library gives a changed line as one that is taken out and one that is put in.
            if (last != null && last.line() + last.removed().size() == next.line()) {
                hunks.set(
                        hunks.size() - 1,
                        new Hunk(
                                last.line(),
                                joined(last.removed(), next.removed()),
                                joined(last.added(), next.added())));
            } else {
                hunks.add(next);
            }
        }
        return hunks;
    }

    private static List<String> joined(List<String> one, List<String> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
