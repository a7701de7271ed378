package i750.packer.search;

import i750.isa.AluOp;
import i750.isa.Operand;
import i750.packer.flow.Places;
import i750.packer.trace.Itinerary;
import i750.packer.trace.Ordering;
import i750.packer.trace.Quantity;
import i750.packer.trace.Situation;
import i750.packer.trace.Task;
import i750.packer.trace.Task.Kind;
import i750.packer.trace.Terrain;
import i750.packer.trace.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that must be done to get from a path's start to a goal, with their values numbered. Dead tasks are left out, and
 * those that make wide constants are put in.
 */
final class Agenda {
    static final int NONE = -1;

    /** The longest shift that {@code r0} is tried for, a place a word. */
    private static final int LONGEST_CHAIN = 6;

    /**
     * A task with its values' numbers.
     *
     * @param position where it is among the path's tasks or, if it is not one of them, where the task that needs it is
     * @param operation may differ from the task's, if that saves a constant
     * @param result {@link #NONE} if nothing uses it, as may {@code second} be
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
    record Job(Task task, int position, AluOp operation, int[] inputs, int result, int second) {
        Kind kind() {
            return task.kind;
        }
    }

    final List<Job> jobs = new ArrayList<>();
    final List<Quantity> values = new ArrayList<>();
    final int[] start = new int[Places.FIXED];
    final int[] goal = new int[Places.FIXED];

    /** The values that must be somewhere at the end, if the goal does not say where. */
    final List<Integer> kept = new ArrayList<>();

    /** For each job, what {@code r0} would hold on the way to its result, from the input on; empty if it cannot do it. */
    final List<int[]> chains = new ArrayList<>();

    /** The path's tasks that are left to the words at the goal. */
    final Set<Task> deferred;

    final Terrain terrain;
    final Itinerary path;
    final Situation end;

    private final int reuse;
    private final Set<Quantity> needed = new HashSet<>();
    private final Map<Quantity, Integer> numbers = new HashMap<>();
    private final Map<Quantity, Integer> lastUses = new HashMap<>();
    private final Map<Quantity, Integer> shifts = new HashMap<>();
    private boolean possible = true;

    private Agenda(Terrain terrain, Itinerary path, Situation end, int reuse) {
        this.terrain = terrain;
        this.path = path;
        this.end = end;
        this.reuse = reuse;
        deferred = new HashSet<>(end.pending());
    }

    /** Null if a task cannot wait for the goal as it is asked to. With {@code open}, values may end up anywhere. */
    static @Nullable Agenda of(Terrain terrain, Itinerary path, Situation end, boolean open, int reuse) {
        Agenda agenda = new Agenda(terrain, path, end, reuse);
        agenda.build(open);
        return agenda.possible && agenda.canDefer() ? agenda : null;
    }

    /** The number of a value, if it has one. */
    int known(@Nullable Quantity value) {
        return value == null ? NONE : numbers.getOrDefault(value, NONE);
    }

    private void build(boolean open) {
        List<Quantity> wanted = Arrays.stream(open ? end.visit().values() : end.contents())
                .filter(value -> value != null && !(open && value.constant() != null))
                .toList();
        wanted.forEach(value -> needed.add(value.isOnTheWay() ? value.root() : value));
        List<Task> tasks = path.tasks().subList(0, end.visit().tasks());
        Map<Task, List<Quantity>> live = new HashMap<>();
        for (int i = tasks.size() - 1; i >= 0; i--) {
            Task task = tasks.get(i);
            if (!deferred.contains(task)
                    && (task.hasEffect() || needed.contains(task.result()) || needed.contains(task.second()))) {
                List<Quantity> inputs = task.kind == Kind.EXIT ? keptFor(task, tasks.subList(0, i)) : task.inputs;
                live.put(task, inputs);
                needed.addAll(inputs);
            }
        }
        for (int place = 0; place < Places.FIXED; place++) {
            Quantity value = path.start().contents()[place];
            start[place] = value == null ? NONE : numbers.computeIfAbsent(value, this::define);
        }
        Quantity inR0 = path.start().contents()[Places.R0];
        if (inR0 != null) {
            noteShift(inR0, start[Places.R0]);
        }
        for (int i = 0; i < tasks.size(); i++) {
            List<Quantity> inputs = live.get(tasks.get(i));
            if (inputs != null) {
                add(tasks.get(i), i, inputs);
            }
        }
        Arrays.fill(goal, NONE);
        for (int place = 0; place < Places.FIXED && !open; place++) {
            Quantity value = end.contents()[place];
            goal[place] = value == null ? NONE : goalNumber(value, tasks.size());
        }
        if (open) {
            wanted.forEach(value -> kept.add(use(value, end.visit(), tasks.size())));
        }
        jobs.forEach(job -> chains.add(chain(job)));
    }

    /** The other way does the deferred tasks itself, so it needs their inputs and not their results. It makes its own constants. */
    private List<Quantity> keptFor(Task exit, List<Task> before) {
        List<Quantity> inputs = new ArrayList<>(exit.inputs);
        List<Task> waiting = deferred.isEmpty()
                ? List.of()
                : before.stream().filter(deferred::contains).toList();
        waiting.forEach(task -> inputs.addAll(task.inputs));
        waiting.forEach(task -> inputs.removeAll(Arrays.asList(task.result(), task.second())));
        inputs.removeIf(value -> value.constant() != null);
        return inputs;
    }

    private int define(Quantity value) {
        values.add(value);
        return values.size() - 1;
    }

    private void add(Task task, int position, List<Quantity> inputs) {
        AluOp operation = task.operation();
        List<Quantity> used = inputs;
        if (task.kind == Kind.COMPUTE && !needed.contains(task.second()) && inputs.size() == 2 && task.isOfAStep()) {
            Identities.Operation cheaper = Identities.cheapest(operation, inputs, terrain, numbers::containsKey);
            operation = cheaper.operation();
            used = cheaper.inputs();
        }
        int[] read = new int[used.size()];
        for (int i = 0; i < read.length; i++) {
            read[i] = i == 0 && isUnderWay(task)
                    ? numbers.computeIfAbsent(used.get(0), this::define)
                    : use(used.get(i), task.visit, position);
        }
        int result = output(task.result(), task);
        jobs.add(new Job(task, position, operation, read, result, output(task.second(), task)));
        if (result != NONE) {
            noteShift(values.get(result), result);
        }
    }

    /** Whether {@code r0} starts part of the way through this shift, whose input may be gone. */
    private boolean isUnderWay(Task task) {
        Quantity inR0 = path.start().contents()[Places.R0];
        Quantity result = task.result();
        return inR0 != null
                && result != null
                && result.root() != null
                && result.root().equals(inR0.root());
    }

    private int output(@Nullable Quantity value, Task task) {
        if (value == null || (task.isOfAStep() && !needed.contains(value))) {
            return NONE;
        }
        int number = define(value);
        numbers.put(value, number);
        return number;
    }

    private void noteShift(Quantity value, int number) {
        Quantity root = value.root();
        if (root != null) {
            shifts.putIfAbsent(root.onTheWay(value.shift()), number);
        }
    }

    private int use(Quantity value, Visit visit, int position) {
        boolean wide = Recipes.isWide(value, terrain.format);
        Integer last = lastUses.get(value);
        if (wide && (!numbers.containsKey(value) || (last != null && jobs.size() - last > reuse))) {
            Task recipe = Recipes.of(value, terrain, visit);
            add(recipe, position, recipe.inputs);
            last = 0;
        }
        if (last != null) {
            lastUses.put(value, jobs.size());
        }
        possible &= value.constant() != null || numbers.containsKey(value);
        return numbers.computeIfAbsent(value, this::define);
    }

    private int goalNumber(Quantity value, int position) {
        Quantity root = value.root();
        if (root == null || !value.isOnTheWay() || numbers.containsKey(value)) {
            return use(value, end.visit(), position);
        }
        if (!shifts.containsKey(value)) {
            Operand shifter = value.shift() > 0 ? Operand.SHIFT_L : Operand.SHIFT_R;
            List<Quantity> inputs = List.of(root, terrain.number(Math.abs(value.shift())));
            add(Task.making(value, Kind.SHIFT, AluOp.NONE, shifter, inputs, end.visit()), position, inputs);
        }
        return shifts.getOrDefault(value, NONE);
    }

    private int[] chain(Job job) {
        Quantity result = job.result() == NONE ? null : values.get(job.result());
        Quantity root = result == null ? null : result.root();
        if (result == null
                || root == null
                || job.second() != NONE
                || Math.abs(result.shift()) > LONGEST_CHAIN
                || !Places.isIn(terrain.usable, Places.R0)) {
            return new int[0];
        }
        int[] chain = new int[Math.abs(result.shift())];
        chain[0] = job.inputs()[0];
        for (int places = 1; places < chain.length; places++) {
            chain[places] =
                    shifts.computeIfAbsent(root.onTheWay(places * Integer.signum(result.shift())), this::define);
        }
        return chain;
    }

    /** No job may be one that has to follow a deferred task. */
    private boolean canDefer() {
        List<Task> tasks = path.tasks();
        for (Task waiting : end.pending()) {
            int position = tasks.indexOf(waiting);
            for (Job job : jobs) {
                Task task = job.task();
                if (job.position() > position
                        && ((waiting.kind == Kind.BRANCH && task.hasEffect())
                                || (Ordering.isAccess(waiting)
                                        && Ordering.isAccess(task)
                                        && terrain.ordering.keepsOrder(waiting, task)))) {
                    return false;
                }
            }
        }
        return true;
    }
}
