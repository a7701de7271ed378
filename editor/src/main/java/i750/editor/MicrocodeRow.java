package i750.editor;

import java.util.List;

/**
 * One line of the microcode that is shown beside a source: a word, a label or a comment.
 *
 * @param text in the assembler's language
 * @param lines those of the source that it works for
 * @param addresses those of the word and its copies
 */
public record MicrocodeRow(String text, List<Integer> lines, List<Integer> addresses) {
    /** A label or a comment. */
    MicrocodeRow(String text) {
        this(text, List.of(), List.of());
    }
}
