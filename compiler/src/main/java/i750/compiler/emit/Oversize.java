package i750.compiler.emit;

import i750.common.text.Diagnostic;
import i750.isa.Format;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Refuses code that is several times too large, without the time that packing it would take. */
public final class Oversize {
    /** No word does the work of six lines. This is also well within what one packed block may have. */
    private static final int MOST_LINES = 3_000;

    private static final double WORDS_A_LINE = 0.7;
    private static final int MOST_NOTES = 20;

    private Oversize() {}

    public static Optional<Diagnostic> of(Lowered lowered) {
        return lowered.functions().stream()
                .sorted(Comparator.comparingInt(function -> -function.lines()))
                .collect(Collectors.groupingBy(LoweredFunction::overlay, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(part -> lines(part) > MOST_LINES)
                .findFirst()
                .map(Oversize::explain);
    }

    private static int lines(List<LoweredFunction> part) {
        return part.stream().mapToInt(LoweredFunction::lines).sum();
    }

    private static Diagnostic explain(List<LoweredFunction> part) {
        String what = part.get(0).overlay().isEmpty()
                ? "the program"
                : "overlay " + part.get(0).overlay();
        int capacity = Format.PB.capacity();
        long words = Math.round(lines(part) * WORDS_A_LINE / 100) * 100;
        Diagnostic error = Diagnostic.error(
                        part.get(0).point().span(),
                        what + " does not fit by about " + (words - capacity) / 100 * 100 + " words: it needs about "
                                + words + " and the microcode RAM has " + capacity)
                .withHelp("shorten the largest functions, or move some into overlays")
                .about(Diagnostic.Code.NO_ROOM, what);
        for (LoweredFunction function : part.subList(0, Math.min(part.size(), MOST_NOTES))) {
            error = error.withNote(
                    function.point().span(),
                    function.symbol() + " takes about " + Math.round(function.lines() * WORDS_A_LINE) + " words");
        }
        return error;
    }
}
