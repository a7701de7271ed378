package i750.assembler.expand;

import i750.assembler.object.BinaryOperator;
import i750.assembler.object.Symbol;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Reserved;
import i750.common.text.InputException;
import i750.isa.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what a term is, given the symbol table: a constant, an operand, or a place to go. */
public final class Evaluator extends Arithmetic {
    private final Symbols symbols;
    private final Messages messages;
    private final List<Binding> inProgress = new ArrayList<>();
    private boolean complete;
    private boolean importsUnknownNames;
    private int terms;

    public Evaluator(Symbols symbols, Messages messages) {
        this.symbols = symbols;
        this.messages = messages;
    }

    /** Notes that every line has been read, so that a name not found yet is not defined at all. */
    public void complete() {
        complete = true;
    }

    /** An evaluator of the same symbols for a question asked afterwards, which has limits and messages of its own. */
    public Evaluator afterwards(Messages own) {
        Evaluator fresh = new Evaluator(symbols, own);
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

    /** The names, words and numbers in {@code root}. */
    private List<Term> leaves(Term root) {
        List<Term> leaves = new ArrayList<>();
        List<Term> waiting = new ArrayList<>(List.of(root.resolved()));
        while (!waiting.isEmpty()) {
            Term term = waiting.remove(waiting.size() - 1);
            visit(term);
            List<Expr> parts = term.expr().parts();
            if (parts.isEmpty() || term.expr() instanceof Expr.Access) {
                leaves.add(term);
                continue;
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
            if (leaf.expr() instanceof Expr.Access || word(leaf) != null) {
                return true;
            }
        }
        return false;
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
            messages.reportOnce(subject, key.term().origin().error(key.text() + " is not defined"));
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
        if (constant.evaluating) {
            throw circle(constant);
        }
        constant.evaluating = true;
        inProgress.add(constant);
        try {
            constant.value = value(constant.terms.get(0));
            return constant.value;
        } catch (Mistake mistake) {
            constant.broken = true;
            throw mistake;
        } finally {
            constant.evaluating = false;
            inProgress.remove(inProgress.size() - 1);
        }
    }

    /** Whether every name in {@code term} has a value already, so that it can be worked out before the last line. */
    boolean isReady(Term term) {
        for (Term leaf : leaves(term)) {
            Binding binding = plainName(leaf);
            if (!(leaf.expr() instanceof Expr.Numeral) && (binding == null || binding.value == null)) {
                return false;
            }
        }
        return !(term.resolved().expr() instanceof Expr.Name name && name.index() != null) && !hasIndex(term.expr());
    }

    private static boolean hasIndex(Expr expr) {
        for (Expr part : expr.parts()) {
            if (expr instanceof Expr.Name || hasIndex(part)) {
                return true;
            }
        }
        return false;
    }

    private Mistake circle(Binding constant) {
        StringBuilder names = new StringBuilder();
        for (Binding step : inProgress.subList(inProgress.indexOf(constant), inProgress.size())) {
            names.append(step.name).append(" -> ");
        }
        return new Mistake(
                constant.origin.error(constant.name + " is defined in terms of itself: " + names + constant.name));
    }

    /** The value of a term that cannot wait for the linker. {@code what} is for example "an index". */
    public long now(Term term, String what) {
        Long known = withoutLinker(value(term), 0);
        if (known == null) {
            throw term.resolved()
                    .mistake(what + " must be known before linking, but " + term.text()
                            + " depends on an address or on another file");
        }
        return known;
    }

    /** Works out a value whose only addresses are pinned data, or distances within one block of data. */
    private @Nullable Long withoutLinker(Value value, int depth) {
        if (value instanceof Value.Constant constant) {
            return constant.value();
        }
        if (depth > Limits.NESTING || ++terms > Limits.EXPANDED_TERMS) {
            return null;
        }
        if (value instanceof Value.Name name) {
            Binding binding = symbols.named(name.symbol());
            if (binding.address >= 0) {
                return (long) binding.address;
            }
            return binding.value == null ? null : withoutLinker(binding.value, depth + 1);
        }
        if (value instanceof Value.Unary unary) {
            Long operand = withoutLinker(unary.operand(), depth + 1);
            return operand == null ? null : (Long) unary.operator().apply(operand);
        }
        if (!(value instanceof Value.Binary binary)) {
            return null;
        }
        if (binary.operator() == BinaryOperator.SUBTRACT
                && definition(binary.left()) instanceof Symbol.Data end
                && definition(binary.right()) instanceof Symbol.Data start
                && end.block() == start.block()) {
            return (long) end.offset() - start.offset();
        }
        Long left = withoutLinker(binary.left(), depth + 1);
        Long right = left == null ? null : withoutLinker(binary.right(), depth + 1);
        try {
            return left == null || right == null
                    ? null
                    : (Long) binary.operator().apply(left, right);
        } catch (ArithmeticException e) {
            return null;
        }
    }

    private Symbol.@Nullable Definition definition(Value value) {
        return value instanceof Value.Name name ? symbols.named(name.symbol()).definition : null;
    }

    /** Where {@code goto written} goes: to a label, or to a constant address. */
    public Target target(Term written, Format format) {
        Term term = written.resolved();
        Reserved word = word(term);
        if (word != null) {
            throw term.mistake(
                    "goto needs a label, and " + term.text() + " is "
                            + word.kind().description(),
                    word.operand() == null ? null : "to go to a computed address, write pc = " + term.text());
        }
        if (term.expr() instanceof Expr.Name) {
            binding(term, List.of());
        }
        Value value = value(term);
        if (value instanceof Value.Constant address) {
            if (address.value() < 0 || address.value() >= format.capacity()) {
                throw term.mistake(
                        "an address in microcode RAM is 0 to " + (format.capacity() - 1) + ", not " + address.value());
            }
            return new Target.Address((int) address.value());
        }
        return label(term, value);
    }

    /** The code label that {@code written} names. */
    Target.Label label(Term written) {
        Term term = written.resolved();
        if (term.expr() instanceof Expr.Name) {
            binding(term, List.of());
        }
        return label(term, value(term));
    }

    private Target.Label label(Term term, Value value) {
        Value meant = value;
        while (meant instanceof Value.Name name) {
            Binding binding = symbols.named(name.symbol());
            if (binding.kind == Binding.Kind.CODE || binding.kind == Binding.Kind.EXTERN) {
                return new Target.Label(binding.name, term.origin());
            }
            if (binding.value == null) {
                throw term.mistake(
                        term.text() + " is " + binding.kind.description() + ", not the label of an instruction",
                        binding.kind == Binding.Kind.TABLE ? "go through a table by writing its address to pc" : null);
            }
            meant = binding.value;
        }
        throw term.mistake(
                term.text() + " is not the label of an instruction",
                value instanceof Value.Constant
                        ? null
                        : "the linker orders the words, so give the one you mean a label of its own");
    }
}
