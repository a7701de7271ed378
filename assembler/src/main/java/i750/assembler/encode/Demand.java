package i750.assembler.encode;

import i750.assembler.expand.Scope;
import i750.assembler.expand.Term;
import i750.assembler.syntax.Clause;
import i750.isa.AluOp;
import i750.isa.Operand;
import i750.isa.image.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one clause asks of the buses and the ALU: any one of {@code ways}, of which the first is preferred. */
record Demand(Clause clause, Scope scope, List<Way> ways) {
    /**
     * One clause's use of one bus.
     *
     * @param source what must drive it; null if anything may
     * @param destination what it must write; null if nothing need be
     */
    record Use(Bus bus, @Nullable Input source, @Nullable Operand destination, Load load) {}

    /** Whether a use loads its bus's latch, and who decided so. */
    enum Load {
        NONE,
        NAMED,
        CHOSEN
    }

    /**
     * One way to encode a clause.
     *
     * @param operation what it needs the ALU to do, or {@link AluOp#NONE}
     * @param tests whether it needs the condition field, over which a literal lies
     */
    record Way(List<Use> uses, AluOp operation, boolean tests) {
        static Way of(Use... uses) {
            return new Way(List.of(uses), AluOp.NONE, false);
        }
    }

    Origin origin() {
        return scope.origin(clause.span());
    }

    /** The clause as written, with macro arguments put in. */
    String text() {
        return Term.text(clause.span(), clause.parts(), scope);
    }
}
