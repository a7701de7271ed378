package i750.compiler.syntax;

import i750.common.text.Span;
import i750.isa.image.Origin;
import java.util.Objects;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** A token that knows where it was written, and through which macros and includes it came. */
public final class CToken extends CommonToken {
    private static final long serialVersionUID = 1;

    private final transient Origin origin;

    CToken(int type, String text, Origin origin) {
        super(type, text);
        this.origin = origin;
    }

    public static Origin origin(Token token) {
        return ((CToken) token).origin;
    }

    /** All of a phrase if it lies on one line, and otherwise its first token. */
    public static Origin origin(ParserRuleContext phrase) {
        return joined(origin(phrase.start), origin(phrase.stop == null ? phrase.start : phrase.stop));
    }

    /** From {@code first} to {@code last} where one line holds both, if need be outside the macros that they are in. */
    public static Origin joined(Origin first, Origin last) {
        for (Origin from = first; from != null; from = macroCall(from)) {
            for (Origin to = last; to != null; to = macroCall(to)) {
                Span span = from.span();
                if (Objects.equals(from.via(), to.via())
                        && span.line() == to.span().line()
                        && span.column() <= to.span().column()) {
                    return new Origin(span.to(to.span()), from.via());
                }
            }
        }
        return first;
    }

    /** The place outside any macro that led to {@code origin}: the line that a debugger shows. */
    public static Span written(Origin origin) {
        Origin call = macroCall(origin);
        return call == null ? origin.span() : written(call);
    }

    private static @Nullable Origin macroCall(Origin origin) {
        Origin.Expansion via = origin.via();
        return via != null && via.kind() == Origin.Kind.MACRO ? via.site() : null;
    }
}
