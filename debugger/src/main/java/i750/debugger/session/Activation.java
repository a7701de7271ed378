package i750.debugger.session;

import i750.common.text.Span;
import i750.debugger.trace.Site;
import i750.isa.Numbers;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One frame of the microcode: a routine that is running or waits for a call, or a macro or inlined function in it.
 *
 * @param path the line that the routine is at, after the macro calls and inlined calls that led there
 * @param level which of {@code path} this frame is at
 * @param calls how many calls are under way inside the routine; 0 for the one that is running
 */
record Activation(int address, @Nullable Site site, List<Origin> path, int level, int calls) {
    /** Innermost first, with at most {@code depth} macros of the running routine open. */
    static List<Activation> all(Context context, int depth) {
        List<Activation> frames = new ArrayList<>(running(context, depth));
        int calls = 0;
        for (Unwinder.Caller caller : context.callers()) {
            Site site = context.site(caller.call()).orElse(null);
            List<Origin> path = site == null ? List.of() : callOf(site).path();
            frames.addAll(levels(caller.call(), site, path, path.size(), ++calls));
        }
        return frames;
    }

    /** Those of the routine that is running. */
    static List<Activation> running(Context context, int depth) {
        return levels(context.board().pb.pc, context.site().orElse(null), context.path(), depth, 0);
    }

    private static List<Activation> levels(int address, @Nullable Site site, List<Origin> path, int depth, int calls) {
        List<Activation> frames = new ArrayList<>();
        for (int level = Math.max(0, Math.min(depth, path.size() - 1)); level >= 0; level--) {
            frames.add(new Activation(address, site, path, level, calls));
        }
        return frames;
    }

    private static Origin callOf(Site site) {
        Origin own = site.word().origin();
        return site.packed() == null ? own : site.packed().work().clauses().getOrDefault(PackedBlock.Slot.BRANCH, own);
    }

    /** The innermost line. */
    Optional<Origin> step() {
        return path.isEmpty() ? Optional.empty() : Optional.of(path.get(path.size() - 1));
    }

    CallFrame shown(Context context) {
        if (site == null) {
            return new CallFrame(Numbers.word(address), null, address);
        }
        Origin step = step().orElseThrow();
        Span line = path.get(level).span();
        Origin.Expansion call = level == 0 ? null : step.macros().get(level - 1);
        String routine = context.c(step)
                .flatMap(c -> c.function(site.routine()))
                .map(function -> function.point().function())
                .orElse(site.routine().isEmpty() ? Numbers.word(address) : site.routine());
        return new CallFrame(
                call == null ? routine : (call.kind() == Origin.Kind.MACRO ? "macro " : "") + call.name(),
                line.line() == 0 ? null : line,
                address);
    }
}
