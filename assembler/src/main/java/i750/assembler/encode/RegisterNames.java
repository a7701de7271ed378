package i750.assembler.encode;

import i750.assembler.expand.Evaluator;
import i750.assembler.expand.Layout;
import i750.assembler.expand.Term;
import i750.assembler.object.NamedAccess;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Expr;
import i750.isa.image.DebugInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the {@code .reg} names by which a sound line reads and writes registers. */
final class RegisterNames {
    private final Evaluator evaluator;
    /** By name and direction: a record is slow to start as a key. */
    private final Map<List<?>, NamedAccess> found = new LinkedHashMap<>();

    private RegisterNames(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    static List<NamedAccess> in(Layout.Slot slot, Evaluator evaluator) {
        RegisterNames names = new RegisterNames(evaluator);
        for (Clause clause : Objects.requireNonNull(slot.instruction).clauses()) {
            if (clause instanceof Clause.Action action) {
                names.note(
                        slot.scope.term(action.place()).resolved(),
                        !action.sign().equals("="),
                        true);
                if (action.value() != null) {
                    names.note(slot.scope.term(action.value()).resolved(), true, false);
                }
            } else if (clause instanceof Clause.Jump jump && jump.test() != null) {
                names.note(slot.scope.term(jump.test()).resolved(), true, false);
            }
        }
        return List.copyOf(names.found.values());
    }

    private void note(Term term, boolean read, boolean written) {
        if (term.expr() instanceof Expr.Access access) {
            note(term.part(access.base()), true, !access.suffix().isEmpty());
        } else if (term.expr() instanceof Expr.Name) {
            evaluator.registerName(term).ifPresent(name -> {
                if (read) {
                    add(name, false);
                }
                if (written) {
                    add(name, true);
                }
            });
        } else if (!(term.expr() instanceof Expr.Call call) || call.function().equals("swap")) {
            term.expr().parts().forEach(part -> note(term.part(part), true, false));
        }
    }

    private void add(DebugInfo.Alias name, boolean written) {
        found.putIfAbsent(List.of(name.name(), written), new NamedAccess(name.name(), name.register(), written));
    }
}
