package i750.debugger.session;

import i750.common.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * One level of where the run is: a macro's expansion or an inlined function, a routine, or the script's command.
 *
 * @param line null for a word that has no source
 * @param address the word's, or -1 in the script
 */
public record CallFrame(String name, @Nullable Span line, int address) {}
