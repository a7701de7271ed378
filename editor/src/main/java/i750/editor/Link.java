package i750.editor;

import i750.common.text.Span;

/** The name of a file, written at {@code span}. {@code target} is that file as a whole. */
public record Link(Span span, Span target) {}
