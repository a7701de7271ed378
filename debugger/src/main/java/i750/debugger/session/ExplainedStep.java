package i750.debugger.session;

import i750.assembler.dis.WordClause;
import i750.common.text.Span;
import i750.debugger.history.Moment;
import i750.debugger.trace.StepEffects;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step, explained.
 *
 * @param moment the moment before it
 * @param text the word's disassembly, or the script's command
 * @param clauses those of the word, if it ran one
 */
public record ExplainedStep(
        Moment moment, @Nullable Span line, String text, List<WordClause> clauses, StepEffects effects) {}
