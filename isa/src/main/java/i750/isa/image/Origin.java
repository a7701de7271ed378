package i750.isa.image;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in the source, and how the assembler came to read it.
 *
 * @param via the innermost macro call, repetition or include around it; null at a file's top level
 */
public record Origin(Span span, @Nullable Expansion via) {
    /** Orders the places of one routine: by their outermost macro calls, and then inwards. */
    public static final Comparator<Origin> BY_LINE = (one, other) -> Arrays.compare(one.lines(), other.lines());

    public enum Kind {
        MACRO,
        REPEAT,
        INCLUDE,
        /** A function whose body a compiler has put in the place of its call. It counts as a macro call. */
        INLINE
    }

    /**
     * One step of the chain.
     *
     * @param name the macro's name, the pass of a repetition counted from 0, or the included file
     * @param site the line that calls, repeats or includes
     */
    public record Expansion(Kind kind, String name, Origin site) {}

    public Origin(Span span) {
        this(span, null);
    }

    /** The macro calls around this place, outermost first. */
    public List<Expansion> macros() {
        List<Expansion> macros = new ArrayList<>();
        for (Expansion step = via; step != null; step = step.site().via()) {
            if (step.kind() == Kind.MACRO || step.kind() == Kind.INLINE) {
                macros.add(0, step);
            }
        }
        return macros;
    }

    /** The lines of the macro calls around this place, outermost first, and then its own. */
    public List<Origin> path() {
        List<Origin> path = new ArrayList<>();
        macros().forEach(macro -> path.add(macro.site()));
        path.add(this);
        return path;
    }

    /** This place or, if that is in another file's macro, the innermost call of it in the file that has the outermost. */
    public Origin inCallersFile() {
        List<Origin> path = path();
        String file = path.get(0).span().file();
        return path.stream()
                .filter(level -> level.span().file().equals(file))
                .reduce((outer, inner) -> inner)
                .orElseThrow();
    }

    /** This line as a whole: the same for each place on it, in one expansion. */
    public Origin wholeLine() {
        return new Origin(new Span(span.file(), span.line(), 0, 0, ""), via);
    }

    private int[] lines() {
        return path().stream().mapToInt(level -> level.span.line()).toArray();
    }

    /** The file that was given to the assembler, and led it here. */
    public String topFile() {
        return via == null ? span.file() : via.site().topFile();
    }

    /** Adds the chain that led here to {@code diagnostic}, innermost first. */
    public Diagnostic explain(Diagnostic diagnostic) {
        Diagnostic explained = diagnostic;
        for (Expansion step = via; step != null; step = step.site().via()) {
            String text = switch (step.kind()) {
                case MACRO -> "in macro " + step.name() + ", called here";
                case INLINE -> "in " + step.name() + ", called here";
                case REPEAT -> "in pass " + step.name() + " of this .rept";
                case INCLUDE -> "in the file included here";
            };
            explained = explained.withNote(step.site().span(), text);
        }
        return explained;
    }

    public Diagnostic error(String message) {
        return explain(Diagnostic.error(span, message));
    }
}
