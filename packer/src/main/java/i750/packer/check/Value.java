package i750.packer.check;

import java.util.ArrayList;
import java.util.List;

/** A term, with the operation and operands that it came from. {@link Algebra} makes each once. */
final class Value {
    final Op op;
    final int detail;
    final List<Value> operands;
    final Term term;

    Value(Op op, int detail, List<Value> operands, Term term) {
        this.op = op;
        this.detail = detail;
        this.operands = operands;
        this.term = term;
    }

    static List<Term> terms(List<Value> values) {
        List<Term> terms = new ArrayList<>(values.size());
        for (Value value : values) {
            terms.add(value.term);
        }
        return terms;
    }
}
