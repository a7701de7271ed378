package i750.editor;

import java.util.List;

/**
 * How a macro, directive or command is written.
 *
 * @param parameters the parts of {@code label} that stand for arguments, in order
 * @param active the one that the cursor is in, counted from 0
 * @param documentation Markdown
 */
public record Signature(String label, List<String> parameters, int active, String documentation) {}
