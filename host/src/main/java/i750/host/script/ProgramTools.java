package i750.host.script;

import i750.common.text.Span;
import i750.isa.image.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;

/** What scripts need from the assembler, which the simulator does not know. Faults are {@code InputException}s. */
public interface ProgramTools {
    /** Reads one {@code .bin} with its debug information, or builds sources with these {@code constants}. */
    Program program(List<Path> files, Map<String, Long> constants);

    /** Every file that {@link #program} reads for {@code files}, as far as that can be told. It reports nothing. */
    default List<Path> inputs(List<Path> files, Map<String, Long> constants) {
        return files;
    }

    /** Hears that {@code file} has been written, so that a program made from it is out of date. */
    default void changed(Path file) {}

    /** Works out the expression that {@code span} covers. {@code known} is for suggestions. */
    long evaluate(Span span, Function<String, OptionalLong> names, Iterable<String> known);
}
