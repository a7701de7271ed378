package i750.lsp.protocol;

import i750.common.text.Span;
import i750.editor.Edit;
import java.nio.file.Path;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** The protocol counts lines and columns from 0, and the editor services from 1. */
final class Positions {
    private Positions() {}

    static int line(Position position) {
        return Math.min(position.getLine(), Integer.MAX_VALUE - 1) + 1;
    }

    static int column(Position position) {
        return Math.min(position.getCharacter(), Integer.MAX_VALUE - 1) + 1;
    }

    static Edit edit(Path file, Range range, String text) {
        Position start = range.getStart();
        Position end = range.getEnd();
        return new Edit(file, line(start), column(start), line(end), column(end), text);
    }

    static Range range(Span span) {
        int line = Math.max(span.line() - 1, 0);
        int end = Math.min(Math.max(span.endColumn() - 1, 0), span.lineText().length());
        return new Range(new Position(line, Math.min(Math.max(span.column() - 1, 0), end)), new Position(line, end));
    }

    static TextEdit textEdit(Edit edit) {
        Position start = new Position(edit.line() - 1, edit.column() - 1);
        Position end = new Position(edit.endLine() - 1, edit.endColumn() - 1);
        return new TextEdit(new Range(start, end), edit.text());
    }
}
