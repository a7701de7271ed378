package i750.assembler.expand;

import i750.assembler.library.Library;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.Mistake;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the errors of one assembly, so that one mistake gives one message however often its line is read. */
public final class Messages {
    private static final int LONGEST_CHAIN = 8;

    /** How often mistakes may be met, counting each reading of a line, before assembly is not worth going on with. */
    private static final int PATIENCE = 3000;

    /** Stands for a mistake that has its message already. */
    private static final Diagnostic REPORTED = Diagnostic.error(Span.wholeFile(""), "reported");

    private final List<Diagnostic> errors = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final Map<String, Integer> subjects = new HashMap<>();
    private int met;

    /** Gives up on a line, silently: what is wrong with it follows from an earlier mistake. */
    public static Mistake consequence() {
        return new Mistake(REPORTED);
    }

    @SuppressWarnings("ReferenceEquality")
    public void report(Mistake mistake) {
        if (++met > PATIENCE && !errors.isEmpty()) {
            throw new InputException(List.of());
        }
        if (mistake.diagnostic() != REPORTED) {
            report(mistake.diagnostic());
        }
    }

    /**
     * Adds {@code error}, unless the same place has given the same message, or any message by the same route.
     *
     * @throws InputException past the limit on errors
     */
    public void report(Diagnostic error) {
        StringBuilder route = new StringBuilder(error.span().toString());
        for (Diagnostic.Note note : error.notes()) {
            route.append('<').append(note.span());
        }
        boolean newRoute = seen.add(route.toString());
        boolean newMessage = seen.add(error.span() + ":" + error.message());
        if (newRoute && newMessage) {
            if (errors.size() == Limits.ERRORS) {
                throw new InputException(
                        error.span().file(), "stopped at the limit of " + Limits.ERRORS + " errors; there are more");
            }
            add(error);
        }
    }

    /** Adds the first error about {@code subject}; a later one becomes a note on it. */
    void reportOnce(String subject, Diagnostic error) {
        Integer first = subjects.get(subject);
        if (first == null) {
            int before = errors.size();
            report(error);
            if (errors.size() > before) {
                subjects.put(subject, before);
            }
        } else if (errors.get(first).notes().size() < LONGEST_CHAIN && seen.add(error.span() + ":" + error.message())) {
            errors.set(first, errors.get(first).withNote(error.span(), "it is used here too"));
        }
    }

    /** Whether any mistake has been met. */
    public boolean hasErrors() {
        return met > 0 || !errors.isEmpty();
    }

    boolean hasReported(String subject) {
        return subjects.containsKey(subject);
    }

    /** Adds {@code error} whatever came before, with the middle of a long chain left out. */
    public void add(Diagnostic error) {
        List<Diagnostic.Note> notes = error.notes();
        if (notes.size() > LONGEST_CHAIN) {
            int half = LONGEST_CHAIN / 2;
            List<Diagnostic.Note> ends = new ArrayList<>(notes.subList(0, half - 1));
            Diagnostic.Note last = notes.get(half - 1);
            int more = notes.size() - LONGEST_CHAIN;
            ends.add(new Diagnostic.Note(
                    last.span(), last.message() + ", and " + more + (more == 1 ? " more level" : " more levels")));
            ends.addAll(notes.subList(notes.size() - half, notes.size()));
            notes = ends;
        }
        errors.add(error.withNotes(notes));
    }

    /** The errors by file, in the order of {@code files}, and then by line. Those about no one line come last. */
    public List<Diagnostic> sorted(List<String> files) {
        List<Diagnostic> sorted = new ArrayList<>(errors);
        if (sorted.size() > 1) {
            sorted.removeIf(this::followsFromItsCall);
            sorted.sort((x, y) -> Long.compare(rank(x.span(), files), rank(y.span(), files)));
        }
        return sorted;
    }

    /** Whether {@code error} is inside a built-in macro whose call has an error of its own, which says more. */
    private boolean followsFromItsCall(Diagnostic error) {
        return Library.holds(error.span().file())
                && errors.stream()
                        .map(Diagnostic::span)
                        .filter(other -> !Library.holds(other.file()))
                        .anyMatch(other -> error.notes().stream()
                                .anyMatch(call -> call.span().line() == other.line()
                                        && call.span().file().equals(other.file())));
    }

    private static long rank(Span span, List<String> files) {
        return span.line() == 0
                ? Long.MAX_VALUE
                : ((long) files.indexOf(span.file()) << 48) + ((long) span.line() << 24) + span.column();
    }
}
