package i750.isa.fit;

import i750.isa.AluOp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each clause of a word one of its {@link Ways}. It tries every way of every clause, so it misses nothing. */
public final class Allocation {
    private Allocation() {}

    /**
     * The word that serves every clause, or null if there is none. The ALU's clause gets the first of its ways that can
     * be served; within that, the fewest buses are driven, and then the earlier clause gets the A bus.
     */
    public static @Nullable PartialWord find(List<List<PartialWord>> clauses) {
        for (int i = 0; i < clauses.size(); i++) {
            List<PartialWord> ways = clauses.get(i);
            if (!ways.isEmpty() && ways.get(0).operation().writesResult()) {
                for (PartialWord way : ways) {
                    PartialWord found = best(way, clauses, 0, i);
                    if (found != null) {
                        return found;
                    }
                }
                return null;
            }
        }
        return best(PartialWord.EMPTY, clauses, 0, -1);
    }

    private static @Nullable PartialWord best(PartialWord word, List<List<PartialWord>> clauses, int next, int served) {
        if (next == clauses.size()) {
            return word;
        }
        if (next == served) {
            return best(word, clauses, next + 1, served);
        }
        PartialWord best = null;
        for (PartialWord way : clauses.get(next)) {
            PartialWord more = word.with(way);
            PartialWord found = more == null ? null : best(more, clauses, next + 1, served);
            if (found != null && (best == null || found.busesDriven() < best.busesDriven())) {
                best = found;
            }
            if (more != null && onlyReads(way) && more.busesDriven() == word.busesDriven()) {
                break;
            }
        }
        return best;
    }

    /** A read that is discarded takes nothing from a bus that carries it anyway, so no other way can be better. */
    private static boolean onlyReads(PartialWord way) {
        return way.operation() == AluOp.NONE
                && way.busesDriven() == 1
                && way.a().destination() == null
                && way.b().destination() == null;
    }
}
