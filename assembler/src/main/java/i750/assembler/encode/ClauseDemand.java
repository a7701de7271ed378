package i750.assembler.encode;

import i750.assembler.expand.Scope;
import i750.assembler.expand.Term;
import i750.assembler.syntax.Clause;
import i750.isa.fit.Allocation;
import i750.isa.fit.PartialWord;
import i750.isa.image.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one clause asks of its word: any one of {@code ways}, of which the first is preferred. */
record ClauseDemand(Clause clause, Scope scope, List<PartialWord> ways) {
    /** The word that serves them all, or null if there is none. */
    static @Nullable PartialWord serve(List<ClauseDemand> demands) {
        return Allocation.find(demands.stream().map(ClauseDemand::ways).toList());
    }

    /** Its ways differ only in their buses, so this one shows what it reads and writes. */
    PartialWord first() {
        return ways.get(0);
    }

    Origin origin() {
        return scope.origin(clause.span());
    }

    /** The clause as written, with macro arguments put in. */
    String text() {
        return Term.text(clause.span(), clause.parts(), scope);
    }
}
