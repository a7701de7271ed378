package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.packer.flow.Places;
import i750.packer.search.Agenda.Job;
import i750.packer.trace.Itinerary;
import i750.packer.trace.Quantity;
import i750.packer.trace.Situation;
import i750.packer.trace.Task;
import i750.packer.trace.Task.Kind;
import i750.packer.trace.Terrain;
import i750.packer.trace.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link Agenda} as the tables that the search looks things up in. Jobs and values are numbers; a bus is 0 for A and 1 for B. */
public final class Puzzle {
    /** The sets in {@link #kinds}. */
    static final int ALU_ONLY = 0;

    static final int SETS_FLAGS = 1;
    static final int BRANCHES = 2;
    static final int READS = 3;
    static final int USES_R0 = 4;
    static final int USES_COUNTER = 5;
    static final int USES_POINTER = 6;
    static final int SHIFTS = 7;

    /** It may be done with no bus: a decrement or a shift of {@code r0}. A branch and its exit count too. */
    static final int FREE = 8;

    static final int BOTH_LATCHES = 9;

    final Agenda agenda;
    final Manner manner;
    final Format format;
    final Job[] jobs;
    final int size;
    final JobOrder order;

    /** For each bus, the places that it can read, and those that it can and may write. */
    final int[] readable = new int[2];

    final int[] writable = new int[2];
    final AluUse[][] aluUses;
    final TaskSets kinds;

    // For each value, the jobs that use it: at all, in a latch, from r0 with no shift, from a counter, as an address,
    // on a bus.
    final TaskSets users;
    final TaskSets[] latchUsers = new TaskSets[2];
    final TaskSets r0Users;
    final TaskSets counterUsers;
    final TaskSets pointerUsers;
    final TaskSets busUsers;

    /** For each value, the shifts that {@code r0} would be on its way through if it held it. */
    final TaskSets chainUsers;

    /** For each value, the jobs that a counter could do to it. */
    final TaskSets decrements;

    /** For each value, the places that must hold it at the end. */
    final int[] goals;

    /** For each value, whether the end needs it at all. */
    final boolean[] lasts;

    /** For each value, the buses that carry it as a constant, a bit for each. */
    final int[] literal;

    final int[] producer;

    /** For each value, where it had best be kept, or {@link Places#NONE}. */
    final int[] aim;

    int goalPlaces;
    int aimedPlaces;

    /** The job that writes {@code pc}, if any. */
    int jump = NONE;

    private Puzzle(Agenda agenda, Manner manner) {
        this.agenda = agenda;
        this.manner = manner;
        format = agenda.terrain.format;
        jobs = agenda.jobs.toArray(Job[]::new);
        size = jobs.length;
        int values = agenda.values.size();
        kinds = new TaskSets(BOTH_LATCHES + 1, size);
        users = new TaskSets(values, size);
        Arrays.setAll(latchUsers, bus -> new TaskSets(values, size));
        r0Users = new TaskSets(values, size);
        counterUsers = new TaskSets(values, size);
        pointerUsers = new TaskSets(values, size);
        busUsers = new TaskSets(values, size);
        chainUsers = new TaskSets(values, size);
        decrements = new TaskSets(values, size);
        goals = new int[values];
        lasts = new boolean[values];
        literal = new int[values];
        producer = new int[values];
        aim = new int[values];
        aluUses = new AluUse[size][];
        findBuses();
        findValues();
        for (int job = 0; job < size; job++) {
            index(job);
        }
        findAims();
        order = new JobOrder(this);
    }

    /** From the start of {@code path} to {@code goal}, whose visit is one of the path's. Null if that is plainly impossible. */
    public static @Nullable Puzzle of(Terrain terrain, Itinerary path, Situation goal, Manner manner) {
        Agenda agenda = Agenda.of(terrain, path, goal, false, manner.reuse());
        return agenda == null ? null : new Puzzle(agenda, manner);
    }

    /** The whole of {@code path}, leaving its values anywhere. */
    public static @Nullable Puzzle open(Terrain terrain, Itinerary path, Manner manner) {
        Situation end = new Situation(path.here(), List.of(), new Quantity[Places.FIXED]);
        Agenda agenda = Agenda.of(terrain, path, end, true, manner.reuse());
        return agenda == null ? null : new Puzzle(agenda, manner);
    }

    /** How many jobs it has. */
    public int size() {
        return size;
    }

    private void findBuses() {
        for (DataBus bus : DataBus.values()) {
            int side = bus == DataBus.A ? 0 : 1;
            for (int place = 0; place < Places.FIXED; place++) {
                Operand operand = Places.operand(place);
                readable[side] |= operand != Operand.NULL && bus.source.has(format, operand) ? 1 << place : 0;
                writable[side] |= operand != Operand.NULL && bus.destination.has(format, operand) ? 1 << place : 0;
            }
            writable[side] &= agenda.terrain.usable;
        }
    }

    private void findValues() {
        Arrays.fill(producer, NONE);
        for (int value = 0; value < literal.length; value++) {
            Quantity quantity = agenda.values.get(value);
            boolean carried = quantity.constant() != null && !Recipes.isWide(quantity, format);
            literal[value] = !carried ? 0 : Recipes.isOnB(quantity) ? 3 : 1;
        }
        for (int place = 0; place < Places.FIXED; place++) {
            if (agenda.goal[place] != NONE) {
                goals[agenda.goal[place]] |= 1 << place;
                lasts[agenda.goal[place]] = true;
                goalPlaces |= 1 << place;
            }
        }
        agenda.kept.forEach(value -> lasts[value] = true);
    }

    private void index(int number) {
        Job job = jobs[number];
        int[] inputs = job.inputs();
        for (int input : inputs) {
            users.add(input, number);
        }
        for (int output : new int[] {job.result(), job.second()}) {
            if (output != NONE) {
                producer[output] = number;
            }
        }
        int[] chain = agenda.chains.get(number);
        for (int value : chain) {
            chainUsers.add(value, number);
            kinds.add(USES_R0, number);
            kinds.add(FREE, number);
        }
        aluUses[number] = aluUses(number, job).toArray(AluUse[]::new);
        switch (job.kind()) {
            case COMPUTE -> indexComputation(number, job, chain.length > 0);
            case SHIFT -> {
                kinds.add(SHIFTS, number);
                busUsers.add(inputs[0], number);
                busUsers.add(inputs[1], number);
            }
            case STATUS -> {
                kinds.add(READS, number);
                need(number, USES_COUNTER, counterUsers, inputs[1]);
                need(number, USES_R0, r0Users, inputs[2]);
            }
            case READ -> kinds.add(READS, number);
            case LOAD -> {
                kinds.add(READS, number);
                need(number, USES_POINTER, pointerUsers, inputs[0]);
            }
            case STORE -> {
                need(number, USES_POINTER, pointerUsers, inputs[0]);
                busUsers.add(inputs[1], number);
            }
            case BRANCH -> {
                kinds.add(BRANCHES, number);
                kinds.add(FREE, number);
                Condition condition = job.task().condition();
                if (!condition.isFlag()) {
                    boolean counts = condition == Condition.COUNTER_ZERO;
                    need(number, counts ? USES_COUNTER : USES_R0, counts ? counterUsers : r0Users, inputs[0]);
                }
            }
            case EXIT -> kinds.add(FREE, number);
            default -> {
                busUsers.add(inputs[0], number);
                jump = job.task().isJump() ? number : jump;
                if (job.kind() != Kind.WRITE) {
                    kinds.add(
                            job.kind() == Kind.SWAP ? USES_R0 : job.kind() == Kind.POINT ? USES_POINTER : SETS_FLAGS,
                            number);
                }
            }
        }
    }

    private void need(int job, int kind, TaskSets sets, int value) {
        kinds.add(kind, job);
        sets.add(value, job);
    }

    private void indexComputation(int number, Job job, boolean chains) {
        boolean decrement = (job.operation() == AluOp.A_MINUS_1 || job.operation() == AluOp.B_MINUS_1)
                && job.second() == NONE
                && job.result() != NONE;
        if (decrement) {
            decrements.add(job.inputs()[0], number);
            kinds.add(FREE, number);
        }
        if (job.task().place() != Places.NONE) {
            need(number, USES_COUNTER, counterUsers, job.inputs()[0]);
            return;
        }
        if (!chains) {
            kinds.add(ALU_ONLY, number);
        }
        for (AluUse use : aluUses[number]) {
            if (use.a() != NONE) {
                latchUsers[0].add(use.a(), number);
            }
            if (use.b() != NONE) {
                latchUsers[1].add(use.b(), number);
            }
            if (use.a() != NONE && use.b() != NONE) {
                kinds.add(BOTH_LATCHES, number);
            }
            if (use.setsFlags()) {
                kinds.add(SETS_FLAGS, number);
            }
        }
    }

    private List<AluUse> aluUses(int number, Job job) {
        int[] inputs = job.inputs();
        boolean doubles = job.kind() == Kind.SHIFT
                && job.task().operand() == Operand.SHIFT_L
                && agenda.values.get(inputs[1]).number() == 1;
        if (doubles) {
            return List.of(new AluUse(
                    number, AluOp.A_PLUS_B, inputs[0], inputs[0], NONE, job.result(), NONE, format == Format.PB));
        }
        AluOp operation = job.operation();
        if (job.kind() != Kind.COMPUTE) {
            return List.of();
        }
        int a = operation.readsA() ? inputs[0] : NONE;
        int b = operation.readsB() ? inputs[operation.readsA() ? 1 : 0] : NONE;
        int carry = operation.readsCarry() ? inputs[2] : NONE;
        int result = Itinerary.isCopy(operation) ? inputs[0] : job.result();
        boolean sets = operation.flags() != AluOp.Flags.KEPT && (format == Format.PB || job.second() != NONE);
        List<AluUse> uses =
                new ArrayList<>(List.of(new AluUse(number, operation, a, b, carry, result, job.second(), sets)));
        AluOp mirrored = operation.mirrored();
        if (mirrored != null && mirrored.existsIn(format) && (a != b || mirrored != operation)) {
            uses.add(new AluUse(number, mirrored, b, a, carry, result, job.second(), sets));
            uses.stream().filter(use -> isOnlyOnA(use.b())).limit(1).toList().forEach(uses::remove);
        }
        return uses;
    }

    /** Whether it is a constant that the B bus does not carry, and that no register starts with. */
    boolean isOnlyOnA(int value) {
        return value != NONE
                && literal[value] == 1
                && Arrays.stream(agenda.start).noneMatch(held -> held == value);
    }

    /** A value aims at its goal, else at where the steps have it at an exit, else at where they first put it. */
    private void findAims() {
        Arrays.fill(aim, Places.NONE);
        List<Task> tasks = agenda.path.tasks();
        for (int i = agenda.end.visit().tasks() - 1; i >= 0; i--) {
            if (tasks.get(i).kind == Kind.COPY) {
                aimAt(agenda.known(tasks.get(i).inputs.get(0)), tasks.get(i).place());
            }
        }
        for (int job = size - 1; job >= 0; job--) {
            Visit side = jobs[job].task().side();
            for (int place = 0; side != null && place < Places.CNT; place++) {
                aimAt(agenda.known(side.values()[place]), place);
            }
        }
        for (int place = Places.ALU - 1; place >= 0; place--) {
            aimAt(agenda.goal[place], place);
        }
        for (int number = size - 1; number >= 0; number--) {
            Job job = jobs[number];
            int next = job.task().usesDataRam() ? job.second() : job.result();
            int place = job.task().place();
            if (job.kind() == Kind.POINT) {
                aimWithin(next, Places.POINTERS, place, NONE);
            } else if (Places.isIn(Places.POINTERS | Places.COUNTERS, place) && job.kind() != Kind.STATUS) {
                aimWithin(job.inputs()[0], place >= Places.DRAM1 ? Places.POINTERS : Places.COUNTERS, place, next);
            }
        }
    }

    /** A pointer or a count stays where it is as it steps, so it starts where {@code next} is to end. */
    private void aimWithin(int value, int places, int named, int next) {
        if (value != NONE && (goals[value] & places) == 0) {
            boolean follows = next != NONE && Places.isIn(places, aim[next]);
            if (follows || !Places.isIn(places, aim[value])) {
                aimAt(value, follows ? aim[next] : named);
            }
        }
    }

    private void aimAt(int value, int place) {
        if (value != NONE && place < Places.FIXED) {
            aim[value] = place;
            aimedPlaces |= 1 << place;
        }
    }
}
