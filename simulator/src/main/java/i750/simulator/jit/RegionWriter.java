package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSHL;

import i750.isa.Format;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes a region's control flow: the ways in, the budget checks, the edges between words and the exits.
 *
 * <p>Cycles and bytes are added up while writing, and put on the {@link Meter} only where paths meet or leave.
 */
final class RegionWriter {
    /** An edge that closes a loop is busy unless it leaves a word this many times lighter than the loop's head. */
    private static final int BUSY_EDGE = 16;

    private final Graph graph;
    private final MethodFrame frame;
    private final Bytecode code;
    private final WordWriter words;
    private final ForkWriter forks;
    private final PassWriter passes;

    private final Local exit = Local.temporary();
    private final Local target = Local.temporary();

    private final Map<WordNode, Arrival> arrivals = new HashMap<>();
    private final List<Departure> departures = new ArrayList<>();
    private Label end = new Label();

    /** Where a node's code starts, and what is owed there. */
    private static final class Arrival {
        final Label label = new Label();
        final Label pastCheck = new Label();
        long owed;
    }

    /** An exit before {@code node}, which is written after all the words. */
    private record Departure(Label label, int reason, WordNode node, long owed) {}

    private RegionWriter(BoundBoard board, Graph graph) {
        this.graph = graph;
        frame = new MethodFrame(board, graph);
        code = frame.code;
        boolean[] members = new boolean[Format.RAM_WORDS];
        for (WordNode node : graph.nodes) {
            members[node.address] = true;
        }
        words = new WordWriter(frame, members);
        forks = new ForkWriter(frame, words);
        passes = new PassWriter(frame, words, forks);
    }

    /** Compiles {@code graph}, or gives null if the method would be too long for HotSpot to compile in turn. */
    static @Nullable Body compile(BoundBoard board, Graph graph) {
        RegionWriter writer = new RegionWriter(board, graph);
        writer.writeEntries();
        writer.writeWords();
        writer.words.enter();
        BodyClass bodyClass = new BodyClass();
        writer.code.begin(bodyClass.run());
        writer.writeEntries();
        writer.writeWords();
        return bodyClass.define(writer.code);
    }

    private void writeEntries() {
        arrivals.clear();
        departures.clear();
        words.enter();
        code.load(code.budget).op(I2L).op(LSHL, Meter.CYCLE_SHIFT).store(frame.meter);
        frame.owed = 0;
        WordNode first = graph.nodes.get(0);
        Label otherwise = new Label();
        TreeMap<Integer, Label> cases = new TreeMap<>();
        for (WordNode node : graph.nodes) {
            if (node.isEntry() && node != first) {
                cases.put(node.address, new Label());
            }
        }
        select(code.entry, cases, otherwise);
        for (WordNode node : graph.nodes) {
            if (node.isEntry()) {
                code.place(cases.getOrDefault(node.address, otherwise));
                edge(null, node, null);
            }
        }
    }

    private void writeWords() {
        end = new Label();
        List<WordNode> nodes = new ArrayList<>(graph.nodes);
        for (int i = 0; i < nodes.size(); i++) {
            CountedLoop loop = nodes.get(i).countedLoop;
            arrive(nodes.get(i));
            if (loop != null && loop.standsAlone()) {
                nodes.removeAll(loop.words().subList(1, loop.words().size()));
            } else {
                write(nodes.get(i), i + 1 < nodes.size() ? nodes.get(i + 1) : null);
            }
        }
        for (Departure departure : departures) {
            code.place(departure.label());
            code.add(frame.meter, departure.owed());
            leave(departure.reason(), departure.node().address, departure.node().pending);
        }
        code.place(end);
        code.weight = 0;
        words.leave();
        code.writeBack();
        code.load(frame.meter)
                .op(LSHL, Exit.METER_SHIFT)
                .load(exit)
                .op(I2L)
                .op(LADD)
                .op(LRETURN);
    }

    /** Writes what comes before a word: its budget check, and the counted passes of a loop that it heads. */
    private void arrive(WordNode node) {
        Arrival arrival = arrival(node);
        code.place(arrival.label);
        frame.owed = arrival.owed;
        frame.node = node;
        code.weight = node.weight;
        CountedLoop loop = node.countedLoop;
        if (node.checked) {
            check(node);
            if (loop != null && loop.isWrittenOut()) {
                writePasses(loop);
            }
            code.place(arrival.pastCheck);
        }
        if (loop != null && !loop.isWrittenOut()) {
            writePasses(loop);
        }
    }

    private void write(WordNode node, @Nullable WordNode following) {
        for (Control control : Control.ALL) {
            if (node.guards(control)) {
                words.guardSetting(node, control, departure(Exit.MISJUDGED, node));
            }
        }
        if (node.isGuarded()) {
            frame.refusal = departure(Exit.REFUSED, node);
            words.guard(node.word);
        }
        int whenTrue = 0;
        if (node.branches()) {
            whenTrue = forks.test(node);
        } else if (node.pending == WordNode.COMPUTED) {
            code.load(words.jump).store(target);
        }
        words.write(node.word, node.flagsLiveAfter());
        frame.owed -= node.word.cycles() * Meter.CYCLE;
        if (Words.mayEndRun(node.word)) {
            Label staying = new Label();
            code.load(words.mustLeave).jump(IFEQ, staying);
            goOn(node, whenTrue, false, null);
            code.place(staying);
        }
        if (node.fork != null) {
            goOn(node.fork.last(), forks.writeBothArms(node.fork, whenTrue), true, null);
        } else {
            goOn(node, whenTrue, true, following);
        }
    }

    private void writePasses(CountedLoop loop) {
        Label plain = new Label();
        passes.write(loop, loop.standsAlone() ? departure(Exit.SPENT, loop.head()) : plain);
        if (loop.endsWithTest()) {
            edgeOrExit(loop.count().test(), loop.exit(), true, null);
        }
        if (!loop.standsAlone()) {
            code.place(plain);
        }
    }

    /** Writes the edges from {@code node}. Unless it may {@code stay}, each of them leaves the region. */
    private void goOn(WordNode node, int whenTrue, boolean stay, @Nullable WordNode following) {
        if (node.pending == WordNode.COMPUTED) {
            dispatch(node, stay);
        } else if (node.branches()) {
            Label taken = new Label();
            code.load(forks.condition).jump(whenTrue, taken);
            edgeOrExit(node, node.next.get(0), stay, null);
            code.place(taken);
            edgeOrExit(node, node.next.get(1), stay, following);
        } else {
            edgeOrExit(node, node.next.get(0), stay, following);
        }
    }

    private void dispatch(WordNode node, boolean stay) {
        TreeMap<Integer, Label> cases = new TreeMap<>();
        for (WordNode after : node.next) {
            if (stay && after.member) {
                cases.put(after.address, new Label());
            }
        }
        Label elsewhere = new Label();
        select(target, cases, elsewhere);
        for (WordNode after : node.next) {
            Label label = cases.get(after.address);
            if (label != null) {
                code.place(label);
                edge(node, after, null);
            }
        }
        code.place(elsewhere);
        code.add(frame.meter, frame.owed);
        pushExit(Exit.LEFT, 0, node.leaves()).op(IOR, target).store(exit).jump(GOTO, end);
    }

    private void edgeOrExit(WordNode from, WordNode to, boolean stay, @Nullable WordNode following) {
        if (stay && to.member) {
            edge(from, to, following);
        } else {
            code.add(frame.meter, frame.owed);
            leave(Exit.LEFT, to.address, to.pending);
        }
    }

    /**
     * A checked node is charged in advance for all that it needs, so that its check is a test of the sign. A busy edge
     * makes that test itself, so that values which only an exit wants need not be carried round the loop.
     */
    private void edge(@Nullable WordNode from, WordNode to, @Nullable WordNode following) {
        for (Control control : Control.ALL) {
            if (to.mustBeAssured(control, from)) {
                words.guardSetting(to, control, departure(from == null ? Exit.MISJUDGED : Exit.LEFT, to));
            }
        }
        Arrival arrival = arrival(to);
        arrival.owed = to.checked ? to.need * Meter.CYCLE : to.arrivals > 1 ? 0 : frame.owed;
        code.add(frame.meter, frame.owed - arrival.owed);
        if (from != null
                && from.loopsTo.contains(to)
                && from.weight * BUSY_EDGE >= to.weight
                && !startsVisit(from, to)) {
            check(to);
            code.jump(GOTO, arrival.pastCheck);
        } else if (to != following) {
            code.jump(GOTO, arrival.label);
        }
    }

    /** Whether the edge comes from outside to a written-out loop, whose passes lie before the place for busy edges. */
    private static boolean startsVisit(WordNode from, WordNode to) {
        CountedLoop loop = to.countedLoop;
        return loop != null && loop.isWrittenOut() && from != loop.count().test();
    }

    private void check(WordNode node) {
        Label spent = new Label();
        departures.add(new Departure(spent, Exit.SPENT, node, node.need * Meter.CYCLE));
        code.load(frame.meter).op(LCONST_0).op(LCMP).jump(IFLT, spent);
    }

    private void leave(int reason, int address, int pending) {
        pushExit(reason, address, pending).store(exit).jump(GOTO, end);
    }

    private Bytecode pushExit(int reason, int address, int pending) {
        if (pending != WordNode.COMPUTED) {
            return code.push(Exit.of(reason, address, pending));
        }
        code.load(words.jump).op(IADD, 1).op(ISHL, Exit.JUMP_SHIFT);
        return code.op(IOR, Exit.of(reason, address, Pb.NO_JUMP));
    }

    private Label departure(int reason, WordNode node) {
        Label label = new Label();
        departures.add(new Departure(label, reason, node, frame.owed));
        return label;
    }

    private void select(Local value, SortedMap<Integer, Label> cases, Label otherwise) {
        int[] keys = new int[cases.size()];
        int count = 0;
        for (int key : cases.keySet()) {
            keys[count++] = key;
        }
        code.load(value).select(keys, cases.values().toArray(new Label[0]), otherwise);
    }

    private Arrival arrival(WordNode node) {
        Arrival arrival = arrivals.get(node);
        if (arrival == null) {
            arrival = new Arrival();
            arrivals.put(node, arrival);
        }
        return arrival;
    }
}
