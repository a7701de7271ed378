package i750.compiler.check;

import i750.compiler.syntax.CWarning;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.ChipFunction;
import i750.compiler.tree.Entity;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Warns where one expression uses a FIFO twice with no order between the two. */
final class FifoOrder {
    private final Complaints complaints;
    /** The units that each function so far uses, itself or through its calls. */
    private final Map<Entity, Set<String>> uses = new HashMap<>();

    FifoOrder(Complaints complaints) {
        this.complaints = complaints;
    }

    void check(CExpr expression, Entity function) {
        uses.computeIfAbsent(function, key -> new TreeSet<>()).addAll(units(expression));
    }

    private Set<String> units(CExpr expression) {
        boolean isOrdered = expression instanceof CExpr.Chosen || expression instanceof CExpr.Sequence;
        Set<String> all = new TreeSet<>();
        for (CExpr operand : expression.operands()) {
            for (String unit : units(operand)) {
                if (!all.add(unit) && !isOrdered) {
                    complaints.add(CWarning.FIFO_ORDER.at(
                            expression.origin(),
                            "this uses " + unit + " twice, and C does not say which comes first",
                            "read one into a variable, in a statement before"));
                }
            }
        }
        Entity function = expression instanceof CExpr.Called call ? call.function() : null;
        ChipFunction chip = ChipFunction.of(function);
        if (chip != null && !ChipFunction.unit(chip.operand()).isEmpty()) {
            all.add(ChipFunction.unit(chip.operand()));
        }
        all.addAll(uses.getOrDefault(function, Set.of()));
        return all;
    }
}
