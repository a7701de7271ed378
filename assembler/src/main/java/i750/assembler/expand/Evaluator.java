package i750.assembler.expand;

import i750.assembler.object.Value;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Reserved;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.isa.Format;
import i750.isa.image.DebugInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says what a term is, given the symbol table: a constant, an operand or a symbol. */
public final class Evaluator extends Arithmetic {
    final Symbols symbols;
    private final Messages messages;
    private final Supplier<Format> format;
    private final EarlyValues early;
    private final List<Binding> inProgress = new ArrayList<>();
    private boolean complete;
    private boolean importsUnknownNames;
    private int terms;

    Evaluator(Symbols symbols, Messages messages, Supplier<Format> format) {
        this.format = format;
        this.symbols = symbols;
        this.messages = messages;
        early = new EarlyValues(symbols);
    }

    /** Notes that every line has been read, so that a name not found yet is not defined at all. */
    void complete() {
        complete = true;
    }

    /** An evaluator of the same symbols for a question asked afterwards, which has limits and messages of its own. */
    public Evaluator afterwards(Messages own) {
        Evaluator fresh = new Evaluator(symbols, own, format);
        fresh.complete();
        return fresh;
    }

    /** Takes every name that is not defined as external. */
    public void importUnknownNames() {
        importsUnknownNames = true;
    }

    @Override
    protected void visit(Term term) {
        if (++terms > Limits.EXPANDED_TERMS) {
            throw new InputException(
                    term.origin().error("expressions expand to more terms than the limit of " + Limits.EXPANDED_TERMS));
        }
    }

    /** A name counts as used even where its value does not matter. */
    @Override
    protected void skip(Term skipped) {
        for (Term term : leaves(skipped)) {
            Binding binding = plainName(term);
            if (binding != null) {
                binding.used = true;
            }
        }
    }

    /** The names, words and numbers in {@code root}. An indexed name comes with those in its index. */
    private List<Term> leaves(Term root) {
        List<Term> leaves = new ArrayList<>();
        List<Term> waiting = new ArrayList<>(List.of(root.resolved()));
        while (!waiting.isEmpty()) {
            Term term = waiting.remove(waiting.size() - 1);
            visit(term);
            boolean isFormat =
                    term.expr() instanceof Expr.Call call && call.function().equals("format");
            List<Expr> parts = term.expr() instanceof Expr.Access || isFormat
                    ? List.of()
                    : term.expr().parts();
            if (parts.isEmpty() || term.expr() instanceof Expr.Name) {
                leaves.add(term);
            }
            for (Expr part : parts) {
                waiting.add(term.part(part));
            }
        }
        return leaves;
    }

    private @Nullable Binding plainName(Term term) {
        return term.expr() instanceof Expr.Name name && name.index() == null
                ? symbols.find(new Symbols.Key(name.text(), term))
                : null;
    }

    /** Whether anything in {@code term} is part of the machine, so that it is not a constant. */
    public boolean mentionsMachine(Term term) {
        for (Term leaf : leaves(term)) {
            boolean indexed = leaf.expr() instanceof Expr.Name name && name.index() != null;
            if (leaf.expr() instanceof Expr.Access
                    || ((!indexed || symbols.hasIndexedRegisters) && word(leaf) != null)
                    || variable(leaf) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The number in its block of the variable that {@code written} names, or -1. */
    public int variable(Term written) {
        Term term = written.resolved();
        Binding binding = symbols.hasVariables() && term.expr() instanceof Expr.Name ? symbols.find(key(term)) : null;
        return binding != null && binding.kind == Binding.Kind.VARIABLE ? binding.number : -1;
    }

    /** The reserved word that {@code written} is, directly or through a parameter or a {@code .reg} name. */
    public @Nullable Reserved word(Term written) {
        Term term = written.resolved();
        if (term.expr() instanceof Expr.Word word) {
            return word.word();
        }
        if (term.expr() instanceof Expr.Access access) {
            Term base = term.part(access.base());
            Reserved word = word(base);
            return Reserved.of(access.prefix()
                    + (word != null ? word.spelling() : base.expr().span().text())
                    + access.suffix());
        }
        Binding binding = term.expr() instanceof Expr.Name ? symbols.find(key(term)) : null;
        if (binding == null || binding.kind != Binding.Kind.REGISTER) {
            return null;
        }
        if (binding.register == null) {
            throw Messages.consequence();
        }
        binding.used = true;
        return Reserved.of(binding.register.spelling());
    }

    /** The first name of the register that {@code term} names, if it is a {@code .reg} name. */
    public Optional<DebugInfo.Alias> registerName(Term term) {
        Binding name = register(term);
        return name == null || name.register == null
                ? Optional.empty()
                : Optional.of(new DebugInfo.Alias(name.name, name.register, name.origin));
    }

    @Nullable
    Binding register(Term term) {
        boolean possible =
                term.expr() instanceof Expr.Name name && (name.index() == null || symbols.hasIndexedRegisters);
        Binding binding = possible ? symbols.find(key(term)) : null;
        if (binding == null || binding.kind != Binding.Kind.REGISTER) {
            return null;
        }
        return binding.original != null ? binding.original : binding;
    }

    /** The name that {@code written} is, with its index worked out. */
    public Symbols.Key key(Term written) {
        Term term = written.resolved();
        Expr.Name name = term.expr() instanceof Expr.Name any ? any : Symbols.definable(term);
        if (name.index() == null) {
            return new Symbols.Key(name.text(), term);
        }
        String index = "[" + now(term.part(name.index()), "an index") + "]";
        Scope.Parameter parameter = term.scope().parameters().get(name.text());
        if (parameter == null) {
            return new Symbols.Key(name.text() + index, term);
        }
        Symbols.Key family = key(parameter.argument());
        return new Symbols.Key(family.text() + index, family.term());
    }

    /** The symbol that {@code written} names. {@code others} are the reserved words that could have been meant. */
    public Binding binding(Term written, List<String> others) {
        return binding(written, others, null);
    }

    /** Likewise, with {@code advice} for when it is not defined and nothing is near it. */
    public Binding binding(Term written, List<String> others, @Nullable String advice) {
        Symbols.Key key = key(written);
        Binding binding = symbols.find(key);
        if (binding == null && importsUnknownNames) {
            binding = symbols.define(key, Binding.Kind.EXTERN, Set.of());
        }
        if (binding == null) {
            throw undefined(key, others, advice);
        }
        binding.used = true;
        if (binding.broken) {
            throw Messages.consequence();
        }
        return binding;
    }

    private Mistake undefined(Symbols.Key key, List<String> others, @Nullable String advice) {
        if (symbols.isExcused(key.family())) {
            return Messages.consequence();
        }
        String subject =
                key.family() + (key.isLocal() ? key.term().scope().locals().label() : "");
        if (messages.hasReported(subject)) {
            messages.reportOnce(subject, Diagnostic.undefined(key.term().expr().span(), key.text()));
            return Messages.consequence();
        }
        var error = symbols.undefined(key, others, advice);
        if (!complete && error.fix() == null) {
            error = error.withHelp("this value decides what is assembled, so its names must be defined above it");
        }
        messages.reportOnce(subject, error);
        return Messages.consequence();
    }

    @Override
    protected boolean isDefined(Term name) {
        Binding binding = symbols.find(key(name));
        return binding != null && binding.kind != Binding.Kind.EXTERN;
    }

    @Override
    protected boolean isFormat(Term name) {
        return Directives.formatNamed(name) == format.get();
    }

    @Override
    protected Value leaf(Term term) {
        Reserved word = word(term);
        if (word != null) {
            throw term.mistake(
                    term.text() + " is " + word.kind().description() + ", not a constant",
                    word.kind() == Reserved.Kind.FIFO && word.spelling().startsWith("in")
                            ? "a FIFO is read as *" + word.spelling()
                            : null);
        }
        if (term.expr() instanceof Expr.Access) {
            throw noSuchOperand(term);
        }
        Binding binding = symbols.find(key(term));
        binding = binding(term, binding == null ? Symbols.operands() : List.of());
        if (binding.kind == Binding.Kind.VARIABLE) {
            throw term.mistake(term.text() + " is a variable, not a constant");
        }
        if (binding.settings != null) {
            Map.Entry<Integer, Value> last =
                    binding.settings.floorEntry(term.scope().sets());
            if (last == null) {
                throw new Mistake(term.origin()
                        .error(term.text() + " is used before it is set")
                        .withNote(binding.origin.span(), "its first .set is here"));
            }
            return last.getValue();
        }
        return binding.kind == Binding.Kind.CONSTANT && equate(binding) instanceof Value.Constant known
                ? known
                : new Value.Name(binding.name, term.origin());
    }

    public Mistake noSuchOperand(Term access) {
        if (access.expr() instanceof Expr.Access written
                && access.part(written.base()).expr() instanceof Expr.Name name
                && symbols.isExcused(name.text())) {
            return Messages.consequence();
        }
        return access.misspelt("there is no operand " + access.text(), Symbols.operands());
    }

    /** The value of an {@code .equ}, worked out once. */
    Value equate(Binding constant) {
        if (constant.value != null) {
            return constant.value;
        }
        if (constant.broken) {
            throw Messages.consequence();
        }
        if (inProgress.contains(constant)) {
            throw circle(constant);
        }

        inProgress.add(constant);
        try {
            constant.value = value(constant.terms.get(0));
            return constant.value;
        } catch (Mistake mistake) {
            constant.broken = true;
            throw mistake;
        } finally {

            inProgress.remove(inProgress.size() - 1);
        }
    }

    /** Whether {@code term} has only plain names with values already, so that it can be worked out before the last line. */
    boolean isReady(Term term) {
        for (Term leaf : leaves(term)) {
            Binding binding = plainName(leaf);
            if (!(leaf.expr() instanceof Expr.Numeral) && (binding == null || binding.value == null)) {
                return false;
            }
        }
        return true;
    }

    private Mistake circle(Binding constant) {
        String names = inProgress.stream()
                .skip(inProgress.indexOf(constant))
                .map(step -> step.name + " -> ")
                .collect(Collectors.joining());
        return new Mistake(
                constant.origin.error(constant.name + " is defined in terms of itself: " + names + constant.name));
    }

    /** What {@code name} stands for if it is an {@code .equ} of this file; otherwise null. */
    public @Nullable Value equated(Value.Name name) {
        return symbols.valueOf(name.symbol());
    }

    /** {@code value} as a constant, if it needs nothing from the linker. */
    public Value settled(Value value) {
        try {
            OptionalLong known = early.of(value, 0);
            return known.isPresent() ? new Value.Constant(known.getAsLong()) : value;
        } catch (ArithmeticException leftToTheLinker) {
            return value;
        }
    }

    /** The value of a term that cannot wait for the linker. {@code what} is for example "an index". */
    public long now(Term term, String what) {
        OptionalLong known;
        try {
            known = early.of(value(term), 0);
        } catch (ArithmeticException e) {
            throw term.resolved().mistake(String.valueOf(e.getMessage()));
        }
        if (known.isEmpty()) {
            throw term.resolved()
                    .mistake(what + " must be known before linking, but " + term.text()
                            + " depends on an address or on another file");
        }
        return known.getAsLong();
    }
}
