package i750.assembler.encode;

import i750.assembler.expand.Evaluator;
import i750.assembler.expand.Term;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Reserved;
import i750.assembler.syntax.Shifts;
import i750.isa.Operand;
import i750.packer.model.Datum;

/** Reads a line of a packed block, where a variable can be written and any destination can take an operation. */
final class StepClauseReader extends ClauseReader {
    private final StepBuilder step;

    StepClauseReader(Evaluator evaluator, StepBuilder step) {
        super(evaluator, new Inputs(evaluator, step.format, true), step);
        this.step = step;
    }

    @Override
    void assignment(Clause.Action clause, Term place, Term value) {
        Reserved named = evaluator.word(place);
        boolean unit = named != null && (named.operand() == Operand.ALU || named.operand() == Operand.SHIFT);
        Term inner = inputs.unwrapped(value);
        if (!unit && isOperation(inner)) {
            refuseVia(clause);
            Datum destination = destination(place);
            boolean shifts = Shifts.shifter(inner.expr()) != null;
            if (shifts) {
                barrelShift(clause, place, inner);
            } else {
                compute(clause, value);
            }
            step.result(clause, destination, shifts ? Operand.SHIFT : Operand.ALU);
        } else if (evaluator.variable(place) >= 0) {
            via(clause);
            step.move(clause, destination(place), inputs.source(value));
        } else {
            super.assignment(clause, place, value);
        }
    }

    private boolean isOperation(Term value) {
        Reserved word = evaluator.word(value);
        return word != null
                ? word.kind() == Reserved.Kind.LATCH
                : !AluForms.isAtom(value.expr()) && evaluator.mentionsMachine(value);
    }

    Datum destination(Term place) {
        Reserved named = evaluator.word(place);
        if (named != null && named.kind() == Reserved.Kind.LATCH) {
            return named.is("a") ? Datum.Latch.A : Datum.Latch.B;
        }
        int variable = evaluator.variable(place);
        return variable >= 0 ? new Datum.Var(variable) : Datum.of(inputs.destination(place));
    }
}
