package i750.compiler.emit;

import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Storage;
import i750.compiler.ir.VariableWord;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works out, for debuggers, where the variables are at each deed. */
final class Whereabouts {
    private Whereabouts() {}

    /** Sets {@link Deed#held}. Each value must still have its own home, which then holds it wherever that is live. */
    static void find(ProcedureDraft draft, Map<Instr, Home> homes) {
        Map<Deed, BitSet> live = new HashMap<>();
        new Lifetimes(draft).walk((stretch, deed, after) -> {
            BitSet before = (BitSet) after.clone();
            deed.outputs.forEach(output -> before.clear(output.number));
            if (deed.kind != Deed.Kind.CALL) {
                deed.homesRead().forEach(input -> before.set(input.number));
            }
            live.put(deed, before);
        });
        for (Stretch stretch : draft.stretches) {
            // The phis that already have their next values.
            BitSet renewed = new BitSet();
            for (Deed deed : stretch.deeds) {
                BitSet valid = live.getOrDefault(deed, new BitSet());
                valid.andNot(renewed);
                deed.held = held(deed, homes, valid);
                deed.isTracked = true;
                deed.outputs.stream().filter(output -> output.isJoined).forEach(output -> renewed.set(output.number));
            }
        }
    }

    private static Map<VariableWord, Arg> held(Deed deed, Map<Instr, Home> homes, BitSet valid) {
        Map<VariableWord, Arg> held = new HashMap<>();
        deed.point.values().forEach((word, bound) -> {
            Instr value = bound.whole();
            Home home = homes.get(value);
            if (value != null && value.isFloating() && value.op != Op.UNSET) {
                held.put(word, new Arg.Fixed(value.target, value.signed()));
            } else if (home != null && home.kind == Home.Kind.PLAIN && valid.get(home.number)) {
                held.put(word, home);
            }
        });
        return held;
    }

    /** A deed that was put in later, such as a fetch, knows what the next one of its place does. */
    static void lend(Stretch stretch) {
        for (int i = stretch.deeds.size() - 2; i >= 0; i--) {
            Deed deed = stretch.deeds.get(i);
            Deed next = stretch.deeds.get(i + 1);
            if (!deed.isTracked && deed.point.values().equals(next.point.values())) {
                deed.held = next.held;
            }
        }
    }

    /**
     * What a line of {@code deed} tells a debugger, if only the homes that are {@code atHand} have their values. A value that is
     * still needed as the deed starts, and is not at hand, is waiting in memory.
     */
    static LoweredLine describe(
            ProcedureDraft draft, Deed deed, boolean isFirst, Predicate<Home> atHand, Function<Home, String> names) {
        Map<VariableWord, LoweredLine.Held> all = new HashMap<>();
        deed.point
                .values()
                .keySet()
                .forEach(word -> all.put(word, describe(draft, isFirst, deed.held.get(word), atHand, names)));
        boolean mayOverlap = !draft.procedure.isPlain && deed.kind == Deed.Kind.STORE;
        return new LoweredLine(deed.point, all, mayOverlap ? stored(draft, deed) : null);
    }

    private static VariableWord stored(ProcedureDraft draft, Deed store) {
        return (store.base() == null || store.base() == draft.frame) && store.symbol instanceof Storage storage
                ? new VariableWord(storage, store.offset)
                : VariableWord.somewhereIn(store.storage);
    }

    private static LoweredLine.Held describe(
            ProcedureDraft draft,
            boolean isFirst,
            @Nullable Arg place,
            Predicate<Home> atHand,
            Function<Home, String> names) {
        if (place instanceof Arg.Fixed fixed) {
            return new LoweredLine.Constant(fixed.symbol(), fixed.number());
        }
        if (place instanceof Home home && atHand.test(home)) {
            return home.register != null
                    ? new LoweredLine.InRegister(home.register)
                    : new LoweredLine.InVariable(names.apply(home));
        }
        return place instanceof Home home && home.savedAt >= 0 && isFirst
                ? new LoweredLine.Saved(draft.saved, home.savedAt)
                : new LoweredLine.Nowhere();
    }
}
