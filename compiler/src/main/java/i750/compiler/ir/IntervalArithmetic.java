package i750.compiler.ir;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;

/** What is known of a pure operation's result, from what is known of its inputs. */
final class IntervalArithmetic {
    private IntervalArithmetic() {}

    static Interval of(Instr instr, List<Interval> in) {
        if (in.stream().allMatch(Interval::isConstant)) {
            int[] words = in.stream().mapToInt(range -> range.low() & 0xFFFF).toArray();
            return Interval.of(instr.helper != null ? instr.helper.apply(instr.value, words) : instr.op.apply(words));
        }
        Interval x = in.get(0);
        Interval y = in.get(Math.min(1, in.size() - 1));
        int aligned = -Integer.lowestOneBit(x.bits() | y.bits()) & 0xFFFF;
        int count = y.isConstant() ? y.low() & 15 : -1;
        return switch (instr.op) {
            case ADD, INDEX ->
                Interval.between(x.low() + y.low(), x.high() + y.high())
                        .within((x.bits() & y.bits()) == 0 ? x.bits() | y.bits() : aligned);
            case ADD_AND_ONE -> Interval.between(x.low() + y.low() + 1L, x.high() + y.high() + 1L);
            case SUB -> Interval.between(x.low() - y.high(), x.high() - y.low()).within(aligned);
            case AND ->
                Interval.ANY
                        .within(x.bits() & y.bits())
                        .within(Short.MIN_VALUE, x.isNatural() ? x.high() : y.isNatural() ? y.high() : Short.MAX_VALUE);
            case OR, XOR -> spanning(x.or(y)).within(x.bits() | y.bits());
            case LEFT ->
                count < 0
                        ? (y.isWithin(0, 15) && x.isNatural()
                                ? Interval.between(x.low(), (long) x.high() << y.high())
                                : Interval.ANY)
                        : Interval.between((long) x.low() << count, (long) x.high() << count)
                                .within((x.bits() << count) & 0xFFFF);
            case RIGHT ->
                count < 0
                        ? Interval.between(0, x.unsignedHigh())
                        : Interval.between(x.unsignedLow() >> count, x.unsignedHigh() >> count)
                                .within(x.bits() >> count);
            case RIGHT_SIGNED ->
                count < 0
                        ? Interval.between(Math.min(x.low(), 0), Math.max(x.high(), 0))
                        : Interval.between(x.low() >> count, x.high() >> count);
            case SWAP -> Interval.ANY.within(Op.SWAP.apply(x.bits()));
            case ADD_HIGH ->
                Interval.between(y.low() + in.get(3).low(), y.high() + in.get(3).high() + 1L);
            case SUB_HIGH ->
                Interval.between(
                        y.low() - in.get(3).high() - 1L, y.high() - in.get(3).low());
            case EQUAL ->
                x.high() < y.low() || y.high() < x.low() || (y.isConstant() && (y.bits() & ~x.bits()) != 0)
                        ? Interval.of(0)
                        : Interval.BIT;
            case LESS -> less(x.low(), x.high(), y.low(), y.high());
            case BELOW -> less(x.unsignedLow(), x.unsignedHigh(), y.unsignedLow(), y.unsignedHigh());
            case LESS_LONG -> less(y.low(), y.high(), in.get(3).low(), in.get(3).high() + 1);
            case BELOW_LONG ->
                less(
                        y.unsignedLow(),
                        y.unsignedHigh(),
                        in.get(3).unsignedLow(),
                        in.get(3).unsignedHigh() + 1);
            case HELPER -> helper(requireNonNull(instr.helper), instr.value, x, y);
            default -> Interval.ANY;
        };
    }

    /** All the numbers that have no more significant bits than those of {@code range}. */
    private static Interval spanning(Interval range) {
        int most = Math.max(Integer.highestOneBit(Math.max(~range.low(), range.high())) * 2 - 1, 0);
        return Interval.between(range.isNatural() ? 0 : ~most, most);
    }

    private static Interval less(int low, int high, int otherLow, int otherHigh) {
        return high < otherLow ? Interval.of(1) : low >= otherHigh ? Interval.of(0) : Interval.BIT;
    }

    private static Interval helper(Helper helper, int result, Interval x, Interval y) {
        if (helper == Helper.MULTIPLY || helper == Helper.MULTIPLY_BYTE) {
            int[] corners = {x.low() * y.low(), x.low() * y.high(), x.high() * y.low(), x.high() * y.high()};
            Arrays.sort(corners);
            return Interval.between(corners[0], corners[3]);
        }
        if (helper == Helper.MULTIPLY_WIDE && result == 1) {
            return Interval.between(0, ((long) x.unsignedHigh() * y.unsignedHigh()) >> 16);
        }
        if (helper == Helper.DIVIDE) {
            return Interval.between(
                    0,
                    result == 0
                            ? x.unsignedHigh() / Math.max(1, y.unsignedLow())
                            : Math.min(x.unsignedHigh(), Math.max(0, y.unsignedHigh() - 1)));
        }
        if (helper == Helper.DIVIDE_SIGNED && y.low() > 0) {
            return result == 0
                    ? Interval.between(Math.min(0, x.low()) / y.low(), Math.max(0, x.high()) / y.low())
                    : Interval.between(1 - y.high(), y.high() - 1);
        }
        return Interval.ANY;
    }
}
