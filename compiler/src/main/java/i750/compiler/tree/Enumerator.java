package i750.compiler.tree;

import i750.common.text.Span;

/**
 * A constant of an enumeration.
 *
 * @param lastLine the last on which it is in scope; 0 outside any function
 */
public record Enumerator(String name, long value, Span place, int lastLine) {}
