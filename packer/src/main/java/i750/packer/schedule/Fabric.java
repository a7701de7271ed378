package i750.packer.schedule;

import i750.packer.allocate.Allotment;
import i750.packer.flow.Frequencies;
import i750.packer.flow.StepGraph;
import i750.packer.model.Route;
import i750.packer.search.Manner;
import i750.packer.search.Solution;
import i750.packer.search.SolutionWords;
import i750.packer.trace.Situation;
import i750.packer.trace.Terrain;
import i750.packer.words.WordDraft;
import i750.packer.words.WordGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The words so far, the places where another path can join them, and the ways out of them that lead nowhere yet. Such a way
 * goes to a stub: a word that does nothing, which is left out once it has somewhere to go.
 */
final class Fabric {
    /**
     * A word that any path can jump to that reaches {@code situation}.
     *
     * @param lag that of the search that made it
     * @param advances its words go on to do later steps, and do not just lead to others that start at the same one
     */
    record Landing(Situation situation, int word, int lag, boolean advances) {}

    /**
     * A stub with nowhere to go yet.
     *
     * @param settled nothing is pending, and everything is where the steps have it
     * @param copies how many paths in a row have copied a branch to get here
     */
    record LooseEnd(int stub, Situation situation, double frequency, boolean settled, int copies) {}

    private final Terrain terrain;
    private final Allotment allotment;
    private final List<WordDraft> words = new ArrayList<>();
    private final Map<Integer, Route.@Nullable To> stubs = new HashMap<>();
    private final Map<Route.To, List<Landing>> landings = new HashMap<>();
    private final Map<Integer, Integer> settled = new HashMap<>();
    private final TreeSet<LooseEnd> looseEnds = new TreeSet<>(
            Comparator.<LooseEnd>comparingDouble(end -> -end.frequency()).thenComparingInt(LooseEnd::stub));

    /** The way that paths take at a branch, where it is not the likelier. */
    private final Map<Integer, Boolean> ways = new HashMap<>();

    private final Set<Integer> pipelined = new HashSet<>();

    Fabric(Terrain terrain, Allotment allotment) {
        this.terrain = terrain;
        this.allotment = allotment;
    }

    Fabric copy() {
        Fabric copy = new Fabric(terrain, allotment);
        copy.words.addAll(words);
        copy.stubs.putAll(stubs);
        landings.forEach((to, list) -> copy.landings.put(to, new ArrayList<>(list)));
        copy.settled.putAll(settled);
        copy.looseEnds.addAll(looseEnds);
        copy.ways.putAll(ways);
        copy.pipelined.addAll(pipelined);
        return copy;
    }

    int size() {
        return words.size() - stubs.size();
    }

    /** Its size to come. What is pending at a loop's way out stands for an epilogue and as much prologue. */
    int expectedSize() {
        return size()
                + looseEnds.stream()
                        .mapToInt(end -> end.situation().pending().size())
                        .sum();
    }

    /** Whether paths go on as if the condition at {@code node} held. All go the same way, so that they can join. */
    boolean way(int node) {
        if (!(terrain.graph.route(node) instanceof Route.Branch branch)) {
            return false;
        }
        double chance = terrain.flow.chance(node);
        return ways.getOrDefault(
                node,
                chance != 0.5 ? chance > 0.5 : distance(node, branch.whenTrue()) < distance(node, branch.whenFalse()));
    }

    private int distance(int node, Route.To to) {
        return to instanceof Route.Inside inside
                ? Math.floorMod(
                        terrain.graph.origin(inside.index()) - terrain.graph.origin(node) - 1, terrain.graph.size())
                : Integer.MAX_VALUE;
    }

    /** Notes that the loop is to get a kernel for {@code pass}. */
    void pipeline(LoopPass pass) {
        ways.putAll(pass.ways());
        pipelined.add(pass.head());
    }

    boolean isPipelined(int head) {
        return pipelined.contains(head);
    }

    List<Landing> landings(Route.To at) {
        return landings.getOrDefault(at, List.of());
    }

    boolean isSettled(int node) {
        return settled.containsKey(node);
    }

    /** The way to the words for {@code to} that start with everything where the steps have it. */
    Route.To settledAt(Route.To to) {
        if (!(to instanceof Route.Inside node)) {
            return to;
        }
        if (!isSettled(node.index())) {
            int stub = stub(terrain.graph.origin(node.index()));
            settled.put(node.index(), stub);
            looseEnds.add(new LooseEnd(stub, terrain.unknownAt(to), terrain.flow.frequency(node.index()), true, 0));
        }
        return new Route.Inside(settled.getOrDefault(node.index(), 0));
    }

    /** A step's route, with settled words in place of its nodes. */
    Route settled(Route route) {
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int node : StepGraph.successors(route)) {
            numbers.put(node, ((Route.Inside) settledAt(new Route.Inside(node))).index());
        }
        return StepGraph.renumbered(route, numbers);
    }

    private int stub(int step) {
        stubs.put(words.size(), null);
        words.add(WordDraft.idle(terrain.format, step, new Route.Halt()));
        return words.size() - 1;
    }

    /** Takes the hottest of the loose ends that pass {@code test}. */
    @Nullable
    LooseEnd take(Predicate<LooseEnd> test) {
        LooseEnd end = looseEnds.stream().filter(test).findFirst().orElse(null);
        if (end != null) {
            looseEnds.remove(end);
        }
        return end;
    }

    List<LooseEnd> looseEnds() {
        return List.copyOf(looseEnds);
    }

    void tie(LooseEnd end, Route.To to) {
        stubs.put(end.stub(), to);
    }

    int stepOf(LooseEnd end) {
        return words.get(end.stub()).word().step();
    }

    /** Adds the words that a straight run of nodes are as they stand. */
    Route.To addVerbatim(List<Integer> nodes) {
        Route last = settled(terrain.graph.route(nodes.get(nodes.size() - 1)));
        int first = words.size();
        for (int node : nodes) {
            boolean ends = words.size() - first + 1 == nodes.size();
            words.add(WordDraft.of(allotment, node).withRoute(ends ? last : Route.to(words.size() + 1)));
        }
        return new Route.Inside(first);
    }

    /**
     * Adds a solution's words, and gives the way to them.
     *
     * @param last where they go afterwards; null for back to the first
     * @param step stands for words that serve none
     */
    Route.To add(Solution solution, Manner manner, @Nullable Route last, double frequency, int copies, int step) {
        List<WordDraft> drafts = new ArrayList<>(SolutionWords.of(solution, allotment.homes(), step));
        int first = words.size();
        if (last instanceof Route.Goto jump && drafts.isEmpty()) {
            return jump.target();
        }
        if (last instanceof Route.Call && (drafts.isEmpty() || solution.exit(drafts.size() - 1) != null)) {
            drafts.add(WordDraft.idle(terrain.format, step, last));
        }
        words.addAll(drafts);
        double passing = frequency;
        for (int word = 0; word < drafts.size(); word++) {
            Route route = word + 1 < drafts.size() ? Route.to(first + word + 1) : last != null ? last : Route.to(first);
            Solution.SideExit exit = word < solution.length() ? solution.exit(word) : null;
            if (exit != null) {
                double chance = terrain.flow.chance(exit.branch().visit.node());
                double stays = exit.branch().holds() ? chance : 1 - chance;
                Route.To on = route.targets().get(0);
                Route.To off = leave(exit, manner, passing * (1 - stays), copies);
                route = new Route.Branch(
                        exit.branch().condition(),
                        exit.branch().holds() ? on : off,
                        exit.branch().holds() ? off : on);
                passing *= last == null ? Math.max(stays, 0.5) : stays;
            }
            words.set(first + word, drafts.get(word).withRoute(route));
            Situation before =
                    word < solution.length() && manner.lag() != Manner.BRANCH_LAST ? solution.before(word) : null;
            Route.To at = before == null ? null : before.visit().next();
            if (before != null && at != null) {
                landings.computeIfAbsent(at, to -> new ArrayList<>())
                        .add(new Landing(
                                before,
                                first + word,
                                manner.lag(),
                                last == null || !before.visit().equals(solution.end())));
            }
        }
        return new Route.Inside(first);
    }

    private Route.To leave(Solution.SideExit exit, Manner manner, double frequency, int copies) {
        Route.To next = exit.situation().visit().next();
        if (manner.lag() == Manner.BRANCH_LAST && next != null) {
            return settledAt(next);
        }
        int stub = stub(terrain.graph.origin(exit.branch().visit.node()));
        looseEnds.add(new LooseEnd(stub, exit.situation(), frequency, false, copies));
        return new Route.Inside(stub);
    }

    /** Where {@code to} leads, past the stubs that lead somewhere. A ring of stubs leads to one of them. */
    private Route.To past(Route.To to) {
        Route.To at = to;
        for (int left = stubs.size(); left > 0 && at instanceof Route.Inside word; left--) {
            Route.To next = stubs.get(word.index());
            if (next == null) {
                break;
            }
            at = next;
        }
        return at;
    }

    /** The words from {@code from} along the way that paths take, up to the last of so many branches or an end of any kind. */
    int cyclesAhead(Route.To from, int branches) {
        int cycles = 0;
        Route.To at = past(from);
        for (int left = branches;
                left > 0 && cycles <= words.size() * branches && at instanceof Route.Inside inside; ) {
            WordDraft word = words.get(inside.index());
            if (word.route() instanceof Route.Halt || word.word().instruction().interrupts()) {
                break;
            }
            cycles++;
            if (word.route() instanceof Route.Branch branch) {
                at = past(way(word.node()) ? branch.whenTrue() : branch.whenFalse());
                left--;
            } else if (word.route() instanceof Route.Goto jump) {
                at = past(jump.target());
            } else {
                break;
            }
        }
        return cycles;
    }

    /** The cycles from {@code start} until a loose end is reached. Only words from there on in number are counted. */
    double cyclesFrom(int start) {
        List<WordDraft> later = words.subList(start, words.size());
        List<Route> routes = new ArrayList<>();
        for (WordDraft word : later) {
            List<Route.To> targets = word.route().targets().stream()
                    .map(to -> past(to) instanceof Route.Inside inside && inside.index() >= start
                            ? new Route.Inside(inside.index() - start)
                            : (Route.To) new Route.Outside(0, Set.of()))
                    .toList();
            routes.add(
                    word.route() instanceof Route.Branch branch
                            ? new Route.Branch(branch.condition(), targets.get(0), targets.get(1))
                            : targets.isEmpty() ? new Route.Halt() : new Route.Goto(targets.get(0)));
        }
        return Arrays.stream(Frequencies.of(
                        routes,
                        List.of(0),
                        word -> terrain.flow.chance(later.get(word).node())))
                .sum();
    }

    /** The finished words. A stub stays only where a word is needed: to be entered at, or as a loop that does nothing. */
    WordGraph finish() {
        List<WordDraft> finished = new ArrayList<>();
        Map<Integer, Integer> numbers = new HashMap<>();
        stubs.keySet()
                .forEach(stub -> numbers.put(
                        stub, past(new Route.Inside(stub)) instanceof Route.Inside word ? word.index() : stub));
        for (int word = 0; word < words.size(); word++) {
            Route.To tied = stubs.get(word);
            Route route = tied != null ? new Route.Goto(tied) : words.get(word).route();
            if (route instanceof Route.Branch branch) {
                route = new Route.Branch(branch.condition(), past(branch.whenTrue()), past(branch.whenFalse()));
            } else if (route instanceof Route.Goto jump) {
                route = new Route.Goto(past(jump.target()));
            } else {
                route = StepGraph.renumbered(route, numbers);
            }
            finished.add(words.get(word).withRoute(route));
        }
        Map<Integer, Integer> starts = new TreeMap<>();
        terrain.graph
                .starts()
                .forEach(node -> starts.put(node, numbers.getOrDefault(settled.getOrDefault(node, 0), 0)));
        return WordGraph.tidied(withFixedExitsApart(finished), starts);
    }

    /** A branch goes to a bare address through a word of its own, unless it is the one word for a step that does so directly. */
    private List<WordDraft> withFixedExitsApart(List<WordDraft> finished) {
        List<WordDraft> all = new ArrayList<>(finished);
        for (int word = 0; word < finished.size(); word++) {
            WordDraft draft = finished.get(word);
            if (draft.route() instanceof Route.Branch branch) {
                List<Route.To> targets = new ArrayList<>(branch.targets());
                for (int way = 0; way < targets.size(); way++) {
                    if (targets.get(way) instanceof Route.Outside exit
                            && exit.fixed()
                            && !(terrain.graph.route(draft.node()).targets().contains(exit)
                                    && finished.stream()
                                                    .filter(other -> other.route() instanceof Route.Branch
                                                            && other.node() == draft.node())
                                                    .count()
                                            == 1)) {
                        targets.set(way, new Route.Inside(all.size()));
                        all.add(WordDraft.idle(terrain.format, draft.word().step(), new Route.Goto(exit)));
                    }
                }
                all.set(word, draft.withRoute(new Route.Branch(branch.condition(), targets.get(0), targets.get(1))));
            }
        }
        return all;
    }
}
