package i750.packer.schedule;

import i750.isa.FlowGraph;
import i750.packer.flow.ControlFlow.Circuit;
import i750.packer.flow.StepGraph;
import i750.packer.model.LoopFacts;
import i750.packer.model.Route;
import i750.packer.search.Bound;
import i750.packer.trace.Terrain;
import i750.packer.words.WordDraft;
import i750.packer.words.WordGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Finds the words that an innermost loop became, and measures its passes. */
public final class LoopSurvey {
    private record Lengths(int fewest, int most) {
        Lengths or(Lengths other) {
            return new Lengths(Math.min(fewest, other.fewest), Math.max(most, other.most));
        }
    }

    private final Terrain terrain;
    private final List<WordDraft> words;
    private final Circuit loop;
    private final BitSet members = new BitSet();
    private final Map<Integer, Map<Integer, Lengths>> lengths = new HashMap<>();

    private LoopSurvey(Terrain terrain, List<WordDraft> words, Circuit loop) {
        this.terrain = terrain;
        this.words = words;
        this.loop = loop;
    }

    /** A loop with a call or a computed jump in it has no facts, nor has any if the words cannot fit the chip. {@code gains} is given a loop and its longest pass. Unless {@code bounded}, every bound is 1, which saves an editor much time. */
    public static List<LoopFacts> of(
            Terrain terrain,
            WordGraph graph,
            boolean bounded,
            BiFunction<Circuit, Integer, List<LoopFacts.Gain>> gains) {
        List<LoopFacts> facts = new ArrayList<>();
        for (Circuit loop :
                graph.words().size() > terrain.format.capacity() ? List.<Circuit>of() : terrain.flow.loops()) {
            boolean plain = loop.members().stream()
                    .mapToObj(terrain.graph::route)
                    .allMatch(route -> route instanceof Route.Goto || route instanceof Route.Branch);
            LoopFacts found = loop.innermost() && plain
                    ? new LoopSurvey(terrain, graph.words(), loop).survey(bounded, gains)
                    : null;
            if (found != null) {
                facts.add(found);
            }
        }
        facts.sort(Comparator.comparingInt(LoopFacts::head));
        return facts;
    }

    private @Nullable LoopFacts survey(boolean bounded, BiFunction<Circuit, Integer, List<LoopFacts.Gain>> gains) {
        BitSet steps = new BitSet();
        loop.members().stream().forEach(node -> steps.set(terrain.graph.origin(node)));
        FlowGraph graph = new FlowGraph(words.size());
        for (int word = 0; word < words.size(); word++) {
            for (int way = 0; way < words.get(word).route().targets().size(); way++) {
                if (next(word, way) >= 0) {
                    graph.add(word, next(word, way));
                }
            }
        }
        boolean branches = loop.members().stream().anyMatch(node -> terrain.graph.route(node) instanceof Route.Branch);
        graph.cycles().stream()
                .filter(cycle -> cycle.members().stream()
                        .map(words::get)
                        .anyMatch(word -> branches
                                ? word.route() instanceof Route.Branch
                                : steps.get(word.word().step())))
                .forEach(cycle -> cycle.members().forEach(members::set));
        if (members.isEmpty()) {
            return null;
        }
        List<Integer> firsts = new ArrayList<>();
        members.stream().forEach(word -> {
            for (int way = 0; way < words.get(word).route().targets().size(); way++) {
                if (endsPass(word, way)
                        && next(word, way) >= 0
                        && members.get(next(word, way))
                        && !firsts.contains(next(word, way))) {
                    firsts.add(next(word, way));
                }
            }
        });
        List<MeanPass.Leg> legs = legs(firsts);
        int fewest = legs.isEmpty() ? members.cardinality() : (int) Math.floor(MeanPass.least(firsts.size(), legs));
        int most = legs.isEmpty() ? members.cardinality() : (int) Math.ceil(MeanPass.most(firsts.size(), legs));
        int first = firsts.isEmpty()
                ? members.nextSetBit(0)
                : firsts.stream().min(Integer::compare).orElseThrow();
        Bound bound = LoopPass.around(terrain, loop).stream()
                .limit(!bounded ? 0 : loop.members().cardinality() > 60 ? 2 : 8)
                .map(LoopPass::bound)
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(Bound::cycles))
                .orElse(new Bound(1, LoopFacts.Limit.BRANCHES, List.of()));
        return new LoopFacts(
                terrain.graph.origin(loop.head()),
                members.stream()
                        .boxed()
                        .sorted(Comparator.comparingInt(word -> Math.floorMod(word - first, words.size())))
                        .toList(),
                fewest,
                most,
                Math.min((int) Math.ceil(bound.cycles()), fewest),
                bound.limit(),
                bound.chain().stream().map(terrain.graph::origin).distinct().toList(),
                gains.apply(loop, most));
    }

    /** The word that {@code way} leads to, or -1 if the steps are then outside the loop. */
    private int next(int word, int way) {
        WordDraft draft = words.get(word);
        boolean stays = draft.route() instanceof Route.Goto
                || (draft.route() instanceof Route.Branch
                        && loop.members().get(draft.node())
                        && terrain.graph.route(draft.node()).targets().get(way) instanceof Route.Inside to
                        && loop.members().get(to.index()));
        return stays && draft.route().targets().get(way) instanceof Route.Inside to ? to.index() : -1;
    }

    /** Whether the word's branch is the last of a pass, if it goes that way. */
    private boolean endsPass(int word, int way) {
        if (!(words.get(word).route() instanceof Route.Branch) || next(word, way) < 0) {
            return false;
        }
        int node = ((Route.Inside)
                        terrain.graph.route(words.get(word).node()).targets().get(way))
                .index();
        while (node != loop.head() && terrain.graph.route(node) instanceof Route.Goto jump) {
            node = StepGraph.successors(jump).get(0);
        }
        return node == loop.head();
    }

    /** The shortest and the longest way from each of the words that start a pass to each other. */
    private List<MeanPass.Leg> legs(List<Integer> firsts) {
        List<MeanPass.Leg> legs = new ArrayList<>();
        for (int first : firsts) {
            lengths(first).forEach((next, found) -> {
                legs.add(new MeanPass.Leg(firsts.indexOf(first), firsts.indexOf(next), found.fewest()));
                legs.add(new MeanPass.Leg(firsts.indexOf(first), firsts.indexOf(next), found.most()));
            });
        }
        return legs;
    }

    /** The words from {@code word} to the end of its pass, by the word that starts the next. */
    private Map<Integer, Lengths> lengths(int word) {
        Map<Integer, Lengths> known = lengths.get(word);
        if (known != null) {
            return known;
        }
        Map<Integer, Lengths> found = new HashMap<>();
        for (int way = 0; way < words.get(word).route().targets().size(); way++) {
            int next = next(word, way);
            if (next >= 0 && members.get(next)) {
                (endsPass(word, way) ? Map.of(next, new Lengths(0, 0)) : lengths(next))
                        .forEach((end, rest) ->
                                found.merge(end, new Lengths(rest.fewest() + 1, rest.most() + 1), Lengths::or));
            }
        }
        lengths.put(word, found);
        return found;
    }
}
