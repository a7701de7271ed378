package i750.packer.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds one state that covers all those that arrive at a point, and keeps as much as it can of what they share.
 *
 * <p>A <em>column</em> is what one place holds in each of the arrivals. Each column becomes a value that gives that column
 * back when the new unknowns are set as in each arrival. That alone makes the result sound; the rest is a search for values
 * that tie the words' places to the steps'. Words that lag behind hold operands of the steps' values, so those are kept
 * as far down as the arrivals agree. Words that run ahead hold operations on them.
 */
final class Generaliser {
    /** How far down operands are followed. */
    private static final int DEPTH = 300;

    /** How many readings of one value are tried. */
    private static final int READINGS = 6;

    /** When two columns become one value. Each way proves some packings that the others cannot. */
    enum Likeness {
        /**
         * They were made by the same operations, which are followed as far down as they go. Numbers that are equal by
         * chance, such as a loop's first few, stay apart.
         */
        DEEP_MAKING,
        /** They have the same terms, however they were made. */
        TERMS,
        /** They have the same terms, and some arrival made them alike. */
        MAKING
    }

    /** @param breadth how many columns of the steps may have their operands followed; the shallowest come first */
    record Effort(Likeness likeness, int breadth) {}

    private record Reading(MadeTerm value, List<NormalTerm> column) {}

    private record Definition(TermOp op, int detail, List<List<MadeTerm>> operands) {}

    private final Algebra algebra;
    private final Likeness likeness;
    private final int breadth;
    private final int rank;
    private final List<PairState> arrivals;

    private final Map<List<MadeTerm>, Definition> followed = new HashMap<>();
    private final Set<List<MadeTerm>> visited = new HashSet<>();
    private final List<List<MadeTerm>> columns = new ArrayList<>();
    private final Map<List<NormalTerm>, Definition> definitions = new HashMap<>();
    private final Set<List<NormalTerm>> open = new HashSet<>();
    private final Map<List<NormalTerm>, MadeTerm> general = new HashMap<>();
    private final Map<List<MadeTerm>, MadeTerm> made = new HashMap<>();
    private final Map<List<MadeTerm>, Optional<MadeTerm>> rebuilt = new HashMap<>();
    private final Map<List<NormalTerm>, List<List<MadeTerm>>> alike = new HashMap<>();
    private final List<Map<NormalTerm, List<Reading>>> byArrival = new ArrayList<>();
    private final List<Map<MadeTerm, List<Reading>>> read = new ArrayList<>();
    private final List<Reading> memories = new ArrayList<>();
    private int unknowns;

    private Generaliser(Algebra algebra, Effort effort, int rank, List<PairState> arrivals) {
        this.likeness = effort.likeness;
        this.breadth = effort.breadth;
        this.algebra = algebra;
        this.rank = rank;
        this.arrivals = arrivals;
        for (int i = 0; i < arrivals.size(); i++) {
            byArrival.add(new HashMap<>());
            read.add(new HashMap<>());
        }
    }

    /** The new unknowns have {@code rank} and negative numbers, and no old one of that rank or above remains. */
    static PairState cover(Algebra algebra, Effort effort, int rank, List<PairState> arrivals) {
        return new Generaliser(algebra, effort, rank, arrivals).cover();
    }

    private PairState cover() {
        Map<Integer, List<MadeTerm>> ofSteps = columnsOf(PairState::steps);
        List<List<List<MadeTerm>>> ofOwed = new ArrayList<>();
        List<PairState.Owed> first = arrivals.get(0).owed();
        for (int i = 0; i < first.size(); i++) {
            int index = i;
            ofOwed.add(transposed(arrivals.stream()
                    .map(state -> state.owed().get(index).values())
                    .toList()));
        }
        List<List<MadeTerm>> roots = Stream.concat(ofOwed.stream().flatMap(List::stream), ofSteps.values().stream())
                .toList();
        follow(roots);
        roots.forEach(column -> define(column, 0));
        columns.forEach(column -> ofSteps(column, 0));

        PairState result = new PairState(new HashMap<>(), new HashMap<>(), new ArrayList<>());
        ofSteps.forEach((slot, column) -> result.steps().put(slot, ofSteps(column, 0)));
        for (int i = 0; i < first.size(); i++) {
            List<MadeTerm> values =
                    ofOwed.get(i).stream().map(column -> ofSteps(column, 0)).toList();
            result.owed().add(new PairState.Owed(first.get(i).access(), values));
        }
        for (List<MadeTerm> memory = ofSteps.get(Slots.MEMORY); memory != null && memories.size() < READINGS; ) {
            memories.add(new Reading(ofSteps(memory, 0), MadeTerm.terms(memory)));
            Definition store = definitionOf(memory);
            memory = store == null ? null : store.operands.get(0);
        }
        columnsOf(PairState::words).forEach((slot, column) -> result.words().put(slot, ofWords(column, 0)));
        return result;
    }

    /** A place that some arrival has not set has no column. */
    private Map<Integer, List<MadeTerm>> columnsOf(Function<PairState, Map<Integer, MadeTerm>> side) {
        Map<Integer, List<MadeTerm>> all = new TreeMap<>();
        for (Integer slot : side.apply(arrivals.get(0)).keySet()) {
            List<MadeTerm> column = new ArrayList<>();
            for (PairState arrival : arrivals) {
                MadeTerm value = side.apply(arrival).get(slot);
                if (value != null) {
                    column.add(value);
                }
            }
            if (column.size() == arrivals.size()) {
                all.put(slot, column);
            }
        }
        return all;
    }

    /** Chooses the columns to look into. In a block of nothing but sums, all pairs of values are made alike. */
    private void follow(List<List<MadeTerm>> roots) {
        for (Deque<List<MadeTerm>> next = new ArrayDeque<>(roots); !next.isEmpty() && followed.size() < breadth; ) {
            List<MadeTerm> column = next.poll();
            Definition definition = isShared(column) || followed.containsKey(column) ? null : definitionOf(column);
            if (definition != null) {
                followed.put(column, definition);
                next.addAll(definition.operands);
            }
        }
        algebra.allowance.spend(followed.size());
    }

    /** Notes how a column of the steps was made, as far down as every arrival made it alike. */
    private void define(List<MadeTerm> column, int depth) {
        if (isShared(column) || !visited.add(column)) {
            return;
        }
        Definition definition = depth < DEPTH ? followed.get(column) : null;
        if (definition != null) {
            definition.operands.forEach(operand -> define(operand, depth + 1));
            List<NormalTerm> terms = MadeTerm.terms(column);
            if (definition.operands.stream()
                    .noneMatch(operand -> MadeTerm.terms(operand).equals(terms))) {
                definitions.putIfAbsent(terms, definition);
            }
        }
        columns.add(column);
    }

    private MadeTerm ofSteps(List<MadeTerm> column, int depth) {
        if (isShared(column)) {
            return column.get(0);
        }
        if (likeness != Likeness.TERMS) {
            return byMaking(column);
        }
        List<NormalTerm> terms = MadeTerm.terms(column);
        MadeTerm known = general.get(terms);
        if (known != null) {
            return known;
        }
        if (isUniform(terms)) {
            return column.get(column.size() - 1);
        }
        Definition definition = definitions.get(terms);
        if (definition == null || depth > DEPTH || !open.add(terms)) {
            return remember(terms, unknown(terms));
        }
        List<MadeTerm> operands = new ArrayList<>();
        for (List<MadeTerm> operand : definition.operands) {
            operands.add(ofSteps(operand, depth + 1));
        }
        known = general.get(terms);
        return known != null ? known : remember(terms, algebra.value(definition.op, definition.detail, operands));
    }

    /** Operands come first in {@link #columns}, so any that {@link #define} reached are already made. */
    private MadeTerm byMaking(List<MadeTerm> column) {
        MadeTerm value = made.get(column);
        if (value == null) {
            List<NormalTerm> terms = MadeTerm.terms(column);
            value = remade(column, 1);
            if (value == null) {
                value = isUniform(terms) ? column.get(column.size() - 1) : general.get(terms);
            }
            value = remember(terms, value == null ? unknown(terms) : value);
            made.put(column, value);
            alike.computeIfAbsent(terms, key -> new ArrayList<>()).add(column);
        }
        return value;
    }

    /** Of the steps' columns with these terms, the value of the one that most arrivals made as they did {@code column}. */
    private @Nullable MadeTerm nearest(List<MadeTerm> column, List<NormalTerm> terms, int atLeast) {
        MadeTerm best = null;
        long most = atLeast;
        for (List<MadeTerm> other : alike.getOrDefault(terms, List.of())) {
            long same = IntStream.range(0, column.size())
                    .filter(i -> column.get(i) == other.get(i))
                    .count();
            if (same >= most) {
                most = same;
                best = made.get(other);
            }
        }
        return best;
    }

    /** The column's own operations, at most {@code depth} of them, on columns that are made; or null. */
    private @Nullable MadeTerm remade(List<MadeTerm> column, int depth) {
        MadeTerm value = isShared(column) ? column.get(0) : made.get(column);
        Definition definition = value == null && depth > 0 ? definitionOf(column) : null;
        if (definition == null) {
            return value;
        }
        List<MadeTerm> operands = new ArrayList<>();
        for (List<MadeTerm> operand : definition.operands) {
            MadeTerm found = remade(operand, depth - 1);
            if (found == null) {
                return null;
            }
            operands.add(found);
        }
        value = algebra.value(definition.op, definition.detail, operands);
        made.put(column, value);
        return value;
    }

    /** A column of the words, by its own operations on what the steps hold, if that needs no new unknown. */
    private Optional<MadeTerm> rebuilt(List<MadeTerm> column, int depth) {
        MadeTerm same = isShared(column) ? column.get(0) : made.get(column);
        Optional<MadeTerm> value = same != null ? Optional.of(same) : rebuilt.get(column);
        if (value == null) {
            Definition definition = depth < DEPTH ? definitionOf(column) : null;
            List<NormalTerm> terms = MadeTerm.terms(column);
            value = Optional.ofNullable(definition)
                    .flatMap(own -> {
                        List<MadeTerm> operands = own.operands.stream()
                                .flatMap(operand -> rebuilt(operand, depth + 1).stream())
                                .toList();
                        return operands.size() == own.operands.size()
                                ? Optional.of(algebra.value(own.op, own.detail, operands))
                                : Optional.empty();
                    })
                    .or(() -> Optional.ofNullable(nearest(column, terms, 0)))
                    .or(() -> isUniform(terms) ? Optional.of(column.get(column.size() - 1)) : Optional.empty());
            rebuilt.put(column, value);
        }
        return value;
    }

    private MadeTerm ofWords(List<MadeTerm> column, int depth) {
        List<NormalTerm> terms = MadeTerm.terms(column);
        MadeTerm own = likeness == Likeness.DEEP_MAKING ? rebuilt(column, 0).orElse(null) : null;
        if (own != null) {
            return own;
        }
        if (likeness == Likeness.MAKING) {
            MadeTerm same = isShared(column) ? column.get(0) : made.get(column);
            same = same != null ? same : nearest(column, terms, 1);
            same = same != null ? same : remade(column, DEPTH);
            same = same != null ? same : nearest(column, terms, 0);
            if (same != null) {
                return same;
            }
        }
        if (isUniform(terms)) {
            return column.get(column.size() - 1);
        }
        MadeTerm known = general.get(terms);
        if (known != null) {
            return known;
        }
        for (int arrival = column.size() - 1; arrival >= 0; arrival--) {
            for (Reading reading : derived(column.get(arrival), arrival, 0)) {
                if (reading.column.equals(terms)) {
                    return remember(terms, reading.value);
                }
            }
        }
        Definition definition = depth < READINGS ? definitionOf(column) : null;
        if (definition == null) {
            return remember(terms, unknown(terms));
        }
        List<MadeTerm> operands = new ArrayList<>();
        for (List<MadeTerm> operand : definition.operands) {
            operands.add(ofWords(operand, depth + 1));
        }
        known = general.get(terms);
        return known != null ? known : remember(terms, algebra.value(definition.op, definition.detail, operands));
    }

    /** Ways to write what one arrival has as {@code value}, from the values found so far. */
    private List<Reading> readings(MadeTerm value, int arrival, int depth) {
        List<Reading> readings = read.get(arrival).get(value);
        if (readings == null) {
            readings = new ArrayList<>();
            if (value.term.rank < rank) {
                readings.add(new Reading(value, Collections.nCopies(arrivals.size(), value.term)));
            }
            readings.addAll(byArrival.get(arrival).getOrDefault(value.term, List.of()));
            Set<List<NormalTerm>> seen = new HashSet<>();
            readings.addAll(derived(value, arrival, depth));
            readings = readings.stream()
                    .filter(reading -> seen.add(reading.column))
                    .limit(READINGS)
                    .toList();
            read.get(arrival).put(value, readings);
        }
        return readings;
    }

    /** Those that do {@code value}'s own operation. A load may be from data RAM as it was at any recent moment. */
    private List<Reading> derived(MadeTerm value, int arrival, int depth) {
        if (value.op == TermOp.LEAF || depth > DEPTH) {
            return List.of();
        }
        List<List<Reading>> choices = List.of(List.of());
        for (MadeTerm operand : value.operands) {
            List<Reading> options = new ArrayList<>(readings(operand, arrival, depth + 1));
            if (value.op == TermOp.LOAD && operand == value.operands.get(0)) {
                options.addAll(0, memories);
            }
            choices = choices.stream()
                    .flatMap(chosen -> options.stream()
                            .map(option -> Stream.concat(chosen.stream(), Stream.of(option))
                                    .toList()))
                    .limit(READINGS * READINGS)
                    .toList();
        }
        List<Reading> readings = new ArrayList<>();
        for (List<Reading> chosen : choices) {
            List<NormalTerm> column = transposed(
                            chosen.stream().map(Reading::column).toList())
                    .stream()
                    .map(operands -> algebra.apply(value.op, value.detail, operands))
                    .toList();
            if (column.get(arrival) == value.term) {
                List<MadeTerm> operands = chosen.stream().map(Reading::value).toList();
                readings.add(new Reading(algebra.value(value.op, value.detail, operands), column));
            }
        }
        return readings;
    }

    private MadeTerm remember(List<NormalTerm> column, MadeTerm value) {
        general.putIfAbsent(column, value);
        for (int i = 0; i < column.size(); i++) {
            byArrival
                    .get(i)
                    .computeIfAbsent(column.get(i), term -> new ArrayList<>())
                    .add(new Reading(value, column));
        }
        return value;
    }

    /** It is a flag, an address or a whole number. Finer widths would make a counter's loop take sixteen rounds to settle. */
    private MadeTerm unknown(List<NormalTerm> column) {
        int bits = column.stream().mapToInt(term -> term.bits).max().orElseThrow();
        int width = bits <= 1 ? 1 : bits <= Algebra.ADDRESS ? Algebra.ADDRESS : Terms.ALL;
        return algebra.leaf(algebra.terms.unknown(rank, --unknowns, width));
    }

    private boolean isShared(List<MadeTerm> column) {
        return column.get(0).term.rank < rank && allSame(column);
    }

    private boolean isUniform(List<NormalTerm> column) {
        return column.get(0).rank < rank && allSame(column);
    }

    private static boolean allSame(List<?> column) {
        return Collections.frequency(column, column.get(0)) == column.size();
    }

    private static @Nullable Definition definitionOf(List<MadeTerm> column) {
        MadeTerm first = column.get(0);
        boolean alike = column.stream().allMatch(value -> value.op == first.op && value.detail == first.detail);
        return alike && first.op != TermOp.LEAF
                ? new Definition(
                        first.op,
                        first.detail,
                        transposed(column.stream().map(value -> value.operands).toList()))
                : null;
    }

    private static <T> List<List<T>> transposed(List<List<T>> rows) {
        List<List<T>> result = new ArrayList<>();
        for (int i = 0; i < rows.get(0).size(); i++) {
            List<T> column = new ArrayList<>(rows.size());
            for (List<T> row : rows) {
                column.add(row.get(i));
            }
            result.add(column);
        }
        return result;
    }
}
