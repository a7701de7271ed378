package i750.simulator.jit;

import i750.isa.Format;
import i750.simulator.pb.Microcode;
import i750.simulator.pb.Pb;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the words of one region: those that have been seen to run near a hot word, as many as fit. */
final class Planner {
    /** A loop of at most this many words is never cut at another region's entry. */
    private static final int SHORT_LOOP = 64;

    /** How many times further away than a hot word a cold one can count. */
    private static final int COLDEST = 64;

    /** A region is small if it has no more than this part of the size allowed. */
    private static final int SMALL = 3;

    /** The longest way that is taken in untried, and the bytes that all such can add. */
    private static final int UNTRIED_WORDS = 6;

    private static final int UNTRIED_SIZE = 400;

    private final BoundBoard board;
    private final Microcode code;
    private final Observations profile;
    private final RegionCache cache;
    private final boolean profiled;

    private final Map<Integer, WordNode> nodes = new HashMap<>();
    private final List<WordNode> members = new ArrayList<>();
    private final BitSet barred = new BitSet();
    private boolean bridge;

    /** A word on the edge of the region so far. */
    private record Candidate(WordNode node, long distance) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Long.compare(distance, other.distance);
        }
    }

    /** Without a profile, {@code profiled} is false and every word that can be reached counts as having run. */
    Planner(BoundBoard board, Observations profile, RegionCache cache, boolean profiled) {
        this.board = board;
        this.code = board.pb.code;
        this.profile = profile;
        this.cache = cache;
        this.profiled = profiled;
    }

    /** Whether a region can start at {@code address}. */
    static boolean canStart(BoundBoard board, Observations profile, int address) {
        return !board.stops.has(address) && !board.pb.code.isHalt(address) && profile.facts(address).compilable;
    }

    /**
     * Marks the region's members, and gives its first node. Unless it is small, or asked to {@code merge}, a region
     * ends wherever another can take over, so that a path seldom taken does not have a hot loop compiled again.
     */
    WordNode plan(int address, int size, boolean merge) {
        WordNode start = node(address, Pb.NO_JUMP);
        grow(start, Integer.MAX_VALUE);
        separateLoaderFromOverlays(start);
        if (!grow(start, merge ? size : size / SMALL)) {
            stopAtOtherRegions(start, merge);
            grow(start, size);
        }
        if (profiled) {
            addUntriedWays();
        }
        return start;
    }

    /**
     * Takes in each way that has not been seen to run, if it is back in the region within a few words. The end of an outer
     * loop is like that, and would else cost a region of its own, and later the whole loop again.
     */
    private void addUntriedWays() {
        int room = UNTRIED_SIZE;
        for (WordNode member : List.copyOf(members)) {
            for (WordNode first : member.next) {
                List<WordNode> way = new ArrayList<>();
                WordNode node = first;
                int size = 0;
                for (; way.size() < UNTRIED_WORDS && isUntried(node); node = node.next.get(0)) {
                    link(node);
                    way.add(node);
                    size += node.facts.size;
                }
                if (node.member && size <= room) {
                    room -= size;
                    way.forEach(each -> each.member = true);
                    members.addAll(way);
                }
            }
        }
    }

    private boolean isUntried(WordNode node) {
        return !node.member
                && weight(node) == 0
                && node.pending == Pb.NO_JUMP
                && canHold(node)
                && !Words.storesCode(node.word)
                && code.changes(node.address) <= 1;
    }

    /** Whether the plan stopped at other regions that a merging one might have taken in. */
    boolean isBridge() {
        return bridge;
    }

    /** Takes in the nearest words, where a cold word is a longer step, and says whether all of them fitted. */
    private boolean grow(WordNode start, int size) {
        for (WordNode node : members) {
            node.member = false;
        }
        members.clear();
        PriorityQueue<Candidate> edge = new PriorityQueue<>();
        edge.add(new Candidate(start, 0));
        int room = size;
        while (!edge.isEmpty()) {
            Candidate nearest = edge.remove();
            WordNode node = nearest.node();
            if (node.member) {
                continue;
            }
            link(node);
            room -= node.facts.size + 8 * node.next.size();
            if (room < 0 && node != start) {
                return false;
            }
            node.member = true;
            members.add(node);
            for (WordNode after : node.next) {
                if (admits(after)) {
                    long coldness = profile.weight(start.address) / (profile.weight(after.address) + 1);
                    edge.add(new Candidate(after, nearest.distance() + Math.min(COLDEST, 1 + coldness)));
                }
            }
        }
        return true;
    }

    private boolean admits(WordNode node) {
        return (!profiled || weight(node) > 0) && canHold(node);
    }

    private boolean canHold(WordNode node) {
        return !barred.get(node.address)
                && !profile.patches.has(node.address)
                && !board.stops.has(node.address)
                && !(node.pending == Pb.NO_JUMP && code.isHalt(node.address))
                && node.facts.compilable;
    }

    /**
     * A region with both a loader and the words that it replaces would be out of date halfway through each load. So
     * the loader's region leaves out those words, and an overlay's region leaves out the loader.
     */
    private void separateLoaderFromOverlays(WordNode start) {
        @Nullable WordNode loader = null;
        BitSet loaders = new BitSet();
        for (WordNode node : members) {
            if (Words.storesCode(node.word)) {
                loaders.set(node.address);
                loader = loader == null || weight(node) > weight(loader) ? node : loader;
            }
        }
        if (loader == null) {
            return;
        }
        BitSet replaced = new BitSet();
        for (WordNode node : members) {
            replaced.set(node.address, code.changes(node.address) > code.changes(loader.address) + 2);
        }
        if (replaced.get(start.address)) {
            barAllButWaysTo(replaced, loaders);
        } else if (!replaced.isEmpty()) {
            barred.or(weight(start) > 2 * weight(loader) ? loaders : replaced);
        }
    }

    /** Bars what cannot lead back to an overlay without a load, so that it is compiled once and not with each overlay. */
    private void barAllButWaysTo(BitSet replaced, BitSet loaders) {
        BitSet ways = (BitSet) replaced.clone();
        for (int known = 0; known < ways.cardinality(); ) {
            known = ways.cardinality();
            for (WordNode node : members) {
                for (WordNode after : node.next) {
                    if (ways.get(after.address) && !loaders.get(node.address)) {
                        ways.set(node.address);
                    }
                }
            }
        }
        ways.andNot(loaders);
        ways.flip(0, Format.RAM_WORDS);
        barred.or(ways);
    }

    /** Bars the entries of other regions; to {@code merge}, not those on a short loop through the start. */
    private void stopAtOtherRegions(WordNode start, boolean merge) {
        grow(start, Integer.MAX_VALUE);
        for (WordNode node : members) {
            if (node != start && node.pending == Pb.NO_JUMP && cache.find(node.address) != null) {
                boolean near = steps(start, node) + steps(node, start) <= SHORT_LOOP;
                bridge |= near && !merge;
                barred.set(node.address, barred.get(node.address) || !(near && merge));
            }
        }
    }

    /** The fewest words from one member to another, or more than a short loop has. */
    private static int steps(WordNode from, WordNode to) {
        Set<WordNode> met = new HashSet<>();
        Deque<WordNode> level = new ArrayDeque<>(List.of(from));
        for (int steps = 0; steps <= SHORT_LOOP; steps++) {
            for (int left = level.size(); left > 0; left--) {
                WordNode node = level.remove();
                if (node == to) {
                    return steps;
                }
                if (node.member && met.add(node)) {
                    level.addAll(node.next);
                }
            }
        }
        return SHORT_LOOP + 1;
    }

    private long weight(WordNode node) {
        return profile.weight(node.address);
    }

    private void link(WordNode node) {
        if (!node.next.isEmpty()) {
            return;
        }
        if (node.pending == WordNode.COMPUTED) {
            BitSet targets = profile.targets(node.address);
            for (int target = targets.nextSetBit(0); target >= 0; target = targets.nextSetBit(target + 1)) {
                node.next.add(node(target, node.leaves()));
            }
        } else {
            node.next.add(node(node.pending == Pb.NO_JUMP ? node.word.next() : node.pending, node.leaves()));
            if (node.branches()) {
                node.next.add(node(node.word.whenTrue(), node.leaves()));
            }
        }
    }

    private WordNode node(int address, int pending) {
        int key = pending * (Pb.ADDRESS_MASK + 1) + address;
        WordNode node = nodes.get(key);
        if (node == null) {
            node = new WordNode(address, pending, profile.facts(address));
            nodes.put(key, node);
        }
        return node;
    }
}
