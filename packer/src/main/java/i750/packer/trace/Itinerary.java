package i750.packer.trace;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.packer.flow.Places;
import i750.packer.flow.Steps;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import i750.packer.trace.Task.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows a path from a {@link Situation}, and turns its steps into tasks. Copies and the choice of latches vanish. */
public final class Itinerary {
    /** A value as a step reads it, with what may be assumed of it. */
    private record Read(Quantity value, boolean folds, boolean narrow) {
        Read(Quantity value) {
            this(value, false, false);
        }
    }

    private final Terrain terrain;
    private final Situation start;
    private final List<Task> tasks;
    private final List<Visit> visits = new ArrayList<>();
    private final List<Visit> unbegun = new ArrayList<>();
    private @Nullable Quantity[] values;
    private PathFacts facts = new PathFacts();
    /** Each is taken only once: after that, other paths may join whose value in its place was made otherwise. */
    private final Map<Quantity.Computation, Quantity> workedAhead = new HashMap<>();

    private int branches;
    private int slot;

    public Itinerary(Terrain terrain, Situation start) {
        this.terrain = terrain;
        this.start = start;
        start.workedAhead().forEach(value -> workedAhead.put(value.computation(), value));
        tasks = new ArrayList<>(start.pending());
        values = start.visit().values().clone();
        branches = start.visit().branches();
        visits.add(new Visit(start.visit().next(), start.visit().values(), tasks.size(), branches, true));
    }

    public Situation start() {
        return start;
    }

    public List<Task> tasks() {
        return tasks;
    }

    public List<Visit> visits() {
        return visits;
    }

    /** The end of the path so far. */
    public Visit here() {
        return visits.get(visits.size() - 1);
    }

    /** Goes through the next step. If that branches, {@code holds} says which way. */
    public void advance(boolean holds) {
        int node = here().node();
        Step step = terrain.graph.step(node);
        slot = 0;
        if (terrain.graph.begins(node)) {
            unbegun.add(here());
        }
        Quantity tested = Steps.tested(step) == Places.NONE ? null : tested(step);
        transfer(step);
        compute(step);
        Route.To next = step.route() instanceof Route.Goto jump ? jump.target() : null;
        if (step.route() instanceof Route.Branch branch) {
            next = holds ? branch.whenTrue() : branch.whenFalse();
            branch(step, Objects.requireNonNull(tested), holds, holds ? branch.whenFalse() : branch.whenTrue());
        }
        BitSet live = next == null ? terrain.liveness.after(node) : terrain.liveness.at(next);
        boolean joins = next instanceof Route.Inside inside
                && terrain.flow.isJoin(inside.index())
                && !(terrain.graph.route(inside.index()) instanceof Route.Indirect);
        facts = joins ? new PathFacts() : facts;
        visits.add(new Visit(next, terrain.only(live, values), tasks.size(), branches, joins));
    }

    /** {@code alu = x} before a test of its sign or zero is needless where {@code x} has only just set the flags. */
    private Quantity tested(Step step) {
        Quantity value = get(Steps.tested(step)).value();
        Condition condition = ((Route.Branch) step.route()).condition();
        boolean ofResult = condition == Condition.SIGN || condition == Condition.ZERO;
        return ofResult ? facts.earlierFlags.getOrDefault(value, value) : value;
    }

    private void branch(Step step, Quantity tested, boolean holds, Route.To other) {
        Task test = add(Kind.BRANCH, tested);
        test.condition = ((Route.Branch) step.route()).condition();
        test.place = Steps.tested(step);
        test.holds = holds;
        Visit side = new Visit(other, terrain.only(terrain.liveness.at(other), values), 0, ++branches, true);
        Task exit = add(
                Kind.EXIT, Arrays.stream(side.values()).filter(Objects::nonNull).toArray(Quantity[]::new));
        exit.side = side;
        exit.holds = holds;
    }

    private void transfer(Step step) {
        Map<Datum, Read> read = new HashMap<>();
        Map<Integer, Quantity> stepped = new HashMap<>();
        for (Datum source : Steps.sources(step)) {
            read.put(source, read(source, step, stepped));
        }
        for (Step.Move move : step.moves()) {
            Read value = Objects.requireNonNull(read.get(move.from()));
            boolean swaps = move.to().is(Operand.R0) && step.r0Shift() == R0Shift.SWAP;
            write(move.to(), swaps ? swap(value) : value, stepped);
        }
        stepped.forEach((pointer, value) -> {
            set(pointer, new Read(value));
            facts.pointed.remove(pointer);
        });
        Step.Shift shift = step.shift();
        if (shift != null) {
            Read data = Objects.requireNonNull(read.get(shift.data()));
            Read count = Objects.requireNonNull(read.get(shift.count()));
            set(
                    Places.SHIFT,
                    data.folds() && count.folds()
                            ? number(PathFacts.fold(
                                    shift.shifter(),
                                    data.value().number(),
                                    count.value().number()))
                            : count.folds() && count.value().number() == 0
                                    ? data
                                    : shift(shift.shifter(), data.value(), count.value()));
        }
    }

    private Read read(Datum source, Step step, Map<Integer, Quantity> stepped) {
        if (source.is(Operand.CC)) {
            Quantity flags = get(Places.FLAGS).value();
            Task status = add(
                    Kind.STATUS,
                    flags,
                    get(Places.of(step.counter())).value(),
                    get(Places.R0).value());
            status.place = Places.of(step.counter());
            facts.flags.put(result(status), flags);
            return new Read(result(status));
        }
        if (Places.of(source) != Places.NONE) {
            return get(Places.of(source));
        }
        if (!(source instanceof Datum.Fixed fixed)) {
            return new Read(terrain.constant(source), source instanceof Datum.Constant, PathFacts.isNarrow(source));
        }
        if (fixed.operand() == Operand.NULL) {
            return number(-1);
        }
        if (!fixed.operand().isDataWord()) {
            Task task = add(Kind.READ);
            task.operand = fixed.operand();
            return new Read(result(task));
        }
        // A word that is read and written through one pointer steps it once.
        boolean alsoWritten = step.moves().stream().anyMatch(move -> move.to().equals(source));
        Operand word = alsoWritten ? Places.dataWord(Steps.pointerOf(source), 0) : fixed.operand();
        return new Read(
                result(access(add(Kind.LOAD, get(Steps.pointerOf(source)).value()), word, stepped)));
    }

    private void write(Datum to, Read value, Map<Integer, Quantity> stepped) {
        int place = Places.of(to);
        if (Places.isIn(Places.POINTERS, place)) {
            point(place, value);
        } else if (place == Places.FLAGS) {
            Quantity saved = facts.flags.get(value.value());
            set(place, new Read(saved != null ? saved : result(add(Kind.SET_FLAGS, value.value()))));
        } else if (place != Places.NONE) {
            set(place, value);
            if (place < Places.ALU) {
                add(Kind.COPY, value.value()).place = place;
            }
        } else if (Steps.isDataWord(to)) {
            access(
                    add(Kind.STORE, get(Steps.pointerOf(to)).value(), value.value()),
                    ((Datum.Fixed) to).operand(),
                    stepped);
        } else if (!to.is(Operand.NULL)) {
            add(Kind.WRITE, value.value()).operand = ((Datum.Fixed) to).operand();
        }
    }

    private void point(int pointer, Read value) {
        if (value.narrow() || value.folds()) {
            set(pointer, value.narrow() ? value : number(value.value().number() & 511));
            facts.pointed.remove(pointer);
            add(Kind.COPY, get(pointer).value()).place = pointer;
        } else if (!value.value().equals(facts.pointed.put(pointer, value.value()))) {
            Task task = add(Kind.POINT, value.value());
            task.place = pointer;
            facts.add(result(task), value.value(), 0);
            set(pointer, new Read(result(task)));
        }
    }

    private Task access(Task task, Operand word, Map<Integer, Quantity> stepped) {
        task.operand = word;
        task.place = Places.pointerOf(word);
        task.isVolatile = !task.isSpill() && terrain.graph.block().volatiles().contains(Places.operand(task.place));
        task.address = facts.address(task.inputs.get(0));
        if (word.pointerStep() != 0) {
            Quantity after = Quantity.unknown();
            task.second = after;
            facts.add(after, task.inputs.get(0), word.pointerStep());
            stepped.put(task.place, after);
        }
        return task;
    }

    private Read swap(Read value) {
        int number = value.value().number();
        return value.folds() ? number(number << 8 | number >> 8) : new Read(result(add(Kind.SWAP, value.value())));
    }

    private Read shift(Operand shifter, Quantity data, Quantity count) {
        Quantity known = facts.shifts.get(List.of(shifter, data, count));
        if (known != null) {
            return new Read(known);
        }
        Task task = add(Kind.SHIFT, data, count);
        task.operand = shifter;
        if (count.number() > 0 && count.number() < 16 && shifter != Operand.SHIFT_RL) {
            task.result = data.shifted(shifter == Operand.SHIFT_L ? count.number() : -count.number());
            facts.shifts.put(List.of(shifter, data, count), task.result);
        }
        return new Read(result(task));
    }

    private void compute(Step step) {
        if (step.decrements()) {
            int counter = Places.of(step.counter());
            Task task = add(Kind.COMPUTE, get(counter).value());
            task.operation = AluOp.A_MINUS_1;
            task.place = counter;
            set(counter, new Read(result(task)));
        }
        if (Steps.stepsR0(step)) {
            Operand shifter = step.r0Shift() == R0Shift.LEFT ? Operand.SHIFT_L : Operand.SHIFT_R;
            set(Places.R0, shift(shifter, get(Places.R0).value(), terrain.number(1)));
        }
        AluOp operation = step.operation();
        if (operation == AluOp.ZERO) {
            set(Places.ALU, number(0));
        } else if (operation != AluOp.NONE) {
            operate(operation, Steps.setsFlags(step));
        }
    }

    private void operate(AluOp operation, boolean setsFlags) {
        List<Read> reads = new ArrayList<>(3);
        for (int place : new int[] {Places.A, Places.B, Places.FLAGS}) {
            if (place == Places.A
                    ? operation.readsA()
                    : place == Places.B ? operation.readsB() : operation.readsCarry()) {
                reads.add(get(place));
            }
        }
        Quantity.Computation computation = new Quantity.Computation(
                operation, reads.stream().map(Read::value).toList());
        if (workedAhead.containsKey(computation)
                && !(setsFlags && terrain.liveness.after(here().node()).get(Places.FLAGS))) {
            Quantity result = workedAhead.remove(computation);
            facts.computed(result, operation, computation.inputs());
            set(Places.ALU, new Read(result));
            return;
        }
        Task task = add(Kind.COMPUTE, computation.inputs().toArray(Quantity[]::new));
        task.operation = operation;
        if (setsFlags) {
            task.second = Quantity.unknown();
            facts.setFlags(task);
            set(Places.FLAGS, new Read(task.second));
        }
        if (!operation.writesResult()) {
            return;
        }
        Quantity first = task.inputs.get(0);
        Quantity last = task.inputs.get(reads.size() - 1);
        Integer folded =
                reads.stream().allMatch(Read::folds) ? PathFacts.fold(operation, first.number(), last.number()) : null;
        if (folded != null) {
            set(Places.ALU, number(folded));
        } else if (isCopy(operation)) {
            set(Places.ALU, reads.get(0));
        } else {
            task.result =
                    operation == AluOp.A_PLUS_B && first.equals(last) ? first.shifted(1) : Quantity.of(computation);
            facts.computed(result(task), operation, task.inputs);
            set(Places.ALU, new Read(result(task)));
        }
    }

    /** Whether the operation's result is its input. */
    public static boolean isCopy(AluOp operation) {
        return operation == AluOp.A
                || operation == AluOp.B
                || operation == AluOp.A_KEEP_FLAGS
                || operation == AluOp.B_KEEP_FLAGS;
    }

    private Read number(int value) {
        return new Read(terrain.number(value), true, (value & 0xFFFF) < 512);
    }

    private static Quantity result(Task task) {
        if (task.result == null) {
            task.result = Quantity.unknown();
        }
        return task.result;
    }

    private Read get(int place) {
        Quantity value = values[terrain.index(place)];
        return new Read(
                Objects.requireNonNull(value, "a place that is read is live"),
                facts.folding.contains(place),
                Places.isIn(Places.POINTERS, place) || facts.narrow.contains(place));
    }

    private void set(int place, Read value) {
        values[terrain.index(place)] = value.value();
        facts.folding.remove(place);
        facts.narrow.remove(place);
        if (value.folds()) {
            facts.folding.add(place);
        }
        if (value.narrow()) {
            facts.narrow.add(place);
        }
    }

    private Task add(Kind kind, Quantity... inputs) {
        Task task = new Task(kind, here(), List.of(inputs));
        task.slot = slot++;
        task.begins = List.copyOf(unbegun);
        unbegun.clear();
        tasks.add(task);
        return task;
    }
}
