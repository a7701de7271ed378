package i750.packer.flow;

import i750.isa.AluOp;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Steps as text, to show what is between the passes. It is close to the language, but nothing parses it. */
public final class StepText {
    private StepText() {}

    public static String of(Step step) {
        List<String> clauses = new ArrayList<>();
        step.moves().forEach(move -> clauses.add(of(move.to()) + " = " + of(move.from())));
        Step.Shift shift = step.shift();
        if (shift != null) {
            String sign = shift.shifter() == Operand.SHIFT_L ? "<<" : shift.shifter() == Operand.SHIFT_R ? ">>" : ">>>";
            clauses.add("shift = " + of(shift.data()) + " " + sign + " " + of(shift.count()));
        }
        if (step.operation() != AluOp.NONE) {
            clauses.add("alu = " + step.operation().spelling() + (Steps.setsFlags(step) ? "" : " keep cc"));
        }
        if (step.r0Shift() != R0Shift.NONE) {
            clauses.add("r0 " + lower(step.r0Shift()));
        }
        if (step.decrements()) {
            clauses.add(step.counter().spelling() + "--");
        }
        if (step.interrupts()) {
            clauses.add("int");
        }
        clauses.add(of(step.route()).replace("cnt", step.counter().spelling()));
        return String.join(", ", clauses);
    }

    private static String of(Route route) {
        if (route instanceof Route.Branch branch) {
            return "if " + branch.condition().spelling() + " goto " + of(branch.whenTrue()) + " else "
                    + of(branch.whenFalse());
        }
        if (route instanceof Route.Call call) {
            return "call " + of(call.routine()) + " then " + call.resume();
        }
        if (route instanceof Route.Indirect indirect) {
            return "goto pc " + indirect.inside();
        }
        return route instanceof Route.Goto jump ? "goto " + of(jump.target()) : "halt";
    }

    private static String of(Route.To to) {
        return to instanceof Route.Inside inside ? "" + inside.index() : "exit" + ((Route.Outside) to).id();
    }

    private static String of(Datum datum) {
        if (datum instanceof Datum.Fixed fixed) {
            return fixed.operand().spelling();
        }
        if (datum instanceof Datum.Var variable) {
            return "v" + variable.index();
        }
        if (datum instanceof Datum.Constant constant) {
            return Integer.toString(constant.value());
        }
        return lower(datum);
    }

    private static String lower(Object named) {
        return named.toString().toLowerCase(Locale.ROOT);
    }
}
