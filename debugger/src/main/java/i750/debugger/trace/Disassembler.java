package i750.debugger.trace;

import i750.isa.Format;
import java.util.Optional;
import java.util.function.IntFunction;

/** Writes a word as source. The assembler supplies it. */
public interface Disassembler {
    /** {@code labels} names the addresses that have a name. */
    String text(Format format, long word, int address, IntFunction<Optional<String>> labels);
}
