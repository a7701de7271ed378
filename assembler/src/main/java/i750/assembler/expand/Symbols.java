package i750.assembler.expand;

import i750.assembler.library.Library;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Reserved;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The symbol table of one assembly. */
public final class Symbols {
    private static final int MOST_CANDIDATES = 4000;

    private final Map<String, Binding> bindings = new LinkedHashMap<>();
    private final Set<String> excused = new HashSet<>();
    private boolean allExcused;

    /** A name with its parameters replaced and its index worked out: {@code text} may still be local. */
    public record Key(String text, Term term) {
        boolean isLocal() {
            return text.charAt(0) == '@';
        }

        /** Its name in the object file, if it is defined here. */
        String qualified() {
            return isLocal() ? term.scope().locals().qualify(text) : text;
        }

        String family() {
            int index = text.indexOf('[');
            return index < 0 ? text : text.substring(0, index);
        }
    }

    public Collection<Binding> all() {
        return bindings.values();
    }

    public @Nullable Binding find(Key key) {
        Binding binding = bindings.get(key.qualified());
        Scope.Locals locals = key.term().scope().locals();
        return binding == null && key.isLocal() && locals.indexed() != null
                ? bindings.get(locals.qualify(locals.label(), key.text()))
                : binding;
    }

    /** The symbol that a value names. */
    Binding named(String qualified) {
        return Objects.requireNonNull(bindings.get(qualified));
    }

    /** Refuses what cannot be the name of something new. */
    static Expr.Name definable(Term term) {
        if (term.expr() instanceof Expr.Word word) {
            throw term.mistake(
                    word.span().text() + " is reserved: it is "
                            + word.word().kind().description(),
                    "choose another name, or write it in backticks wherever it is meant as yours; operands, conditions"
                            + " and clause words are reserved in any case");
        }
        if (!(term.expr() instanceof Expr.Name name)) {
            throw term.mistake(term.text() + " is not a name");
        }
        if (name.text().indexOf('@', 1) >= 0 || name.text().endsWith("#")) {
            throw term.mistake("a name has only letters, digits and _, after the @ of a local one");
        }
        return name;
    }

    /** Defines {@code key}. A definition replaces an {@code .extern}, so one include can declare a name for all. */
    Binding define(Key key, Binding.Kind kind, Set<String> silenced) {
        String name = key.qualified();
        Binding old = bindings.get(name);
        if (old != null && (kind == Binding.Kind.EXTERN || (kind == Binding.Kind.OVERLAY && old.kind == kind))) {
            return old;
        }
        if (old != null && old.kind != Binding.Kind.EXTERN) {
            throw duplicate(key, old);
        }
        if (bindings.size() == Limits.SYMBOLS) {
            throw new InputException(
                    key.term().origin().error("there are more symbols than the limit of " + Limits.SYMBOLS));
        }
        Binding binding = new Binding(name, kind, key.term().origin(), silenced);
        add(binding);
        return binding;
    }

    void add(Binding binding) {
        bindings.put(binding.name, binding);
    }

    private static Mistake duplicate(Key key, Binding old) {
        Diagnostic error = Diagnostic.error(key.term().expr().span(), key.text() + " is already defined");
        if (old.origin.span().line() == 0) {
            error = error.withHelp(
                    "it is set by -D or i750.toml; give a default inside .if !defined(" + key.text() + ")");
        } else if (!old.origin.span().equals(error.span())) {
            error = error.withNote(old.origin.span(), "its first definition is here");
        } else {
            error = error.withHelp(
                    "this line is read more than once; use @name in a macro, name[I] in a .rept, and include a file once");
        }
        return new Mistake(key.term().origin().explain(error));
    }

    /** Notes that a line with a mistake may have been meant to define the names in {@code parts}. */
    void excuse(List<Expr> parts, Scope scope) {
        for (Expr part : parts) {
            if (scope.term(part).resolved().expr() instanceof Expr.Name name) {
                excused.add(name.text());
            }
        }
    }

    /** Notes that lines are missing, so that any name may have been defined. */
    void excuseAll() {
        allExcused = true;
    }

    boolean isExcused(String name) {
        return allExcused || excused.contains(name);
    }

    /** The error for a name that nothing defines. {@code others} are the reserved words that could stand there. */
    Diagnostic undefined(Key key, List<String> others, @Nullable String advice) {
        Term term = key.term();
        Diagnostic error = Diagnostic.undefined(term.expr().span(), key.text());
        List<String> candidates = new ArrayList<>(term.scope().parameters().keySet());
        candidates.sort(null);
        Binding elsewhere = null;
        for (Binding binding : bindings.values()) {
            int at = binding.name.indexOf('@');
            int hash = binding.name.indexOf('#');
            String written = binding.name.substring(Math.max(at, 0), hash < 0 ? binding.name.length() : hash);
            if (at >= 0 && find(new Key(written, term)) != binding) {
                elsewhere = written.equals(key.text()) && elsewhere == null ? binding : elsewhere;
            } else if (candidates.size() < MOST_CANDIDATES) {
                candidates.add(written);
            }
        }
        candidates.addAll(others);
        if (elsewhere != null) {
            return term.origin()
                    .explain(
                            error.withHelp("a local name belongs to the last ordinary label, or to one macro expansion")
                                    .withNote(elsewhere.origin.span(), "this one is out of reach"));
        }
        Optional<String> builtIn = Library.fileDefining(key.text());
        if (builtIn.isPresent()) {
            return term.origin().explain(error.withHelp("it is built in: add .include \"" + builtIn.get() + "\""));
        }
        for (String spelling : List.of("*" + key.text(), "@" + key.text())) {
            if (candidates.contains(spelling)) {
                return term.origin().explain(error.suggesting(List.of(spelling)));
            }
        }
        if (!key.text().contains("[")) {
            error = error.suggesting(candidates);
        }
        if (error.help() == null && !key.isLocal()) {
            error = error.withHelp(advice != null ? advice : "if another file defines it, add .extern " + key.text());
        }
        return term.origin().explain(error);
    }

    static List<String> operands() {
        return Reserved.spellings(Reserved.Kind.OPERAND);
    }
}
