package i750.compiler.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known of each value of a tidy procedure, at each block: from its operation, and from the branches that lead there. */
public final class Ranges {
    private static final int MOST_PASSES = 30;
    /** Every use of a value looks at each branch that tests it. */
    private static final int MOST_GUARDS = 64;

    /** From {@code block} down, {@code test} is known to be true or false. */
    private record Guard(BasicBlock block, Instr test, boolean holds) {}

    private final Map<Instr, Interval> known = new HashMap<>();
    private final Map<Instr, List<Guard>> guards = new HashMap<>();
    private boolean isSettled;

    public Ranges(Procedure procedure) {
        for (BasicBlock block : procedure.blocks) {
            Guard guard = block.previous.size() == 1 ? guard(block.previous.get(0), block) : null;
            if (guard != null) {
                note(guard.test, guard);
                if (guard.test.op.compares()) {
                    guard.test.inputs().stream()
                            .filter(input -> !input.isFloating())
                            .forEach(input -> note(input, guard));
                }
            }
        }
        // Starts by hoping that no loop changes anything, and widens until that is true. One more pass then narrows.
        int passes = 0;
        while (pass(procedure, true)) {
            if (++passes > MOST_PASSES) {
                known.replaceAll((instr, range) -> Interval.ANY);
                break;
            }
        }
        if (passes > 0) {
            pass(procedure, false);
        }
        isSettled = true;
    }

    private void note(Instr value, Guard guard) {
        List<Guard> noted = guards.computeIfAbsent(value, key -> new ArrayList<>());
        if (noted.size() < MOST_GUARDS) {
            noted.add(guard);
        }
    }

    private static @Nullable Guard guard(BasicBlock from, BasicBlock to) {
        return from.exit().op == Op.BRANCH ? new Guard(to, from.exit().in(0), from.next.get(0) == to) : null;
    }

    /** Tells whether another pass is needed. */
    private boolean pass(Procedure procedure, boolean widens) {
        boolean changed = false;
        for (BasicBlock block : procedure.blocks) {
            for (Instr phi : block.phis) {
                Interval before = known.get(phi);
                Interval now = joined(phi, widens ? before : null);
                known.put(phi, now);
                changed |= before == null
                        ? block.previous.stream().anyMatch(source -> source.index >= block.index)
                        : !now.equals(before);
            }
            block.body.forEach(instr -> known.put(instr, computed(instr)));
        }
        return changed;
    }

    private Interval joined(Instr phi, @Nullable Interval before) {
        BasicBlock block = phi.block();
        Interval all = before;
        for (int edge = 0; edge < block.previous.size(); edge++) {
            BasicBlock source = block.previous.get(edge);
            Instr input = phi.in(edge);
            if (source.index >= block.index && !known.containsKey(phi)) {
                continue;
            }
            Interval range = of(input, source);
            if (before != null
                    && source.index >= block.index
                    && !before.or(range).equals(before)) {
                range = refined(input, widened(range, before), source);
            }
            Guard guard = guard(source, block);
            range = guard == null ? range : refined(input, range, guard);
            all = all == null ? range : all.or(range);
        }
        return all == null ? Interval.ANY : all;
    }

    private static Interval widened(Interval range, Interval before) {
        int low = range.low() >= before.low() ? range.low() : range.isNatural() ? 0 : Short.MIN_VALUE;
        int high = range.high() <= before.high()
                ? range.high()
                : range.high() <= 1 ? 1 : range.high() == 255 ? 255 : Short.MAX_VALUE;
        return new Interval(low, high, -Integer.lowestOneBit(range.bits() | before.bits()) & 0xFFFF).within(0xFFFF);
    }

    /** What is known of {@code value} wherever it can be used. */
    public Interval of(Instr value) {
        Interval range = known.get(value);
        if (range == null) {
            range = isSettled || value.isFloating() ? computed(value) : Interval.ANY;
            if (isSettled) {
                known.put(value, range);
            }
        }
        return range;
    }

    /** Works out again what is known of a pure operation, whose inputs or place may have changed. */
    public Interval anew(Instr value) {
        known.remove(value);
        return of(value);
    }

    public Interval of(Instr value, BasicBlock block) {
        return refined(value, of(value), block);
    }

    private Interval refined(Instr value, Interval range, BasicBlock block) {
        Interval result = range;
        for (Guard guard : guards.getOrDefault(value, List.of())) {
            if (guard.block.dominates(block)) {
                result = refined(value, result, guard);
            }
        }
        return result;
    }

    private Interval refined(Instr value, Interval range, Guard guard) {
        Instr test = guard.test;
        if (test == value) {
            return guard.holds ? without(range, 0) : Interval.of(0);
        }
        if (!test.op.compares()) {
            return range;
        }
        if (test.inputs().size() == 4) {
            boolean isSmall = guard.holds
                    && test.in(3).is(0)
                    && (test.op == Op.BELOW_LONG || settled(test.in(1)).isNatural());
            return !isSmall
                    ? range
                    : value == test.in(1)
                            ? Interval.of(0)
                            : value == test.in(0) ? below(range, settled(test.in(2)), 1) : range;
        }
        boolean isLeft = test.in(0) == value;
        if (!isLeft && test.in(1) != value) {
            return range;
        }
        Interval other = settled(test.in(isLeft ? 1 : 0));
        int gap = guard.holds ? 1 : 0;
        if (test.op == Op.EQUAL) {
            return guard.holds
                    ? range.within(other.low(), other.high())
                    : other.isConstant() ? without(range, other.low()) : range;
        }
        if (isLeft == guard.holds) {
            return test.op == Op.LESS ? range.within(Short.MIN_VALUE, other.high() - gap) : below(range, other, gap);
        }
        return test.op == Op.LESS
                ? range.within(other.low() + gap, Short.MAX_VALUE)
                : range.isNatural() ? range.within(other.unsignedLow() + gap, Short.MAX_VALUE) : range;
    }

    /** The range of the other side of a comparison, without working anything out. */
    private Interval settled(Instr value) {
        return value.isFloating() ? of(value) : known.getOrDefault(value, Interval.ANY);
    }

    private static Interval below(Interval range, Interval limit, int gap) {
        int most = limit.unsignedHigh() - gap;
        return most <= Short.MAX_VALUE ? range.within(0, most) : range;
    }

    private static Interval without(Interval range, int excluded) {
        return range.within(
                range.low() + (range.low() == excluded ? 1 : 0), range.high() - (range.high() == excluded ? 1 : 0));
    }

    private Interval computed(Instr instr) {
        if (instr.op.isPure()) {
            List<Interval> inputs = new ArrayList<>(4);
            instr.inputs().forEach(input -> inputs.add(of(input, instr.block())));
            return IntervalArithmetic.of(instr, inputs);
        }
        return switch (instr.op) {
            case CONSTANT -> Interval.of(instr.value);
            case ADDRESS -> Interval.between(instr.signed() + 1, instr.signed() + 1000);
            case PARAMETER, RESULT -> instr.declared;
            case LOAD -> instr.target instanceof Storage storage && !instr.isVolatile ? storage.values : Interval.ANY;
            default -> Interval.ANY;
        };
    }
}
