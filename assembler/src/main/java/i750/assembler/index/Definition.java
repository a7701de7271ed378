package i750.assembler.index;

import i750.common.text.Span;

/**
 * One place that gives a name its meaning.
 *
 * @param id the same for every definition and use that a rename must change together: all of {@code name[...]}, and a
 *     macro's local name in all its expansions. For a symbol that files can share, it is the name.
 * @param name as written, without any index
 * @param span the name alone. If a macro defines its argument, this is the argument.
 */
public record Definition(String id, String name, Kind kind, Span span) {
    public enum Kind {
        LABEL,
        DATA,
        CONSTANT,
        REGISTER,
        /** A packed block's {@code .var}. */
        VARIABLE,
        TABLE,
        OVERLAY,
        EXTERN,
        MACRO,
        /** A macro's parameter, or the index of a repetition. */
        PARAMETER
    }
}
