package i750.assembler.expand;

import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Reserved;
import i750.isa.Format;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says which instruction a jump, a table's entry or {@code .entry} means. */
public final class Targets {
    private final Evaluator evaluator;

    public Targets(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Where {@code goto written} goes: to a label, or to a constant address. */
    public Target target(Term written, Format format) {
        Term term = written.resolved();
        Reserved word = evaluator.word(term);
        if (word != null) {
            throw term.mistake(
                    "goto needs a label, and " + term.text() + " is "
                            + word.kind().description(),
                    word.operand() == null ? null : "to go to a computed address, write pc = " + term.text());
        }

        if (evaluator.variable(term) >= 0) {
            throw term.mistake(
                    "a jump needs a label, and " + term.text() + " is a variable",
                    "to go to a computed address, write pc = " + term.text());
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

        return label(term, value(term));
    }

    private Target.Label label(Term term, Value value) {
        Set<Binding> passed = new HashSet<>();
        Value meant = value;
        while (meant instanceof Value.Name name) {
            Binding binding = evaluator.symbols.named(name.symbol());
            if (binding.kind == Binding.Kind.CODE || binding.kind == Binding.Kind.EXTERN) {
                return new Target.Label(binding.name, term.origin());
            }
            if (binding.value == null) {
                throw term.mistake(
                        term.text() + " is " + binding.kind.description() + ", not the label of an instruction",
                        binding.kind == Binding.Kind.TABLE ? "go through a table by writing its address to pc" : null);
            }
            // A constant that was worked out from an .extern can lead back to the definition that replaced it.
            if (!passed.add(binding)) {
                throw term.mistake(binding.name + " is defined in terms of itself");
            }
            meant = binding.value;
        }
        throw term.mistake(
                term.text() + " is not the label of an instruction",
                value instanceof Value.Constant
                        ? null
                        : "the linker orders the words, so give the one you mean a label of its own");
    }

    private Value value(Term term) {
        if (term.expr() instanceof Expr.Name) {
            // Looked up first, so that no operand is offered for a misspelt label.
            evaluator.binding(term, List.of());
        }
        return evaluator.value(term);
    }
}
