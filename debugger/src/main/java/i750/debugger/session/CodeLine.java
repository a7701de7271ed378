package i750.debugger.session;

import i750.common.text.Span;
import org.jspecify.annotations.Nullable;

/** A word of microcode RAM with its disassembly. {@code label} is empty if it has none. */
public record CodeLine(
        int address,
        long word,
        String label,
        String text,
        @Nullable Span line) {}
