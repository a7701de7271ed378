package i750.compiler.lower;

import i750.compiler.ir.Interval;
import i750.compiler.tree.CType;
import java.util.List;

/**
 * How C's parameters and results become words. A structure of more than two words is passed as a pointer to a copy, and
 * returned through a pointer that comes before the arguments. Where that makes more than eight words, the eighth points
 * at the rest.
 */
final class Passing {
    static final int MOST_WORDS = 8;

    private Passing() {}

    static boolean isIndirect(CType type) {
        return type.bare() instanceof CType.Structure && type.size() > 2;
    }

    static int resultWords(CType result) {
        return isIndirect(result) ? 0 : result.size();
    }

    static int argumentWords(CType result, List<CType> parameters) {
        return (isIndirect(result) ? 1 : 0)
                + parameters.stream()
                        .mapToInt(type -> isIndirect(type) ? 1 : type.size())
                        .sum();
    }

    /** The words that stand for values of {@code type}. A narrow one is extended, by its sign if it has one. */
    static Interval values(CType type) {
        int bits = type.isInteger() ? type.whole().bits() : 16;
        return bits == 1
                ? Interval.BIT
                : bits > 8
                        ? Interval.ANY
                        : type.whole().isSigned() ? Interval.between(-128, 127) : Interval.between(0, 255);
    }
}
