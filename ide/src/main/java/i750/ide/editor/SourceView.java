package i750.ide.editor;

import i750.debugger.session.Breakpoint;
import i750.debugger.session.Trigger;
import i750.ide.files.Difference;
import i750.ide.files.Document;
import i750.ide.model.Breakpoints;
import i750.ide.model.Workbench;
import i750.ide.ui.Banner;
import i750.ide.ui.Controls;
import i750.ide.ui.Overlay;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.model.TwoDimensional.Bias;

/** The content of one editor tab. */
final class SourceView extends BorderPane {
    /** A line that is gone to is kept at least this many lines inside the viewport. */
    private static final int CONTEXT_LINES = 2;

    /** How many lines a tab is taken to show before it has been laid out. */
    private static final int ASSUMED_LINES = 20;

    final Document document;
    final SyntaxColouring colouring;
    final Gutter gutter;
    final LineEditing typing;
    final Completer completer;
    final HoverLookup hovering;
    final FindBar find;
    private final Workbench workbench;
    private final Overlay overlay;

    SourceView(Document document, Workbench workbench, LiveAnalysis analysis, Overlay overlay, InfoCard card) {
        this.document = document;
        this.workbench = workbench;
        this.overlay = overlay;
        colouring = new SyntaxColouring(document);
        gutter = new Gutter(document, workbench.breakpoints(), card, this::editBreakpoint);
        typing = new LineEditing(document);
        completer = new Completer(document, analysis, overlay);
        hovering = new HoverLookup(document, analysis, workbench.simulation(), card);
        find = new FindBar(document, colouring);
        CodeArea area = document.area();
        area.setAccessibleText(document.name());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && find.isVisible()) {
                find.hide();
            }
            completer.press(event);
            typing.press(event);
        });
        area.plainTextChanges().subscribe(this::moveBreakpoints);
        Banner banner = new Banner("notice");
        document.notice()
                .addListener((property, before, now) ->
                        now.ifPresentOrElse(notice -> banner.show(notice.text(), notice.answers()), banner::hide));
        Label advice =
                Controls.label("F2 names a label, register or data address, and Ctrl+/ writes a comment.", "muted");
        HBox notes = Controls.styled(new HBox(advice), "bar");
        Controls.show(notes, document.origin() == Document.Origin.DISASSEMBLY);
        setTop(new VBox(banner, notes, find));
        setCenter(new VirtualizedScrollPane<>(area));
    }

    /** Puts the caret at a place, and scrolls only if that is out of sight. */
    void goTo(int line, int column) {
        document.area().moveTo(document.offset(line, column));
        scrollTo(document.line());
    }

    void scrollTo(int line) {
        CodeArea area = document.area();
        colouring.paintAround(line);
        if (area.getHeight() == 0) {
            area.showParagraphAtTop(line <= ASSUMED_LINES ? 0 : line - ASSUMED_LINES / 2);
            return;
        }
        Viewport sight = Viewport.of(area);
        if (line - 1 < sight.top() || line + CONTEXT_LINES > sight.top() + sight.lines()) {
            area.showParagraphAtTop((int) Math.max(0, Math.min(line, document.lineCount()) - 1 - sight.lines() / 3));
        }
    }

    /** Marks the line that runs next; 0 for none. */
    void executing(int line) {
        colouring.executing(line);
        gutter.executing(line);
    }

    void editBreakpoint(int line) {
        Trigger trigger = document.trigger(line);
        Breakpoints breakpoints = workbench.breakpoints();
        Breakpoint.Request old =
                breakpoints.find(trigger).map(Breakpoints.Entry::request).orElse(new Breakpoint.Request(trigger));
        overlay.prompt(
                "Breakpoint on line " + line,
                List.of(
                        "Stop only if, such as cnt == 3",
                        "Stop only on hit, such as 5, >= 5 or % 5",
                        "Print instead of stopping, such as r1 is {r1}"),
                List.of(old.condition(), old.hitCount(), old.log()),
                texts -> {
                    Breakpoint.Request request =
                            new Breakpoint.Request(trigger, texts.get(0), texts.get(1), texts.get(2));
                    breakpoints
                            .find(trigger)
                            .ifPresentOrElse(
                                    entry -> breakpoints.put(new Breakpoints.Entry(entry.id(), request, true)),
                                    () -> breakpoints.add(request));
                });
    }

    private void moveBreakpoints(PlainTextChange change) {
        int removed = lineEnds(change.getRemoved());
        int inserted = lineEnds(change.getInserted());
        if (removed > 0 && inserted > 0) {
            String text = document.text();
            String before = text.substring(0, change.getPosition())
                    + change.getRemoved()
                    + text.substring(Math.min(text.length(), change.getInsertionEnd()));
            workbench.breakpoints().follow(document.path().toString(), new Difference(before, text)::follow);
            return;
        }
        if (removed == inserted) {
            return;
        }
        CodeArea area = document.area();
        var end = area.offsetToPosition(Math.min(change.getInsertionEnd(), area.getLength()), Bias.Forward);
        int last = end.getMajor() + 1;
        int lastBefore = last - inserted + removed;
        // The last line that the change touches goes with the text that is left of it, if there is any.
        boolean carried = area.getText(end.getMajor())
                        .substring(0, end.getMinor())
                        .isBlank()
                && !area.getText(end.getMajor()).substring(end.getMinor()).isBlank();
        workbench
                .breakpoints()
                .follow(
                        document.path().toString(),
                        line -> line > lastBefore || (line == lastBefore && carried)
                                ? line + inserted - removed
                                : Math.min(line, last));
    }

    private static int lineEnds(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }
}
