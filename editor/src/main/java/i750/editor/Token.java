package i750.editor;

/**
 * A stretch of a line to colour.
 *
 * @param start counted from 0, in UTF-16 units
 * @param defines whether this is where the name gets its meaning
 */
public record Token(int start, int end, Kind kind, boolean defines) {}
