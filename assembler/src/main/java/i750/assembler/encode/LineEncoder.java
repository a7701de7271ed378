package i750.assembler.encode;

import i750.assembler.expand.Evaluator;
import i750.assembler.expand.Layout;
import i750.assembler.expand.Messages;
import i750.assembler.object.CodeWord;
import i750.assembler.syntax.Mistake;
import i750.isa.Format;
import org.jspecify.annotations.Nullable;

/** Encodes lines. Each clause with a mistake of its own gets a message; only sound clauses are fitted together. */
public final class LineEncoder {
    private final Evaluator evaluator;
    private final Messages messages;
    private final Format format;

    public LineEncoder(Evaluator evaluator, Messages messages, Format format) {
        this.evaluator = evaluator;
        this.messages = messages;
        this.format = format;
    }

    /** The word for {@code slot}, or null if it has mistakes, which are then reported. */
    public @Nullable CodeWord encode(Layout.Slot slot) {
        WordBuilder word = new WordBuilder(format, slot);
        boolean sound =
                new ClauseReader(evaluator, new Inputs(evaluator, format, false), word).readAll(messages::report);
        try {
            return sound ? word.build(RegisterNames.in(slot, evaluator)) : null;
        } catch (Mistake mistake) {
            messages.report(mistake);
            return null;
        }
    }
}
