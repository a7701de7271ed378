package i750.assembler.check;

import i750.assembler.object.Flow;
import i750.assembler.object.Symbol;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The warnings so far. A line gives each kind once, however often a macro or repetition uses it. */
final class Findings {
    private record Key(Warning warning, Span span) {}

    private record Finding(int word, Diagnostic diagnostic) {}

    private final DecodedProgram code;
    private final List<Finding> findings = new ArrayList<>();
    private final Set<Key> seen = new HashSet<>();

    Findings(DecodedProgram code) {
        this.code = code;
    }

    /** A raw word is taken to be meant as it is. */
    boolean isSilenced(Warning warning, int word) {
        return code.source(word).flow() instanceof Flow.Raw
                || code.source(word).silenced().contains(warning.spelling());
    }

    void add(Warning warning, int word, String message, String help) {
        add(warning, word, message, help, word, "");
    }

    /** Adds a warning with a note about word {@code other}, unless that is the same word. */
    void add(Warning warning, int word, String message, String help, int other, String note) {
        if (!isSilenced(warning, word)) {
            Origin origin = code.source(word).origin();
            Diagnostic found = Diagnostic.warning(warning.spelling(), origin.span(), message)
                    .withHelp(help);
            keep(
                    warning,
                    word,
                    origin,
                    other == word
                            ? found
                            : found.withNote(code.source(other).origin().span(), note));
        }
    }

    /** Adds a warning about {@code symbol}, to be listed with those of {@code word}. */
    void add(Warning warning, Symbol symbol, int word, String message, String help) {
        if (!symbol.silenced().contains(warning.spelling())) {
            add(warning, symbol.origin(), word, message, help);
        }
    }

    /** Adds a warning about what has no word of its own, to be listed with those of {@code word}. */
    void add(Warning warning, Origin origin, int word, String message, String help) {
        keep(
                warning,
                word,
                origin,
                Diagnostic.warning(warning.spelling(), origin.span(), message).withHelp(help));
    }

    private void keep(Warning warning, int word, Origin origin, Diagnostic found) {
        if (seen.add(new Key(warning, origin.span()))) {
            findings.add(new Finding(word, origin.explain(found)));
        }
    }

    List<Diagnostic> inSourceOrder() {
        return findings.stream()
                .sorted(Comparator.comparingInt(Finding::word))
                .map(Finding::diagnostic)
                .toList();
    }
}
