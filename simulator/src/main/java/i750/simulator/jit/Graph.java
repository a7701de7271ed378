package i750.simulator.jit;

import i750.isa.AluOp;
import i750.isa.effects.Part;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A planned region in the order in which it is written, with its budget checks placed and its dead flags found. */
final class Graph {
    /** A way is rare if it is taken this many times less often than the branch that leads to it. */
    private static final int RARE = 6;

    /** The estimated bytes up to which loops are written out. Not far beyond it HotSpot stops inlining. */
    private static final int MOST_SIZE = 9000;

    /** The members, each before all that it leads to other than round a loop. */
    final List<WordNode> nodes = new ArrayList<>();

    private final Set<WordNode> met = new HashSet<>();
    private final Set<WordNode> open = new HashSet<>();

    /** {@code wanted} are the addresses at which other code would like to come in. */
    Graph(WordNode start, Observations profile, BitSet wanted, int horizon, BoundBoard board) {
        boolean interruptsStop = board.stops.afterInterrupt;
        boolean watched = board.bus.watcher != null;
        start.checked = true;
        visit(start);
        for (WordNode node : nodes) {
            node.checked |= node.pending == Pb.NO_JUMP && wanted.get(node.address);
            for (WordNode after : node.next) {
                after.checked |= interruptsStop && node.word.interrupts();
            }
        }
        ControlAssumptions.assign(nodes, profile);
        for (WordNode node : nodes) {
            node.weight = profile.weight(node.address);
            node.taken = profile.taken(node.address);
            node.fixedPasses = profile.fixedPasses(node.address);
            node.queued = profile.usualQueue(node.address);
            node.midPair = profile.isUsuallyMidPair(node.address);
        }
        nodes.forEach(Graph::checkRareWays);
        nodes.forEach(node -> measure(node, horizon));
        Collections.reverse(nodes);
        for (WordNode node : nodes) {
            node.afterAddition = !node.checked;
            node.fork = profile.isErratic(node.address) ? Fork.at(node) : null;
        }
        findLoops(watched);
        prepayLoops(wanted, horizon);
        for (WordNode node : nodes) {
            boolean adds = node.facts.footprint.writes(Part.FLAGS)
                    ? node.word.flags() == AluOp.Flags.ARITHMETIC
                    : node.afterAddition;
            for (WordNode after : node.next) {
                after.afterAddition &= adds;
            }
        }
    }

    /** Only busy loops are written out, for as long as there is room. */
    private void findLoops(boolean watched) {
        int room = MOST_SIZE;
        long heaviest = 0;
        for (WordNode node : nodes) {
            room -= node.facts.size;
            heaviest = Math.max(heaviest, node.weight);
        }
        for (WordNode node : nodes) {
            boolean busy = node.weight * RARE >= heaviest;
            node.countedLoop = node.checked ? CountedLoop.at(node, watched, busy ? room : 0) : null;
            if (node.countedLoop != null) {
                node.countedLoop.exit().arrivals++;
                room -= node.countedLoop.size();
            }
        }
    }

    /** Adds a written-out loop's cycles to what the words before it need, so that a run seldom ends at its head. */
    private void prepayLoops(BitSet wanted, int horizon) {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            WordNode node = nodes.get(i);
            for (WordNode after : node.next) {
                if (after.member && !node.loopsTo.contains(after) && (after.prepaid || !after.checked)) {
                    int ahead = after.prepaid ? needWithPasses(after) : after.need;
                    node.need = Math.max(node.need, node.word.cycles() + ahead);
                }
            }
            node.prepaid = i > 0
                    && !wanted.get(node.address)
                    && node.countedLoop != null
                    && node.countedLoop.isWrittenOut()
                    && needWithPasses(node) <= horizon;
        }
    }

    private static int needWithPasses(WordNode head) {
        return head.need + (head.countedLoop == null ? 0 : head.countedLoop.cyclesOfCopies());
    }

    /** A search in depth, which lists the nodes last first and puts a check in every loop. */
    private void visit(WordNode node) {
        met.add(node);
        open.add(node);
        for (WordNode after : node.next) {
            after.arrivals++;
            if (open.contains(after)) {
                after.checked = true;
                node.loopsTo.add(after);
            } else if (after.member && !met.contains(after)) {
                visit(after);
            }
        }
        open.remove(node);
        nodes.add(node);
    }

    /** A loop then needs the budget for one pass, and not for what follows it, so it runs nearer to each event. */
    private static void checkRareWays(WordNode node) {
        for (WordNode after : node.next) {
            after.checked |= node.branches() && after.weight > 0 && after.weight * RARE < node.weight;
        }
    }

    /** Every unchecked node that follows {@code node} has been measured, since only checked ones close a loop. */
    private static void measure(WordNode node, int horizon) {
        int longest = 0;
        for (WordNode after : node.next) {
            if (after.member && !after.checked) {
                longest = Math.max(longest, after.need);
            } else {
                after.flagsLive = true;
            }
        }
        node.need = node.word.cycles() + longest;
        node.checked |= node.need >= horizon;
        node.flagsLive = node.checked
                || node.isGuarded()
                || node.facts.footprint.reads(Part.FLAGS)
                || (!node.facts.footprint.writes(Part.FLAGS) && node.flagsLiveAfter());
    }
}
