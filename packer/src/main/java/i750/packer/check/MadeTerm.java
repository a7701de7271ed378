package i750.packer.check;

import java.util.ArrayList;
import java.util.List;

/** A term, with the operation and operands that it came from. {@link Algebra} makes each once. */
final class MadeTerm {
    final TermOp op;
    final int detail;
    final List<MadeTerm> operands;
    final NormalTerm term;

    MadeTerm(TermOp op, int detail, List<MadeTerm> operands, NormalTerm term) {
        this.op = op;
        this.detail = detail;
        this.operands = operands;
        this.term = term;
    }

    static List<NormalTerm> terms(List<MadeTerm> values) {
        List<NormalTerm> terms = new ArrayList<>(values.size());
        for (MadeTerm value : values) {
            terms.add(value.term);
        }
        return terms;
    }
}
