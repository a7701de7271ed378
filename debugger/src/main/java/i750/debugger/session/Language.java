package i750.debugger.session;

import i750.common.text.Source;
import i750.common.text.Span;
import i750.debugger.trace.Disassembler;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/** What a session needs from the assembler, which the simulator does not know. Faults are {@code InputException}s. */
public interface Language extends Disassembler {
    /** An expression, parsed once. */
    interface Formula {
        /** {@code known} is for suggestions. */
        long evaluate(Function<String, OptionalLong> names, Iterable<String> known);
    }

    Formula parse(Span span);

    /** The text of a source or script as it was built, which may be built in or unsaved. */
    Optional<Source> source(String file);
}
