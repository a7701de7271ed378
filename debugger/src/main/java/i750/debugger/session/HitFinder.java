package i750.debugger.session;

import i750.debugger.history.Moment;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.registers.Register;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.bus.Watcher;
import i750.simulator.pb.Microcode;
import i750.simulator.report.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves the timeline while watching for a set of points. Only the words that a point concerns are marked, so the
 * engine runs all the others at full speed.
 */
final class HitFinder implements Watcher, AutoCloseable {
    /**
     * A point that was set off, before its condition is asked.
     *
     * @param isPast whether the cause lies in the step that has just run, and not at the present place
     * @param depth how many macro frames to show
     * @param by who made the access, if a watch saw one
     */
    record Hit(ActivePoint point, String text, boolean isPast, int depth, Actor.@Nullable Kind by) {
        Hit(ActivePoint point, String text, boolean isPast, int depth) {
            this(point, text, isPast, depth, null);
        }
    }

    private final Context context;
    private final List<ActivePoint> points;
    private final List<Watch> watches;
    private final BitSet fixed = new BitSet();
    private final boolean wantsReports;
    private final List<Report> reports = new ArrayList<>();
    private final Consumer<Report> listener = reports::add;

    /** The words that a watch concerns, and what microcode RAM held when that was worked out. */
    private final BitSet watched = new BitSet();

    private final long[] words = new long[Format.RAM_WORDS];
    private @Nullable Format format;
    private long codeVersion;
    /** Who made the last access to the bus. */
    private Master master = Master.HOST;

    private boolean atEvents;
    private BitSet extra = new BitSet();
    private @Nullable Board attached;

    HitFinder(Context context, List<ActivePoint> points) {
        this.context = context;
        this.points = points;
        watches = points.stream()
                .map(point -> point.watch)
                .filter(Objects::nonNull)
                .toList();
        points.forEach(point -> fixed.or(point.extent.addresses));
        wantsReports = points.stream()
                .map(point -> point.request.trigger())
                .anyMatch(trigger -> trigger == Trigger.Event.UNANSWERED || trigger == Trigger.Event.DEVICE_FAULT);
        atEvents = !watches.isEmpty()
                || points.stream().anyMatch(point -> point.request.trigger() instanceof Trigger.Event);
        if (wantsReports) {
            context.debuggee.listen(listener);
        }
    }

    /** Also stops where {@code course} has to be asked. */
    void serve(Course course) {
        atEvents |= course.needsEvents();
        BitSet addresses = course.stops();
        if (!addresses.equals(extra)) {
            extra = (BitSet) addresses.clone();
            detach();
        }
    }

    /** One move, which ends by {@code untilCycle} and at the first thing that sets a point off. */
    @SuppressWarnings("ReferenceEquality")
    List<Hit> move(long untilCycle) {
        Board board = context.board();
        Moment from = context.now();
        if (board != attached) {
            attach(board);
        } else if (!watches.isEmpty() && board.pb.code.version() != codeVersion && markWatched(board.pb.code)) {
            mark(board);
        }
        boolean running = from.phase() == Moment.Phase.RUNNING;
        boolean single =
                running && watched.get(board.pb.pc) && context.debuggee.run().isExecuting();
        if (single) {
            Instruction word = board.pb.code.fetch(board.pb.pc);
            watches.forEach(watch -> watch.before(word));
        } else if (from.phase() == Moment.Phase.BEFORE) {
            context.debuggee.statement().ifPresent(statement -> watches.forEach(watch -> watch.before(statement)));
        }
        long interrupts = board.pb.interrupts.count;
        context.timeline.act(single ? from.cycle() + 1 : untilCycle, atEvents);
        List<Hit> hits = new ArrayList<>();
        boolean sameBoard = board == context.board();
        if (sameBoard) {
            accesses(running ? Actor.BOARD : Actor.HOST, hits);
            events(board.pb.interrupts.count != interrupts, hits);
        }
        if (context.timeline.complete() && sameBoard) {
            accesses(Actor.DEBUGGER, hits);
        }
        arrivals(hits);
        return hits;
    }

    /** Adds the points that cover the present place, if the run has just come to it. */
    void arrivals(List<Hit> hits) {
        Moment now = context.now();
        for (ActivePoint point : points) {
            if (now.phase() == Moment.Phase.BEFORE) {
                if (context.debuggee.statement().filter(point.extent::covers).isPresent()) {
                    hits.add(new Hit(point, "", false, 0));
                }
            } else if (context.debuggee.isAtNewWord()) {
                int depth = point.extent.depthAt(context);
                if (depth >= 0) {
                    hits.add(new Hit(point, "", false, depth));
                }
            }
        }
    }

    /** Takes its hooks off the board, so that time can be moved without it. The next move puts them back. */
    void detach() {
        if (attached != null) {
            attached.bus.watcher = null;
            attached.reports.setRepeats(false);
            attached = null;
        }
    }

    @Override
    public void close() {
        detach();
        context.debuggee.forget(listener);
    }

    private void attach(Board board) {
        detach();
        attached = board;
        reports.clear();
        board.reports.setRepeats(wantsReports);
        if (!watches.isEmpty()) {
            board.bus.watcher = this;
            watches.forEach(Watch::remember);
            markWatched(board.pb.code);
        }
        mark(board);
    }

    private void mark(Board board) {
        BitSet all = (BitSet) fixed.clone();
        all.or(watched);
        all.or(extra);
        context.marks.set(board.stops, all);
    }

    /** A word that writes microcode is marked too, so that the word that it stores is looked at before it runs. */
    private boolean markWatched(Microcode code) {
        if (format != code.format()) {
            format = code.format();
            Arrays.fill(words, -1);
        }
        codeVersion = code.version();
        boolean changed = false;
        for (int address = 0; address < words.length; address++) {
            if (words[address] != code.word(address)) {
                words[address] = code.word(address);
                Instruction word = code.fetch(address);
                boolean concerned = watches.stream()
                        .anyMatch(watch -> watch.concerns(word)
                                || (word.writes(Operand.MADDR) && !(watch instanceof MemoryWatch)));
                changed |= concerned != watched.get(address);
                watched.set(address, concerned);
            }
        }
        return changed;
    }

    @Override
    public boolean concerns(int address, int length, boolean write) {
        for (int i = 0; i < watches.size(); i++) {
            if (watches.get(i).concerns(address, length, write)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void register(Register register, boolean write, @Nullable String by) {
        Actor actor = by == null ? Watch.actor(context, master) : new Actor(Actor.Kind.BOARD, by);
        watches.forEach(watch -> watch.register(register, write, actor));
    }

    @Override
    public void ownWrite(String by, int address, int length) {
        watches.forEach(watch -> watch.ownWrite(new Actor(Actor.Kind.BOARD, by), address, length));
    }

    @Override
    public void access(Master master, int address, int length, boolean write) {
        this.master = master;
        for (int i = 0; i < watches.size(); i++) {
            watches.get(i).bus(master, address, length, write);
        }
    }

    private void accesses(Actor by, List<Hit> hits) {
        for (ActivePoint point : points) {
            if (point.watch != null) {
                point.watch
                        .take(by)
                        .ifPresent(seen -> hits.add(new Hit(
                                point,
                                seen.text(),
                                true,
                                CallFrames.ALL_OPEN,
                                seen.by().kind())));
            }
        }
    }

    private void events(boolean interrupted, List<Hit> hits) {
        for (ActivePoint point : points) {
            Trigger trigger = point.request.trigger();
            if (interrupted && trigger == Trigger.Event.INTERRUPT) {
                hits.add(new Hit(point, "the microcode interrupted the host", true, CallFrames.ALL_OPEN));
            }
            for (Report report : reports) {
                if ((report.kind() == Report.Kind.UNANSWERED && trigger == Trigger.Event.UNANSWERED)
                        || (report.kind() == Report.Kind.DEVICE && trigger == Trigger.Event.DEVICE_FAULT)) {
                    hits.add(new Hit(point, report.text(), true, CallFrames.ALL_OPEN));
                    break;
                }
            }
        }
        reports.clear();
    }
}
