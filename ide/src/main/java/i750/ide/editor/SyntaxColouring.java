package i750.ide.editor;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.editor.Editor;
import i750.editor.Kind;
import i750.editor.Language;
import i750.editor.Token;
import i750.ide.files.Document;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.TwoDimensional.Bias;

/**
 * Styles a document. An edited line is styled before the next frame. Other lines are styled only near the viewport,
 * so a long file costs no more than a short one.
 */
final class SyntaxColouring {
    private static final int MARGIN_LINES = 60;
    private static final int MOST_LINES = 400;
    private static final int MOST_MATCHES = 200;

    private final CodeArea area;
    private final Optional<Language> language;
    private LiveAnalysis.Facts facts = LiveAnalysis.Facts.NONE;
    private List<Diagnostic> problems = List.of();
    private List<Span> marks = List.of();
    private Optional<Pattern> search = Optional.empty();
    private int executing;
    private boolean planned;

    SyntaxColouring(Document document) {
        area = document.area();
        language = document.language();
        area.plainTextChanges().subscribe(change -> {
            int first = lineAt(change.getPosition());
            int last = lineAt(change.getInsertionEnd());
            paint(first, Math.min(last, first + MARGIN_LINES));
            if (last > first || change.getRemoved().contains("\n")) {
                plan();
            }
        });
        area.estimatedScrollYProperty().addListener((property, before, now) -> plan());
        area.heightProperty().addListener((property, before, now) -> plan());
        paintAround(1);
    }

    /** The CSS class that colours a kind of token. */
    static String styleOf(Kind kind) {
        return "t-" + kind.name().toLowerCase(Locale.ROOT);
    }

    void know(LiveAnalysis.Facts known, List<Diagnostic> found) {
        facts = known;
        problems = found;
        plan();
    }

    void mark(List<Span> spans) {
        if (!marks.equals(spans)) {
            marks = spans;
            plan();
        }
    }

    void search(Optional<Pattern> pattern) {
        search = pattern;
        plan();
    }

    /** Marks the line that runs next; 0 for none. */
    void executing(int line) {
        int before = executing;
        executing = line;
        paint(before - 1, before - 1);
        paint(line - 1, line - 1);
    }

    void paintAround(int line) {
        paint(line - MARGIN_LINES, line + MARGIN_LINES);
    }

    private int lineAt(int offset) {
        return area.offsetToPosition(Math.min(offset, area.getLength()), Bias.Forward)
                .getMajor();
    }

    private void plan() {
        if (!planned) {
            planned = true;
            Platform.runLater(() -> {
                planned = false;
                Viewport sight = Viewport.of(area);
                int first = (int) sight.top();
                paint(first - MARGIN_LINES, first + (int) Math.min(MOST_LINES, sight.lines()) + MARGIN_LINES);
            });
        }
    }

    private void paint(int first, int last) {
        for (int index = Math.max(0, first);
                index <= Math.min(last, area.getParagraphs().size() - 1);
                index++) {
            List<String> style = index + 1 == executing ? List.of("executing") : List.of();
            if (!List.copyOf(area.getParagraph(index).getParagraphStyle()).equals(style)) {
                area.setParagraphStyle(index, style);
            }
            String text = area.getText(index);
            if (!text.isEmpty()) {
                StyleSpans<Collection<String>> wanted = styles(index + 1, text);
                if (!wanted.equals(area.getStyleSpans(index))) {
                    area.setStyleSpans(index, 0, wanted);
                }
            }
        }
    }

    private StyleSpans<Collection<String>> styles(int line, String text) {
        List<List<String>> classes = new ArrayList<>(Collections.nCopies(text.length(), List.of()));
        for (Token token : tokens(text)) {
            add(classes, token.start(), token.end(), styleOf(token.kind()));
        }
        for (Diagnostic problem : problems) {
            Span span = problem.span();
            if (span.line() == line && span.lineText().equals(text)) {
                int start = Math.min(span.column(), text.length()) - 1;
                add(classes, start, Math.max(start + 1, span.endColumn() - 1), problem.isError() ? "error" : "warning");
            }
        }
        for (Span span : marks) {
            if (span.line() == line && span.lineText().equals(text)) {
                add(classes, span.column() - 1, span.endColumn() - 1, "marked");
            }
        }
        search.ifPresent(pattern -> LimitedSearch.matches(pattern, text, MOST_MATCHES)
                .forEach(match -> add(classes, match.start(), match.end(), "found")));
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        classes.forEach(each -> spans.add(each, 1));
        return spans.create();
    }

    /** A line that the services have not yet seen keeps the colours of the names in it. */
    private List<Token> tokens(String text) {
        List<Token> known = facts.tokens().get(text);
        if (known != null || language.isEmpty()) {
            return known == null ? List.of() : known;
        }
        return Editor.highlight(language.get(), text).stream()
                .map(token -> token.kind() != Kind.NAME
                        ? token
                        : new Token(
                                token.start(),
                                token.end(),
                                facts.names().getOrDefault(text.substring(token.start(), token.end()), Kind.NAME),
                                false))
                .toList();
    }

    private static void add(List<List<String>> classes, int start, int end, String name) {
        List<String> alone = List.of(name);
        for (int at = Math.max(0, start); at < Math.min(end, classes.size()); at++) {
            List<String> present = classes.get(at);
            classes.set(
                    at,
                    present.isEmpty()
                            ? alone
                            : Stream.concat(present.stream(), alone.stream()).toList());
        }
    }
}
