package i750.assembler.expand;

import i750.assembler.syntax.Expr;
import i750.common.text.Span;
import i750.isa.image.Origin;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the names of a line mean, and how the assembler came to read it.
 *
 * @param parameters each macro parameter's argument, and each repetition's index
 * @param locals whose {@code @name} this line means
 * @param allowed the warnings silenced on the lines that led here
 * @param sets how many {@code .set} lines have been read before this one
 * @param places where text of this source counts as standing: elsewhere, if a compiler wrote it
 */
public record Scope(
        Map<String, Parameter> parameters,
        Locals locals,
        Origin.@Nullable Expansion via,
        Set<String> allowed,
        int sets,
        UnaryOperator<Origin> places) {
    public static final Scope TOP =
            new Scope(Map.of(), new Locals("", null, 0), null, Set.of(), 0, UnaryOperator.identity());

    /** A parameter's value, and where it is declared. */
    public record Parameter(Term argument, Span declaration) {}

    /**
     * The owner of local names.
     *
     * @param label the last ordinary label
     * @param indexed the last indexed label since then. It owns new local names, and those of {@code label} show.
     * @param expansion the number of the macro expansion, 0 outside macros, and -1 in the definition of macro {@code label}
     */
    public record Locals(String label, @Nullable String indexed, int expansion) {
        String qualify(String local) {
            return qualify(indexed == null ? label : indexed, local);
        }

        String qualify(String owner, String local) {
            return expansion == 0 ? owner + local : owner + local + "#" + expansion;
        }
    }

    public Term term(Expr expr) {
        return new Term(expr, this);
    }

    public Origin origin(Span span) {
        return places.apply(new Origin(span, via));
    }

    /** The warnings silenced on a line of this scope whose own comment silences {@code own}. */
    public Set<String> silenced(Set<String> own) {
        if (own.isEmpty() || allowed.isEmpty()) {
            return own.isEmpty() ? allowed : own;
        }
        Set<String> both = new HashSet<>(allowed);
        both.addAll(own);
        return both;
    }

    Scope with(Locals owner) {
        return new Scope(parameters, owner, via, allowed, sets, places);
    }

    Scope after(int count) {
        return new Scope(parameters, locals, via, allowed, count, places);
    }

    /** The scope of a macro's lines. */
    Scope with(Map<String, Parameter> own, Locals owner) {
        return new Scope(own, owner, via, allowed, sets, places);
    }

    Scope placed(UnaryOperator<Origin> elsewhere) {
        return new Scope(parameters, locals, via, allowed, sets, elsewhere);
    }

    Scope with(String name, Parameter parameter) {
        Map<String, Parameter> more = new HashMap<>(parameters);
        more.put(name, parameter);
        return with(more, locals);
    }

    /** The scope of the lines that the line at {@code site} brings in. */
    Scope enter(Origin.Kind kind, String name, Span site, Set<String> own) {
        return new Scope(
                parameters, locals, new Origin.Expansion(kind, name, origin(site)), silenced(own), sets, places);
    }
}
