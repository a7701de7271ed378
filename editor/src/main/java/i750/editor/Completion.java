package i750.editor;

import i750.common.text.Span;

/**
 * One thing that can be written at the cursor.
 *
 * @param text what is shown, and what replaces {@code replaces}
 * @param detail a few plain words
 * @param documentation Markdown; may be empty
 */
public record Completion(String text, Kind kind, String detail, String documentation, Span replaces) {}
