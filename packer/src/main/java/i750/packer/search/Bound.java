package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.DataBus;
import i750.packer.model.LoopFacts.Limit;
import i750.packer.search.Agenda.Job;
import i750.packer.trace.Task.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The fewest cycles that a pass of a loop could take by one path, and why.
 *
 * @param chain for {@link Limit#CHAIN}, the nodes on it
 */
public record Bound(double cycles, Limit limit, List<Integer> chain) {
    /** For the puzzles that a bound is taken from: nothing holds a task back but what it needs. */
    public static final Manner UNHINDERED = new Manner(0, Integer.MAX_VALUE - 1, Long.SIZE, Integer.MAX_VALUE, 0);

    /** From open puzzles of two passes and of four. What the two more passes add is free of the start and the end. */
    public static Bound of(Puzzle two, Puzzle four) {
        int[] few = needs(two);
        int[] many = needs(four);
        List<Limit> limits =
                List.of(Limit.ALU, Limit.BOTH_BUSES, Limit.A_BUS, Limit.B_BUS, Limit.BRANCHES, Limit.CHAIN);
        Bound bound = new Bound(1, Limit.BRANCHES, List.of());
        for (int i = 0; i < limits.size(); i++) {
            double cycles = (many[i] - few[i]) / (limits.get(i) == Limit.BOTH_BUSES ? 4.0 : 2.0);
            if (cycles > bound.cycles || (cycles == bound.cycles && i == 0)) {
                bound = new Bound(cycles, limits.get(i), limits.get(i) == Limit.CHAIN ? chain(four) : List.of());
            }
        }
        return bound;
    }

    private static int[] needs(Puzzle puzzle) {
        int[] destinations = new int[puzzle.goals.length];
        boolean[] carried = new boolean[puzzle.goals.length];
        int[] only = new int[2];
        int transfers = 0;
        int branches = 0;
        for (int number = 0; number < puzzle.size; number++) {
            Job job = puzzle.jobs[number];
            int[] inputs = job.inputs();
            boolean needsNoBus = puzzle.agenda.chains.get(number).length > 0
                    || (inputs.length == 1 && puzzle.decrements.last(inputs[0]) >= number);
            switch (job.kind()) {
                case COMPUTE -> {
                    for (int i = 0; i < Math.min(inputs.length, 2) && !needsNoBus; i++) {
                        carried[inputs[i]] |= puzzle.producer[inputs[i]] != NONE;
                    }
                }
                case SHIFT -> {
                    transfers += needsNoBus ? 0 : 1;
                    only[0] += needsNoBus ? 0 : 1;
                    carried[inputs[0]] |= !needsNoBus;
                }
                case READ, LOAD, STATUS -> {
                    transfers += job.result() == NONE ? 1 : 0;
                    if (job.result() != NONE) {
                        carried[job.result()] = true;
                    }
                }
                case BRANCH -> branches++;
                case WRITE, STORE, POINT, SWAP, SET_FLAGS -> destinations[inputs[inputs.length - 1]]++;
                default -> {}
            }
            countOneBus(puzzle, job, only);
        }
        for (int value = 0; value < carried.length; value++) {
            transfers += Math.max(destinations[value], carried[value] ? 1 : 0);
        }
        SearchState first = new SearchState();
        new Appraisal(puzzle).start(first);
        int height = puzzle.size == 0 ? 0 : puzzle.order.height[tallest(puzzle)];
        return new int[] {first.aluJobs, transfers, only[0], only[1], branches, height};
    }

    /** Counts the writes that only one bus can do, and the reads whose transfer no such write can share. */
    private static void countOneBus(Puzzle puzzle, Job job, int[] only) {
        for (DataBus bus : DataBus.values()) {
            boolean alone = switch (job.kind()) {
                case POINT -> bus == DataBus.A;
                case WRITE ->
                    !bus.other().destination.has(puzzle.format, job.task().operand());
                case READ ->
                    !bus.other().source.has(puzzle.format, job.task().operand())
                            && (job.result() == NONE || !feedsAWriteOn(bus, puzzle, job.result()));
                default -> false;
            };
            only[bus == DataBus.A ? 0 : 1] += alone ? 1 : 0;
        }
    }

    private static boolean feedsAWriteOn(DataBus bus, Puzzle puzzle, int value) {
        int last = puzzle.busUsers.last(value);
        return last >= 0
                && (puzzle.jobs[last].kind() != Kind.WRITE
                        || !bus.other()
                                .destination
                                .has(puzzle.format, puzzle.jobs[last].task().operand()));
    }

    private static int tallest(Puzzle puzzle) {
        int tallest = 0;
        for (int job = 0; job < puzzle.size; job++) {
            tallest = puzzle.order.height[job] > puzzle.order.height[tallest] ? job : tallest;
        }
        return tallest;
    }

    /** The part of the longest way through the passes that repeats. */
    private static List<Integer> chain(Puzzle puzzle) {
        List<Integer> nodes = new ArrayList<>();
        for (int job = tallest(puzzle); job != NONE; job = puzzle.order.critical[job]) {
            nodes.add(puzzle.jobs[job].task().visit.node());
        }
        Set<Integer> repeating = new LinkedHashSet<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.lastIndexOf(nodes.get(i)) > i + 1
                    || nodes.stream().distinct().count() == 1) {
                repeating.add(nodes.get(i));
            }
        }
        return List.copyOf(repeating);
    }
}
