package i750.lsp.editor;

import java.util.List;
import i750.common.text.Span;
/**
 * An entry of a file's outline.
 *
 * @param span its name, on its first line
 */
public record Item(String name, Kind kind, String detail, Span span, int lastLine, List<Item> children) {}
