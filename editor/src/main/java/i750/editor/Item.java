package i750.editor;

import i750.common.text.Span;
import java.util.List;

/**
 * An entry of a file's outline.
 *
 * @param span its name, on its first line
 */
public record Item(String name, Kind kind, String detail, Span span, int lastLine, List<Item> children) {}
