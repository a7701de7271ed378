package i750.assembler.pack;

import i750.isa.AluOp;
import i750.isa.Operand;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Follows the addresses of a block's own tables to its writes of {@code pc}, which then stay inside the block. */
final class TableJumps {
    /** Stands for all of data RAM, where a store replaces nothing. */
    private static final Datum MEMORY = Datum.of(Operand.AT_DRAM1);

    private static final Datum PC = Datum.of(Operand.PC);

    /** A value that may have been worked out from these tables, and if {@code surely} from one of them on every path. */
    private record Derived(Set<String> tables, boolean surely) {
        static final Derived NOT = new Derived(Set.of(), false);

        Derived or(Derived other) {
            return new Derived(union(other), surely && other.surely);
        }

        /** The result of an operation on both. */
        Derived with(Derived other) {
            return new Derived(union(other), surely || other.surely);
        }

        private Set<String> union(Derived other) {
            Set<String> both = new TreeSet<>(tables);
            both.addAll(other.tables);
            return both;
        }
    }

    private final BlockSteps block;
    private final Map<String, List<Integer>> tables;
    private final Map<Integer, Map<Datum, Derived>> before = new HashMap<>();
    private final Deque<Integer> open = new ArrayDeque<>();
    private final Set<String> jumpedThrough = new HashSet<>();

    private TableJumps(BlockSteps block, Map<String, List<Integer>> tables) {
        this.block = block;
        this.tables = tables;
    }

    /** Routes each write of {@code pc} in {@code block}, whose own {@code tables} lead to these steps. */
    static void route(BlockSteps block, Map<String, List<Integer>> tables) {
        for (int step : block.pcWriters.keySet()) {
            block.route(step, new Route.Indirect(List.of(), Set.of(), false));
        }
        if (tables.isEmpty()) {
            return;
        }
        TableJumps jumps = new TableJumps(block, tables);
        // Without variables a table's lines lose nothing by being entries, and its address may then leave the block.
        if (block.source.variables().isEmpty()) {
            tables.values().forEach(block.entries::addAll);
        }
        jumps.follow();
        tables.forEach((name, steps) -> block.entries.addAll(jumps.jumpedThrough.contains(name) ? List.of() : steps));
        jumps.follow();
    }

    private void follow() {
        block.entries.forEach(entry -> reach(entry, Map.of()));
        while (!open.isEmpty()) {
            int number = open.remove();
            Map<Datum, Derived> held = Objects.requireNonNull(before.get(number));
            if (block.pcWriters.containsKey(number)) {
                Derived address = held.getOrDefault(PC, Derived.NOT);
                jumpedThrough.addAll(address.tables());
                List<Integer> inside = address.tables().stream()
                        .flatMap(table -> tables.getOrDefault(table, List.of()).stream())
                        .distinct()
                        .toList();
                block.route(number, new Route.Indirect(inside, address.surely() ? null : Set.of(), false));
            }
            Step step = block.steps.get(number);
            Map<Datum, Derived> after = after(step, held);
            for (int next : block.successors(number)) {
                reach(next, step.route() instanceof Route.Call call && next == call.resume() ? doubted(after) : after);
            }
        }
    }

    /** What is left after a routine, which may have changed anything. */
    private static Map<Datum, Derived> doubted(Map<Datum, Derived> held) {
        Map<Datum, Derived> doubted = new HashMap<>(held);
        doubted.replaceAll((place, value) -> value.or(Derived.NOT));
        return doubted;
    }

    private void reach(int step, Map<Datum, Derived> held) {
        Map<Datum, Derived> old = before.get(step);
        Map<Datum, Derived> merged = new HashMap<>(held);
        if (old != null) {
            old.keySet().forEach(place -> merged.putIfAbsent(place, Derived.NOT));
            merged.replaceAll((place, value) -> value.or(old.getOrDefault(place, Derived.NOT)));
        }
        if (!merged.equals(old)) {
            before.put(step, merged);
            open.add(step);
        }
    }

    private Map<Datum, Derived> after(Step step, Map<Datum, Derived> held) {
        Map<Datum, Derived> now = new HashMap<>(held);
        step.moves().forEach(move -> put(now, move.to(), get(held, move.from())));
        if (step.shift() != null) {
            put(now, Datum.of(Operand.SHIFT), get(held, step.shift().data()).or(Derived.NOT));
        }
        AluOp operation = step.operation();
        if (operation.writesResult()) {
            Derived a = operation.readsA() ? get(now, Datum.Latch.A) : Derived.NOT;
            put(now, Datum.of(Operand.ALU), a.with(operation.readsB() ? get(now, Datum.Latch.B) : Derived.NOT));
        }
        step.results().forEach(move -> put(now, move.to(), get(now, move.from())));
        return now;
    }

    private Derived get(Map<Datum, Derived> held, Datum source) {
        if (source instanceof Datum.Linked constant) {
            Set<String> named = new TreeSet<>();
            block.linked.value(constant.id()).forEachName((name, unused) -> named.add(name));
            named.retainAll(tables.keySet());
            return new Derived(named, !named.isEmpty());
        }
        return held.getOrDefault(isDataWord(source) ? MEMORY : source, Derived.NOT);
    }

    private static void put(Map<Datum, Derived> held, Datum place, Derived value) {
        Datum key = isDataWord(place) ? MEMORY : place;
        Derived kept = isDataWord(place) ? value.or(held.getOrDefault(MEMORY, Derived.NOT)) : value;
        if (kept.tables().isEmpty() || place.is(Operand.NULL)) {
            held.remove(key);
        } else {
            held.put(key, kept);
        }
    }

    private static boolean isDataWord(Datum datum) {
        return datum instanceof Datum.Fixed fixed && fixed.operand().isDataWord();
    }
}
