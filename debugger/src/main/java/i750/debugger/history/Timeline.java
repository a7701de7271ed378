package i750.debugger.history;

import i750.host.script.ScriptStatement;
import i750.simulator.state.Checkpoint;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves a {@link Debuggee} through time, either way. The board is deterministic, so any earlier moment is reached by
 * restoring a checkpoint and running on from it, on whichever engine the board has.
 */
public final class Timeline {
    /** The most cycles in one move, so that a request to pause is soon seen. */
    private static final long SLICE = 1 << 17;

    /** Checkpoints are this far apart in running time, which bounds the replay that a step back needs. */
    private static final long SHORTEST_GAP_NANOS = 12_000_000;

    private static final long LONGEST_GAP_NANOS = 25_000_000;

    /** Within those bounds, the running between two checkpoints lasts this many times as long as taking one. */
    private static final int RUNNING_PER_CHECKPOINT = 20;

    /** A replay longer than this leaves a checkpoint just short of where it was going. */
    private static final long WORTH_KEEPING_NANOS = 1_000_000;

    /** A step back goes at full speed to this many cycles before its end, and from there a step at a time. */
    private static final long STEPPED_CYCLES = 64;

    private final Debuggee debuggee;
    private final History history;

    /** The latest moment that has been run. Before it, running is replay. */
    private Moment frontier;

    /** Where to come back to, during a {@link #visit}. */
    private @Nullable Moment home;

    private @Nullable Checkpoint base;
    private Map.@Nullable Entry<Moment, History.Pin> nextPin;
    private boolean needsPin;
    private long work;
    private long gap = SHORTEST_GAP_NANOS;

    /** History starts at the debuggee's present, and takes at most {@code cap} bytes. */
    public Timeline(Debuggee debuggee, long cap) {
        this.debuggee = debuggee;
        this.history = new History(cap);
        this.frontier = debuggee.now();
        keep(History.Pin.INPUT);
    }

    public Moment now() {
        return debuggee.now();
    }

    /** The earliest moment that can be reached. */
    public Moment first() {
        return history.first();
    }

    public Moment frontier() {
        return frontier;
    }

    public long bytes() {
        return history.bytes();
    }

    /** One {@link #act}, completed. */
    public void move(long untilCycle) {
        act(untilCycle, false);
        complete();
    }

    /** One instruction, idle cycle or statement. */
    public void step() {
        move(now().cycle() + 1);
    }

    /**
     * The first half of a move: the debuggee does its next thing, and stops by {@code untilCycle}. With
     * {@code atEvents} it also stops after each chip's event, {@code int} and report, and when the processor yields.
     */
    public void act(long untilCycle, boolean atEvents) {
        Moment from = now();
        boolean past = from.isBefore(frontier);
        long until = Math.min(untilCycle, from.cycle() + SLICE);
        nextPin = past ? history.pinAfter(from) : null;
        if (past) {
            until = Math.min(until, bound(nextPin == null ? frontier : nextPin.getKey()));
        }
        boolean readsFile = from.phase() == Moment.Phase.BEFORE
                && debuggee.statement().map(Timeline::namesFile).orElse(true);
        long start = System.nanoTime();
        debuggee.advance(until, atEvents, past || home != null);
        work += System.nanoTime() - start;
        needsPin = !past && (readsFile || now().phase() == Moment.Phase.FAILED);
    }

    /** The second half: history is kept or followed. It tells whether the state has become a debugger's edit. */
    public boolean complete() {
        Moment now = now();
        Map.Entry<Moment, History.Pin> pin = nextPin;
        if (pin != null && !now.isBefore(pin.getKey())) {
            restore(pin.getKey());
            return pin.getValue() == History.Pin.EDIT;
        }
        if (home == null && frontier.isBefore(now)) {
            frontier = now;
        }
        if (!frontier.isBefore(now) && (needsPin || work > gap)) {
            keep(needsPin ? History.Pin.INPUT : null);
        }
        return false;
    }

    /** The cycle by which a move must stop so as not to pass {@code target}. */
    public long bound(Moment target) {
        return now().sameStatement(target) ? target.cycle() : Long.MAX_VALUE;
    }

    /** Goes to a moment between the first and the frontier. */
    public void seek(Moment target) {
        seek(target, () -> false);
    }

    /** The same, unless {@code cancelled} says to stop short. */
    public void seek(Moment target, BooleanSupplier cancelled) {
        Moment nearest = history.floor(target).getKey();
        if (target.isBefore(now()) || now().isBefore(nearest)) {
            restore(nearest);
        }
        while (now().isBefore(target) && !cancelled.getAsBoolean()) {
            move(bound(target));
        }
    }

    /**
     * Goes to a moment before {@code end} that is about {@code cycles} earlier, or to the first in history. It stops
     * short at the start of {@code end}'s case.
     */
    public void rewind(Moment end, long cycles) {
        long wanted = cycleBefore(end, cycles);
        Moment from = history.lower(end);
        while (from.cycle() > wanted && from.test() == end.test() && first().isBefore(from)) {
            from = history.lower(from);
        }
        replay(from, wanted, end, () -> false);
    }

    /** As {@link #rewind}, but no further than the last checkpoint before {@code end}, and it can be cancelled. */
    public void rewindNearby(Moment end, long cycles, BooleanSupplier cancelled) {
        replay(history.lower(end), cycleBefore(end, cycles), end, cancelled);
    }

    /** A word can take two cycles, so a move that is to end before {@code end} must aim at least that far short. */
    private static long cycleBefore(Moment end, long cycles) {
        return end.cycle() - Math.max(cycles, 2);
    }

    /** Runs from the checkpoint at {@code from} to the cycle {@code wanted}, and ends before {@code end}. */
    private void replay(Moment from, long wanted, Moment end, BooleanSupplier cancelled) {
        restore(from);
        long start = System.nanoTime();
        while (from.test() == end.test() && now().cycle() < wanted && !cancelled.getAsBoolean()) {
            move(wanted);
        }
        if (!now().isBefore(end)) {
            // One statement took all that time.
            restore(from);
        } else if (System.nanoTime() - start > WORTH_KEEPING_NANOS) {
            keep(null);
        }
    }

    /** Goes to the moment one step before {@code end}, or to the first in history. */
    public void stepBackFrom(Moment end) {
        rewindNearby(end, STEPPED_CYCLES, () -> false);
        Moment previous = now();
        while (now().isBefore(end)) {
            previous = now();
            step();
        }
        seek(previous);
    }

    /** Goes to the nearest known moment of this case before {@code cycle}, or else to the case's earliest. */
    public void approach(long cycle) {
        Moment now = now();
        Moment from = history.floor(new Moment(now.test(), Integer.MAX_VALUE, 0, Moment.Phase.BEFORE))
                .getKey();
        while (from.cycle() >= cycle
                && first().isBefore(from)
                && history.lower(from).test() == from.test()) {
            from = history.lower(from);
        }
        if (now.cycle() >= cycle || now.isBefore(from)) {
            restore(from);
        }
    }

    /** Lets {@code look} move through time with no output, and then puts everything back as it is now. */
    public <T> T visit(Supplier<T> look) {
        Moment outer = home;
        Checkpoint present = present();
        long done = work;
        home = outer != null ? outer : now();
        try {
            return look.get();
        } finally {
            load(present);
            work = done;
            home = outer;
        }
    }

    /** Makes a change that no replay would make, and so drops the future. If it fails, nothing has changed. */
    public void edit(Runnable change) {
        Moment from = now();
        change(change, from.isBefore(frontier));
        history.dropFrom(from.isBefore(now()) ? from : now());
        frontier = now();
        keep(History.Pin.EDIT);
    }

    /** Replaces the whole state, and starts history afresh from there. If it fails, nothing has changed. */
    void startFrom(Runnable change) {
        change(change, true);
        history.dropFrom(first());
        frontier = now();
        keep(History.Pin.INPUT);
    }

    Checkpoint present() {
        return Checkpoint.of(debuggee, base);
    }

    private void change(Runnable change, boolean inPast) {
        Checkpoint before = present();
        try {
            debuggee.run().setReplaying(false);
            change.run();
            debuggee.edited();
        } catch (RuntimeException e) {
            load(before);
            throw e;
        }
        Checkpoint after = present();
        debuggee.branch(inPast);
        load(after);
    }

    private static boolean namesFile(ScriptStatement statement) {
        return statement.has("PATH");
    }

    private void keep(History.@Nullable Pin pin) {
        Moment now = now();
        work = 0;
        if (pin != null || !history.has(now)) {
            long start = System.nanoTime();
            Checkpoint taken = present();
            base = taken;
            history.add(now, taken, pin, home != null ? home : now);
            long wanted = RUNNING_PER_CHECKPOINT * (System.nanoTime() - start);
            gap = Math.max(SHORTEST_GAP_NANOS, Math.min(LONGEST_GAP_NANOS, wanted));
        }
    }

    private void restore(Moment moment) {
        Checkpoint checkpoint = history.floor(moment).getValue();
        load(checkpoint);
        base = checkpoint;
    }

    private void load(Checkpoint checkpoint) {
        checkpoint.restore(debuggee);
        nextPin = null;
        work = 0;
    }
}
