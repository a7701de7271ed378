package i750.linker;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.isa.Numbers;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The errors of one link. A line that a macro or repetition uses many times gives each message once. */
final class Faults {
    static final int LIMIT = 100;

    private record Key(Span span, String message) {}

    private final List<Diagnostic> errors = new ArrayList<>();
    private final Set<Key> seen = new HashSet<>();

    /** An address as messages write it. */
    static String address(long address) {
        return address < 0 ? Long.toString(address) : Numbers.wide(address, 9);
    }

    static String words(long count) {
        return count + (count == 1 ? " word" : " words");
    }

    void add(Origin origin, String message) {
        add(origin.error(message));
    }

    void add(Diagnostic error) {
        if (!seen.add(new Key(error.span(), error.message()))) {
            return;
        }
        if (errors.size() == LIMIT) {
            errors.add(Diagnostic.error(
                    Span.wholeFile(error.span().file()), "the link stops at the limit of " + LIMIT + " errors"));
            stopIfAny();
        }
        errors.add(error);
    }

    void stopIfAny() {
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }
}
