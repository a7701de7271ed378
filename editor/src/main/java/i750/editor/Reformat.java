package i750.editor;

import i750.assembler.format.Formatter;
import i750.common.text.InputException;
import i750.common.text.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Turns the formatter's result into edits that touch only what changes, so that cursors and marks stay put. */
final class Reformat {
    private Reformat() {}

    static List<Edit> edits(Path file, Source source) {
        Source formatted;
        try {
            formatted = new Source(source.name(), Formatter.format(source));
        } catch (InputException syntaxErrors) {
            return List.of();
        }
        List<Edit> edits = new ArrayList<>();
        int last = source.lineCount();
        for (int line = 1; line <= last; line++) {
            StringBuilder wanted = new StringBuilder(line <= formatted.lineCount() ? formatted.line(line) : "");
            for (int more = last; line == last && more < formatted.lineCount(); more++) {
                wanted.append(formatted.lineEnd(more)).append(formatted.line(more + 1));
            }
            if (!source.line(line).contentEquals(wanted)) {
                edits.add(Edit.of(file, source.span(line, 0, source.line(line).length()), wanted.toString()));
            }
        }
        return edits;
    }
}
