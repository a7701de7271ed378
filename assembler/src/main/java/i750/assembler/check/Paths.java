package i750.assembler.check;

import i750.assembler.object.Linkage;
import i750.assembler.object.Linkage.Defined;
import i750.assembler.object.Symbol;
import i750.isa.FlowGraph;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.effects.Action;
import i750.isa.effects.Footprint;
import i750.isa.effects.Part;
import i750.isa.effects.PartSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Follows every path through a program until the hazards on the way into each word stop growing.
 *
 * <p>A word is followed once for each set of {@link HeldAddresses} that reaches it, so a subroutine is seen apart for each
 * call. Where that is too many, or a computed jump cannot be followed, the hazards are dropped: doubt gives silence.
 */
final class Paths {
    private static final int MOST_VIEWS_OF_A_WORD = 64;
    private static final int MOST_VIEWS = 50_000;

    private record Place(int word, HeldAddresses addresses) {
        // Written out, as the generated pair is slow to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Place that && word == that.word && addresses.equals(that.addresses);
        }

        @Override
        public int hashCode() {
            return 31 * word + addresses.hashCode();
        }
    }

    private static final class View {
        final Place place;
        final List<View> next = new ArrayList<>(2);
        Hazards hazards = Hazards.NONE;

        /** Whether it may halt, or go where the checker cannot follow. */
        boolean leaves;

        boolean queued;

        View(Place place) {
            this.place = place;
        }
    }

    private final DecodedProgram code;
    private final Map<Place, View> views = new HashMap<>();
    private final List<List<View>> byWord = new ArrayList<>();
    private final Deque<View> queue = new ArrayDeque<>();
    private final Map<Integer, Hazards> merged = new HashMap<>();
    private final Map<Integer, Integer> pcWriters = new HashMap<>();
    private final BitSet plainlyReached = new BitSet();
    private final FlowGraph graph;

    Paths(DecodedProgram code) {
        this.code = code;
        for (int word = 0; word < code.size(); word++) {
            byWord.add(new ArrayList<>(1));
        }
        graph = new FlowGraph(code.size());
        Linkage program = code.program;
        BitSet globals = new BitSet();
        for (Defined defined : program.symbols()) {
            if (defined.symbol().global() && defined.symbol().definition() instanceof Symbol.Code) {
                globals.set(program.wordNamed(defined.object(), defined.symbol().name()));
            }
        }
        int entry = program.entry();
        if (entry != Linkage.NO_WORD) {
            start(entry, !globals.get(entry) || !isSubroutine(entry));
        }
        BitSet unnamed = (BitSet) globals.clone();
        for (int object = 0; object < program.objects().size(); object++) {
            int user = object;
            program.objects().get(object).forEachUse((name, unused) -> {
                int word = program.wordNamed(user, name);
                if (word != Linkage.NO_WORD) {
                    unnamed.clear(word);
                }
            });
        }
        unnamed.stream()
                .filter(word -> !isReached(word))
                .forEach(word -> start(word, code.source(word).overlay() == null && !isSubroutine(word)));
        code.addressed().stream().filter(word -> !isReached(word)).forEach(word -> start(word, false));
    }

    boolean isReached(int word) {
        return !byWord.get(word).isEmpty();
    }

    /** Whether {@code word} ever runs with its own successor in force. */
    boolean isPlainlyReached(int word) {
        return plainlyReached.get(word);
    }

    /** A word that writes {@code pc} just before {@code word} runs, or {@link Linkage#NO_WORD}. */
    int pcWriterBefore(int word) {
        return pcWriters.getOrDefault(word, Linkage.NO_WORD);
    }

    Hazards before(int word) {
        return merged.getOrDefault(word, Hazards.NONE);
    }

    /** The steps from word to word that were found, computed jumps among them. */
    FlowGraph graph() {
        return graph;
    }

    /** What becomes of the value that {@code word} leaves in {@code part}. A write of {@code pc} may end the search. */
    Fate fate(int word, Part part, boolean pastJumps) {
        BitSet readers = new BitSet();
        BitSet replacers = new BitSet();
        boolean escapes = false;
        Set<View> seen = new HashSet<>();
        for (Deque<View> open = new ArrayDeque<>(byWord.get(word)); !open.isEmpty(); ) {
            View from = open.remove();
            escapes |= from.leaves || code.footprint(from.place.word()).writes(Part.INTERRUPT);
            for (View view : pastJumps || !from.place.addresses().jumping() ? from.next : List.<View>of()) {
                int number = view.place.word();
                Footprint does = code.footprint(number);
                if (does.inputs().has(part)) {
                    readers.set(number);
                }
                if (does.writes(part)) {
                    replacers.set(number);
                } else if (seen.add(view)) {
                    open.add(view);
                }
            }
        }
        return new Fate(readers, replacers, escapes);
    }

    /** Whether the code at {@code first} returns through a register that it never loads, so that it has a caller. */
    private boolean isSubroutine(int first) {
        PartSet written = PartSet.NONE;
        PartSet links = PartSet.NONE;
        BitSet seen = new BitSet();
        seen.set(first);
        for (Deque<Integer> open = new ArrayDeque<>(List.of(first)); !open.isEmpty(); ) {
            int number = open.remove();
            Instruction word = code.instruction(number);
            written = written.or(code.footprint(number).writes());
            if (word.writes(Operand.PC)) {
                links = word.aSource().isRegister()
                        ? links.or(Action.A_SOURCE.in(word).reads())
                        : links;
                continue;
            }
            for (int next : code.successors(number)) {
                if (!seen.get(next)) {
                    seen.set(next);
                    open.add(next);
                }
            }
        }
        return !links.without(written).isEmpty();
    }

    private void start(int word, boolean byHost) {
        reach(word, HeldAddresses.NONE, byHost ? Hazards.atStart(word) : Hazards.NONE);
        while (!queue.isEmpty()) {
            View view = queue.remove();
            view.queued = false;
            step(view);
        }
    }

    private void step(View view) {
        int number = view.place.word();
        HeldAddresses addresses = view.place.addresses();
        Hazards hazards = view.hazards;
        Instruction word = code.instruction(number);
        merged.merge(number, hazards, Hazards::or);
        if (!addresses.jumping()) {
            plainlyReached.set(number);
        }
        HeldAddresses held = addresses.after(word, code.literal(number));
        Hazards after = hazards.after(number, code);
        List<Integer> targets = addresses.jumping() ? addresses.target() : code.successors(number);
        view.leaves = targets.isEmpty() || (!addresses.jumping() && code.leaves(number));
        view.next.clear();
        for (int next : targets) {
            graph.add(number, next);
            if (held.jumping()) {
                pcWriters.putIfAbsent(next, number);
            }
            view.next.add(reach(next, held, after));
        }
    }

    private View reach(int word, HeldAddresses addresses, Hazards hazards) {
        Place place = new Place(word, addresses);
        View view = views.get(place);
        boolean fresh = view == null;
        if (view == null) {
            boolean tooMany = byWord.get(word).size() >= MOST_VIEWS_OF_A_WORD || views.size() >= MOST_VIEWS;
            if (tooMany && !addresses.equals(addresses.forgotten())) {
                return reach(word, addresses.forgotten(), Hazards.NONE);
            }
            view = new View(place);
            views.put(place, view);
            byWord.get(word).add(view);
        }
        Hazards grown = view.hazards.or(hazards);
        if ((fresh || grown != view.hazards) && !view.queued) {
            view.queued = true;
            queue.add(view);
        }
        view.hazards = grown;
        return view;
    }
}
