package i750.compiler.lower;

import i750.compiler.ir.Helper;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Interval;
import i750.compiler.ir.Op;
import i750.compiler.syntax.COperator;
import i750.compiler.tree.CType;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** C's conversions and operators, on the one or two words of each operand. */
final class ScalarLowering {
    private final BodyWriter out;

    ScalarLowering(BodyWriter out) {
        this.out = out;
    }

    List<Instr> convert(List<Instr> words, CType from, CType to) {
        if (!to.isScalar() || from.bare().equals(to.bare())) {
            return to.isVoid() ? List.of() : words;
        }
        if (to.bare() == CType.Whole.BOOL) {
            return List.of(not(out.op(Op.EQUAL, any(words), 0)));
        }
        Instr low = words.get(0);
        if (to.size() == 1) {
            return List.of(narrowed(low, to));
        }
        return words.size() == 2
                ? words
                : List.of(low, from.whole().isSigned() ? out.op(Op.RIGHT_SIGNED, low, 15) : out.constant(0));
    }

    /** The value that a word has when it is read as {@code type}. */
    Instr narrowed(Instr word, CType type) {
        Interval values = Passing.values(type);
        if (values.equals(Interval.ANY)) {
            return word;
        }
        return values.isNatural()
                ? out.op(Op.AND, word, values.high())
                : out.op(Op.RIGHT_SIGNED, out.op(Op.LEFT, word, 8), 8);
    }

    /** A word that is zero only if the value is. */
    Instr any(List<Instr> words) {
        return words.size() == 1 ? words.get(0) : out.op(Op.OR, words.get(0), words.get(1));
    }

    private Instr not(Instr truth) {
        return out.op(Op.XOR, truth, 1);
    }

    List<Instr> operate(COperator operator, CType type, List<Instr> x, List<Instr> y) {
        boolean isSigned = type.whole().isSigned();
        boolean isLong = x.size() == 2;
        List<Instr> both = Stream.concat(x.stream(), y.stream()).toList();
        return switch (operator) {
            case ADD -> sum(Op.ADD, Op.ADD_HIGH, both);
            case SUBTRACT -> sum(Op.SUB, Op.SUB_HIGH, both);
            case AND -> each(Op.AND, x, y);
            case OR -> each(Op.OR, x, y);
            case XOR -> each(Op.XOR, x, y);
            case MULTIPLY -> out.helper(isLong ? Helper.MULTIPLY_LONG : Helper.MULTIPLY, 0, x.size(), both);
            case DIVIDE, REMAINDER ->
                out.helper(
                        isLong
                                ? (isSigned ? Helper.DIVIDE_SIGNED_LONG : Helper.DIVIDE_LONG)
                                : isSigned ? Helper.DIVIDE_SIGNED : Helper.DIVIDE,
                        operator == COperator.DIVIDE ? 0 : x.size(),
                        x.size(),
                        both);
            case LEFT -> isLong ? out.helper(Helper.LEFT_LONG, 0, 2, both) : each(Op.LEFT, x, y);
            case RIGHT ->
                isLong
                        ? out.helper(isSigned ? Helper.RIGHT_SIGNED_LONG : Helper.RIGHT_LONG, 0, 2, both)
                        : each(isSigned ? Op.RIGHT_SIGNED : Op.RIGHT, x, y);
            case LESS -> List.of(less(type, x, y));
            case GREATER -> List.of(less(type, y, x));
            case AT_MOST -> List.of(not(less(type, y, x)));
            case AT_LEAST -> List.of(not(less(type, x, y)));
            case EQUAL -> List.of(equal(x, y));
            case UNEQUAL -> List.of(not(equal(x, y)));
        };
    }

    private List<Instr> sum(Op low, Op high, List<Instr> both) {
        Instr first = out.op(low, both.get(0), both.get(both.size() / 2));
        return both.size() == 2 ? List.of(first) : List.of(first, out.op(high, both.toArray(Instr[]::new)));
    }

    private List<Instr> each(Op op, List<Instr> x, List<Instr> y) {
        return IntStream.range(0, x.size())
                .mapToObj(i -> out.op(op, x.get(i), y.get(i)))
                .toList();
    }

    private Instr less(CType type, List<Instr> x, List<Instr> y) {
        boolean isSigned = type.whole().isSigned();
        if (type.isPointer() && !x.get(0).isConstant() && !y.get(0).isConstant()) {
            return out.op(Op.BELOW, x.get(0), y.get(0)).withValue(1);
        }
        return x.size() == 1
                ? out.op(isSigned ? Op.LESS : Op.BELOW, x.get(0), y.get(0))
                : out.op(isSigned ? Op.LESS_LONG : Op.BELOW_LONG, x.get(0), x.get(1), y.get(0), y.get(1));
    }

    private Instr equal(List<Instr> x, List<Instr> y) {
        return x.size() == 1 ? out.op(Op.EQUAL, x.get(0), y.get(0)) : out.op(Op.EQUAL, any(each(Op.XOR, x, y)), 0);
    }
}
