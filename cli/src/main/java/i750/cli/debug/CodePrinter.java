package i750.cli.debug;

import i750.common.text.Source;
import i750.common.text.Span;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Trigger;
import i750.isa.Format;
import java.util.Optional;

/** Shows source and disassembly. {@code list} with no argument goes on from where it left off. */
final class CodePrinter {
    private static final int LINES = 10;

    private final Console console;
    private String file = "";
    private int next;

    CodePrinter(Console console) {
        this.console = console;
    }

    void reset() {
        file = "";
    }

    void list(Debugger debugger, String text) {
        Span here = debugger.frames().get(0).line();
        if (!text.isEmpty() || file.isEmpty()) {
            Trigger wanted = Arguments.location(debugger, text);
            Trigger.Line line = wanted instanceof Trigger.Line given
                    ? given
                    : Optional.ofNullable(debugger.locate(wanted).line())
                            .map(span -> new Trigger.Line(span.file(), span.line()))
                            .orElse(null);
            if (line == null) {
                disassemble(debugger, text);
                return;
            }
            file = line.file();
            next = Math.max(1, line.line() - LINES / 2);
        }
        Source source = debugger.source(file).orElseThrow(() -> new DebugException(file + " cannot be read"));
        int last = source.lineCount() - (source.line(source.lineCount()).isEmpty() ? 1 : 0);
        if (next > last) {
            throw new DebugException(file + " has " + last + " lines");
        }
        for (int end = Math.min(last, next + LINES - 1); next <= end; next++) {
            boolean present = here != null && here.file().equals(file) && here.line() == next;
            console.print(ConsoleTexts.sourceLine(next, source.line(next), present));
        }
    }

    /** {@code [ADDRESS][, COUNT]}. */
    void disassemble(Debugger debugger, String text) {
        String[] parts = text.split(",", 2);
        int pc = debugger.status().pc();
        long first =
                parts[0].isBlank() ? Math.max(0, pc - LINES / 2) : debugger.evaluate(parts[0].replaceFirst("^\\*", ""));
        long count = parts.length > 1 ? debugger.evaluate(parts[1]) : LINES;
        if (first < 0 || first >= Format.RAM_WORDS || count < 1) {
            throw new DebugException(
                    count < 1 ? "the count must be at least 1" : "a microcode address is from 0 to 0x1FF");
        }
        debugger.disassemble((int) first, (int) Math.min(count, Format.RAM_WORDS))
                .forEach(line -> console.print(ConsoleTexts.word(line, line.address() == pc)));
    }
}
