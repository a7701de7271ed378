package i750.packer.search;

import i750.packer.flow.Places;
import i750.packer.model.Datum;
import i750.packer.model.Packing;
import i750.packer.trace.Quantity;
import i750.packer.trace.Situation;
import i750.packer.trace.Task;
import i750.packer.trace.Terrain;
import i750.packer.trace.Visit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out what a debugger that stops before one word of a solution can truly show of a step. */
final class Sighting {
    private final Terrain terrain;
    private final List<Visit> visits;
    private final List<Task> tasks;
    private final Map<Task, Integer> words;
    private final int word;
    private final IntFunction<Map<Datum, Datum>> homes;
    private final List<@Nullable Quantity> contents;

    /** Other paths may join at this word. They share the visits from this one on. */
    private final int firstShared;

    /** How many branches are known to go the path's way. */
    private final int certain;

    /** {@code words} has the word that does each task, and {@code homes} where the steps have the variables. */
    Sighting(Solution solution, Map<Task, Integer> words, int word, IntFunction<Map<Datum, Datum>> homes) {
        terrain = solution.puzzle.agenda.terrain;
        visits = solution.puzzle.agenda.path.visits();
        tasks = solution.puzzle.agenda.path.tasks();
        this.words = words;
        this.word = word;
        this.homes = homes;
        contents = Arrays.asList(solution.contents(word));
        Situation landing = solution.before(word);
        firstShared = landing == null ? 0 : visits.indexOf(landing.visit());
        certain = tasks.stream()
                .filter(task -> task.kind == Task.Kind.BRANCH && !isDone(task))
                .mapToInt(task -> task.visit.branches())
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** By step, for the first of {@code shown} that is before it. */
    Map<Integer, Packing.Sight> at(List<Visit> shown) {
        Map<Integer, Packing.Sight> sights = new TreeMap<>();
        shown.stream()
                .filter(visit -> visit.node() >= 0)
                .forEach(visit -> sights.computeIfAbsent(terrain.graph.origin(visit.node()), step -> at(visit)));
        return sights;
    }

    /** A step beyond a branch that is still to be tested, or before a join, may be reached with other values. */
    private Packing.Sight at(Visit visit) {
        boolean isCertain = visit.branches() <= certain;
        int place = visits.indexOf(visit);
        return new Packing.Sight(
                isCertain ? homes(visit, place >= firstShared) : Map.of(),
                isCertain && place >= Math.max(0, firstShared) ? astray(visit) : terrain.storingSteps);
    }

    private boolean isDone(Task task) {
        return words.getOrDefault(task, word) < word;
    }

    /** Unless {@code visit} {@code isShared}, a value may be a constant, or equal to another, on this path alone. */
    private Map<Datum, Datum> homes(Visit visit, boolean isShared) {
        Map<Datum, Datum> found = new LinkedHashMap<>();
        homes.apply(visit.node()).forEach((name, home) -> {
            int place = Places.of(home);
            Quantity value = place == Places.NONE ? null : visit.values()[terrain.index(place)];
            if (value == null) {
                if (home instanceof Datum.Spill) {
                    found.put(name, home);
                }
            } else if (isShared || (value.constant() == null && isAlone(value, visit))) {
                if (contents.contains(value)) {
                    boolean stays = place < Places.FIXED && value.equals(contents.get(place));
                    found.put(name, stays ? home : Places.datum(contents.indexOf(value)));
                } else if (value.number() >= 0) {
                    found.put(name, new Datum.Constant(value.number()));
                }
            }
        });
        return found;
    }

    /** Whether just one register or variable holds {@code value}. */
    private static boolean isAlone(Quantity value, Visit visit) {
        return IntStream.range(0, visit.values().length)
                        .filter(index -> !Places.isIn(Places.HELD, index) && value.equals(visit.values()[index]))
                        .count()
                == 1;
    }

    private Set<Integer> astray(Visit visit) {
        Set<Integer> steps = new TreeSet<>();
        for (int index = 0; index < tasks.size(); index++) {
            Task task = tasks.get(index);
            if (task.kind == Task.Kind.STORE && !task.isSpill() && isDone(task) != (index < visit.tasks())) {
                steps.add(terrain.graph.origin(task.visit.node()));
            }
        }
        return steps;
    }
}
