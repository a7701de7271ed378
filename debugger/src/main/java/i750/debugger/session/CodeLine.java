package i750.debugger.session;

import i750.assembler.dis.WordClause;
import i750.common.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word of microcode RAM with its disassembly. {@code label} is empty if it has none. */
public record CodeLine(
        int address,
        long word,
        String label,
        String text,
        List<WordClause> clauses,
        @Nullable Span line) {}
