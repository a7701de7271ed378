package i750.assembler.index;

import i750.common.text.Span;

/**
 * One place where a name is written, whether or not anything defines it.
 *
 * @param id that of its {@link Definition}s
 * @param span the name alone
 */
public record Reference(String id, Span span, boolean defines) {}
