package i750.host.script;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import java.util.function.Supplier;

/** Gives a fault in a whole file, such as its absence, the place in the script that asked for the file. */
final class FileFaults {
    private FileFaults() {}

    static <T> T blaming(Span place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw placed(e, place);
        }
    }

    static InputException placed(InputException failure, Span place) {
        return new InputException(failure.diagnostics().stream()
                .map(fault -> placed(fault, place))
                .toList());
    }

    private static Diagnostic placed(Diagnostic fault, Span place) {
        if (fault.span().line() > 0 || !fault.isError() || !fault.notes().isEmpty()) {
            return fault;
        }
        return fault.askedForAt(place);
    }
}
