package i750.assembler.expand;

import i750.assembler.library.Library;
import i750.assembler.object.Symbol;
import i750.assembler.object.Value;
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
import java.util.LinkedHashSet;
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
    private final Set<PackSource> blocks = new LinkedHashSet<>();
    private @Nullable PackSource block;
    private boolean allExcused;

    /** Until there are, an index need not be worked out to know that its name is no register's. */
    boolean hasIndexedRegisters;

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

    /** Brings the variables of {@code entered} into reach, where they hide the file's names; with null, none are. */
    public void enter(@Nullable PackSource entered) {
        block = entered;
        if (entered != null) {
            blocks.add(entered);
        }
    }

    public @Nullable Binding find(Key key) {
        Binding binding = inReach(key.qualified());
        Scope.Locals locals = key.term().scope().locals();
        return binding == null && key.isLocal() && locals.indexed() != null
                ? inReach(locals.qualify(locals.label(), key.text()))
                : binding;
    }

    private @Nullable Binding inReach(String qualified) {
        Binding variable = block == null ? null : block.variables.get(qualified);
        return variable != null ? variable : bindings.get(qualified);
    }

    boolean hasVariables() {
        return block != null && !block.variables.isEmpty();
    }

    void defineVariable(Key key) {
        Map<String, Binding> variables = Objects.requireNonNull(block).variables;
        Binding variable =
                new Binding(key.qualified(), Binding.Kind.VARIABLE, key.term().origin(), Set.of());
        variable.number = variables.size();
        Binding old = variables.putIfAbsent(variable.name, variable);
        if (old != null) {
            throw duplicate(key, old);
        }
    }

    @Nullable
    Value valueOf(String qualified) {
        Binding binding = bindings.get(qualified);
        return binding == null ? null : binding.value;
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
        Binding old = inReach(name);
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
        for (PackSource other : blocks) {
            Binding variable = other.variables.get(key.qualified());
            if (variable != null) {
                return term.origin()
                        .explain(error.withHelp("a .var belongs to its own block; carry a value out in a register")
                                .withNote(variable.origin.span(), "this one is out of reach"));
            }
        }
        List<Binding> known = new ArrayList<>(block == null ? List.of() : block.variables.values());
        known.addAll(bindings.values());
        for (Binding binding : known) {
            int at = binding.name.indexOf('@');
            String written = Symbol.asWritten(binding.name);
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
            error = error.withHelp(
                    advice != null
                            ? advice
                            : (block == null ? "" : "declare a value of this block with .var " + key.text() + "; ")
                                    + "if another file defines it, add .extern " + key.text());
        }
        return term.origin().explain(error);
    }

    static List<String> operands() {
        return Reserved.spellings(Reserved.Kind.OPERAND);
    }
}
