package i750.editor;

/** Lines that can be hidden behind their first. */
public record Fold(int firstLine, int lastLine, boolean isComment) {}
