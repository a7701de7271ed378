package i750.assembler;

import i750.assembler.expand.Expander;
import i750.assembler.index.SourceIndex;
import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What came of assembling one source. */
public final class Assembly {
    private final Source source;
    private final Expander expansion;
    private final @Nullable ObjectFile object;
    private final List<Diagnostic> errors;
    private final boolean provisional;

    Assembly(Source source, Expander expansion, @Nullable ObjectFile object, boolean provisional) {
        this.provisional = provisional;
        this.source = source;
        this.expansion = expansion;
        this.object = object;
        errors = List.copyOf(expansion.messages.sorted(List.copyOf(expansion.trace.files.keySet())));
    }

    public Source source() {
        return source;
    }

    /** Whether a packed block's words only stand in, so that their number and cycles mean nothing. */
    public boolean isProvisional() {
        return provisional;
    }

    /** What was read, line by line. */
    public Expander expansion() {
        return expansion;
    }

    /** The mistakes, by file and line. Warnings are the checker's. */
    public List<Diagnostic> errors() {
        return errors;
    }

    /** Works out what editors ask: definitions, references and expansions. It answers for broken code too. */
    public SourceIndex index() {
        return new SourceIndex(expansion, object);
    }

    /** The object, if there were no mistakes. */
    public Optional<ObjectFile> object() {
        return errors.isEmpty() ? Optional.ofNullable(object) : Optional.empty();
    }

    /**
     * The object.
     *
     * @throws InputException with the mistakes, if there were any
     */
    public ObjectFile objectOrThrow() {
        if (object == null || !errors.isEmpty()) {
            throw new InputException(errors);
        }
        return object;
    }
}
