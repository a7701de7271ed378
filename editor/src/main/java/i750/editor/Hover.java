package i750.editor;

import i750.common.text.Span;
import java.util.List;
import java.util.stream.Collectors;

/** What there is to say about {@code span}, in paragraphs, code and tables. */
public record Hover(Span span, List<Block> blocks) {
    public sealed interface Block {}

    /** A paragraph in Markdown that has no mark-up but backticks and backslash escapes. */
    public record Prose(String markdown) implements Block {}

    /** Lines to show as they are, in a fixed-width font. */
    public record Code(String text) implements Block {}

    /** Rows of cells, each like {@link Prose}. The first row is the headings. */
    public record Table(List<List<String>> rows) implements Block {}

    public String markdown() {
        return blocks.stream().map(Markdown::of).collect(Collectors.joining("\n\n"));
    }

    /** The same with no mark-up, and with tables in columns. */
    public String plain() {
        return blocks.stream().map(Markdown::plain).collect(Collectors.joining("\n\n"));
    }
}
