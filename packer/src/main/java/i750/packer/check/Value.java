package i750.packer.check;

import java.util.ArrayList;
import java.util.List;

/** A term, with the operation and operands that it came from. Values are compared by their terms. */
final class Value {
    final Op op;
    final int detail;
    final List<Value> operands;
    final Term term;

    private Value(Op op, int detail, List<Value> operands, Term term) {
        this.op = op;
        this.detail = detail;
        this.operands = operands;
        this.term = term;
    }

    static Value leaf(Term term) {
        return new Value(Op.LEAF, 0, List.of(), term);
    }

    static Value of(Algebra algebra, Op op, int detail, List<Value> operands) {
        return new Value(op, detail, operands, algebra.apply(op, detail, terms(operands)));
    }

    static List<Term> terms(List<Value> values) {
        List<Term> terms = new ArrayList<>(values.size());
        for (Value value : values) {
            terms.add(value.term);
        }
        return terms;
    }
}
