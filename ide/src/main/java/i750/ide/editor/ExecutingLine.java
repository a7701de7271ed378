package i750.ide.editor;

import i750.common.text.Span;
import i750.ide.files.Document;
import java.util.function.BooleanSupplier;

/** The editor's mark on the line that runs next. */
public final class ExecutingLine {
    /** How far edits may have moved the line for it still to be found. */
    private static final int FURTHEST_MOVE = 500;

    private final Editors editors;
    private final BooleanSupplier takesCaret;

    /** {@code takesCaret} tells whether the caret is to go to the line too. */
    public ExecutingLine(Editors editors, BooleanSupplier takesCaret) {
        this.editors = editors;
        this.takesCaret = takesCaret;
    }

    /** Marks a place and brings it into sight, if it is still {@code wanted} once found. With no source, {@code otherwise} runs. */
    public void show(Span place, BooleanSupplier wanted, Runnable otherwise) {
        editors.finder.find(
                place,
                document -> {
                    if (wanted.getAsBoolean()) {
                        show(document, nearestLike(document, place));
                    }
                },
                otherwise);
    }

    public void show(Document document, int line) {
        clear();
        SourceView view = editors.select(document);
        view.executing(line);
        if (line > 0 && takesCaret.getAsBoolean()) {
            String text = document.area().getText(line - 1);
            view.goTo(line, text.length() - text.stripLeading().length() + 1);
        } else if (line > 0) {
            view.scrollTo(line);
        }
    }

    /** Marks a place, and leaves the editor where the user has put it. */
    public void mark(Span place) {
        editors.views()
                .forEach(view -> view.executing(
                        SourceFinder.isIn(place, view.document) ? nearestLike(view.document, place) : 0));
    }

    public void clear() {
        editors.views().forEach(view -> view.executing(0));
    }

    /** Edits since the build may have moved the line; 0 if they have changed it. */
    private static int nearestLike(Document document, Span place) {
        for (int distance = 0; distance < Math.min(FURTHEST_MOVE, document.lineCount() + place.line()); distance++) {
            for (int line : new int[] {place.line() + distance, place.line() - distance}) {
                if (document.reads(line, place.lineText())) {
                    return line;
                }
            }
        }
        return 0;
    }
}
