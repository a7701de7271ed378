package i750.compiler.optimise;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.ir.VariableWord;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps {@link SourcePoint#values} true through the passes. It changes no code. */
final class VariableValues {
    private VariableValues() {}

    /** Stands for what a temporary holds, until {@link Promotion} says what that is. */
    static Instr contentOf(Instr address) {
        return new Instr(Op.LOAD, address.point, address);
    }

    /** Lets {@code change} edit a copy of the values at each of {@code instrs}. */
    static void edit(Collection<Instr> instrs, Consumer<Map<VariableWord, Instr>> change) {
        IdentityHashMap<Map<VariableWord, Instr>, Map<VariableWord, Instr>> edited = new IdentityHashMap<>();
        for (Instr instr : instrs) {
            instr.point = instr.point.with(edited.computeIfAbsent(instr.point.values(), old -> {
                Map<VariableWord, Instr> values = new HashMap<>(old);
                change.accept(values);
                return values;
            }));
        }
    }

    /** Notes that at each of {@code instrs}, the word that {@code store} reaches is {@code value}, whatever memory holds. */
    static void withhold(Procedure procedure, Instr store, Instr value, Collection<Instr> instrs) {
        Instr address = store.in(0);
        Storage named = address.op == Op.ADDRESS ? address.storage() : null;
        if (named == null) {
            edit(instrs, held -> held.put(VariableWord.somewhereIn(store.storage()), procedure.unset()));
        } else if (named.entity != null) {
            edit(instrs, held -> held.putIfAbsent(new VariableWord(named, address.value), value));
        }
    }

    /**
     * Notes the values of the words that have just left memory.
     *
     * @param bodies the blocks as they were, with the accesses
     * @param isStore whether an instruction is a store to one of the words
     * @param merged the value at an address as a block starts, where the code needed it worked out
     */
    static void note(
            Procedure procedure,
            Map<BasicBlock, List<Instr>> bodies,
            Predicate<Instr> isStore,
            BiFunction<Instr, BasicBlock, @Nullable Instr> merged) {
        Map<BasicBlock, Map<Instr, Instr>> atStart = new HashMap<>();
        Map<BasicBlock, Map<Instr, Instr>> atEnd = new HashMap<>();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (BasicBlock block : procedure.blocks) {
                Map<Instr, Instr> contents = meet(block, atEnd, merged);
                if (!contents.equals(atStart.put(block, contents))) {
                    changed = true;
                    Map<Instr, Instr> after = new HashMap<>(contents);
                    requireNonNull(bodies.get(block)).stream()
                            .filter(isStore)
                            .forEach(store -> after.put(store.in(0), store.in(1)));
                    atEnd.put(block, after);
                }
            }
        }
        bodies.forEach((block, body) -> note(body, new HashMap<>(requireNonNull(atStart.get(block))), isStore));
    }

    private static Map<Instr, Instr> meet(
            BasicBlock block,
            Map<BasicBlock, Map<Instr, Instr>> atEnd,
            BiFunction<Instr, BasicBlock, @Nullable Instr> merged) {
        List<Map<Instr, Instr>> ways = block.previous.stream()
                .filter(atEnd::containsKey)
                .map(atEnd::get)
                .toList();
        Map<Instr, Instr> contents = new HashMap<>();
        for (Map<Instr, Instr> way : ways) {
            way.forEach((address, value) -> {
                Instr known = merged.apply(address, block);
                if (known != null || ways.stream().allMatch(other -> other.get(address) == value)) {
                    contents.put(address, known != null ? known.current() : value);
                }
            });
        }
        return contents;
    }

    private static void note(List<Instr> body, Map<Instr, Instr> contents, Predicate<Instr> isStore) {
        Map<Instr, Instr> asLineStarts = Map.of();
        IdentityHashMap<Map<VariableWord, Instr>, Map<VariableWord, Instr>> noted = new IdentityHashMap<>();
        SourcePoint line = null;
        for (Instr instr : body) {
            // A caller's frame shows what its line has done so far.
            if (line == null || !line.isOnTheLineOf(instr.point) || instr.op == Op.CALL) {
                line = instr.point;
                asLineStarts = new HashMap<>(contents);
                noted.clear();
            }
            Map<Instr, Instr> now = asLineStarts;
            instr.point = instr.point.with(noted.computeIfAbsent(instr.point.values(), old -> with(old, now)));
            if (isStore.test(instr)) {
                contents.put(instr.in(0), instr.in(1));
            }
        }
    }

    private static Map<VariableWord, Instr> with(Map<VariableWord, Instr> old, Map<Instr, Instr> contents) {
        Map<VariableWord, Instr> values = new HashMap<>(old);
        values.replaceAll((word, value) ->
                value.op == Op.LOAD && !value.isPlaced() ? contents.getOrDefault(value.in(0), value) : value);
        contents.forEach((address, value) -> {
            Storage storage = requireNonNull(address.storage());
            if (storage.entity != null) {
                values.putIfAbsent(new VariableWord(storage, address.value), value);
            }
        });
        return values;
    }
}
