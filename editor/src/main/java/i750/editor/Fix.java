package i750.editor;

import i750.common.text.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change on offer.
 *
 * @param cures the diagnostic that it removes; null for a rewrite of sound code
 */
public record Fix(String title, List<Edit> edits, @Nullable Diagnostic cures) {}
