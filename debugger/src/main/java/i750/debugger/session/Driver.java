package i750.debugger.session;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.debugger.history.Moment;
import i750.debugger.history.Timeline;
import i750.isa.Format;
import i750.simulator.chip.Display;
import i750.simulator.kaga.SoundListener;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries out motions. */
final class Driver {
    /** Where a running motion lets other requests in. */
    interface SafePoint {
        /** Waits up to {@code nanos} for a request, and gives it, or null if there is none. */
        @Nullable
        Runnable poll(long nanos);
    }

    private final Context context;
    private final Timeline timeline;
    private final PointTable points;
    private final Pacer pacer;
    private final SafePoint safePoint;

    /** How many of the present word's macro calls are open in the frames. */
    private int depth;

    private boolean opened;
    private @Nullable SoundListener listener;

    Driver(Context context, PointTable points, Pacer pacer, SafePoint safePoint) {
        this.context = context;
        this.timeline = context.timeline;
        this.points = points;
        this.pacer = pacer;
        this.safePoint = safePoint;
    }

    int depth() {
        return Math.min(depth, macros());
    }

    void listen(@Nullable SoundListener next) {
        listener = next;
    }

    boolean hasOnlyOpenedMacro() {
        return opened;
    }

    Stop go(Motion motion) {
        opened = false;
        try {
            if (motion instanceof Motion.Plain plain) {
                return go(plain);
            }
            if (motion instanceof Motion.Until until) {
                return forward(Course.endless(), List.of(ActivePoint.own(context, until.place())), false);
            }
            depth = CallFrames.ALL_OPEN;
            context.marks.clear();
            return motion instanceof Motion.ToCycle to ? toCycle(to.cycle()) : to(((Motion.To) motion).moment());
        } finally {
            points.rewind(context.now());
        }
    }

    private Stop go(Motion.Plain motion) {
        boolean running = context.now().phase() == Moment.Phase.RUNNING;
        return switch (motion) {
            case START -> forward(Course.endless(), List.of(), true);
            case CONTINUE -> forward(Course.endless());
            case INSTRUCTION -> forward(Course.oneStep());
            case INTO -> {
                if (!running || depth() == macros()) {
                    yield forward(running ? Course.oneLine(context) : Course.oneStep());
                }
                depth++;
                opened = true;
                yield stepped();
            }
            case OVER -> forward(running ? Course.over(context, depth()) : Course.outOfCommand(context));
            case OUT -> forward(running ? outOfFrame() : Course.outOfCommand(context));
            case SCAN_LINE -> forward(Course.display(context, Display::lines));
            case FIELD -> forward(Course.display(context, Display::fields));
            case BACK -> back();
            case BACK_INTO -> backALine(false);
            case BACK_OVER -> backOver();
            case REVERSE -> reverse(List.of());
        };
    }

    private Course outOfFrame() {
        return depth() > 0 ? Course.over(context, depth() - 1) : Course.outOfRoutine(context);
    }

    private int macros() {
        return Math.max(0, context.path().size() - 1);
    }

    private Stop forward(Course course) {
        return forward(course, List.of(), false);
    }

    /** {@code own} are points of the motion's own, and {@code here} says whether the present place can be a hit. */
    private Stop forward(Course course, List<ActivePoint> own, boolean here) {
        pacer.start();
        HitFinder finder = new HitFinder(context, points.with(own));
        try {
            List<HitFinder.Hit> hits = new ArrayList<>();
            if (here) {
                finder.arrivals(hits);
            }
            Optional<Stop> stop = judge(hits);
            while (stop.isEmpty()) {
                stop = context.isFinished() ? Optional.of(finished()) : move(finder, course);
                if (stop.isEmpty() && serveRequests(finder)) {
                    finder = new HitFinder(context, points.with(own));
                }
                if (stop.isEmpty() && context.interrupted) {
                    return paused();
                }
            }
            return stop.get();
        } finally {
            finder.close();
        }
    }

    /** Serves requests until the next move is due. If there were any, the finder is closed: points may have changed. */
    private boolean serveRequests(HitFinder finder) {
        boolean served = false;
        do {
            Runnable request = context.interrupted ? null : safePoint.poll(pacer.nanosAhead());
            if (request != null) {
                finder.close();
                request.run();
                served = true;
            }
        } while (pacer.nanosAhead() > 0 && !context.interrupted);
        return served;
    }

    private Optional<Stop> move(HitFinder finder, Course course) {
        Moment from = context.now();
        long until = Math.min(course.plan(from), from.cycle() + pacer.slice());
        finder.serve(course);
        depth = CallFrames.ALL_OPEN;
        List<HitFinder.Hit> hits = new ArrayList<>();
        if (listener == null) {
            hits.addAll(finder.move(until));
        } else {
            context.hearing(listener, () -> hits.addAll(finder.move(until)));
        }
        pacer.passed(context.now().cycle() - from.cycle());
        Optional<Stop> stop = hits.isEmpty() ? Optional.empty() : judge(hits);
        return trouble().or(() -> stop).or(() -> {
            if (!course.isDone()) {
                return Optional.empty();
            }
            depth = course.depth();
            return Optional.of(context.debuggee.isFinished() ? finished() : stepped());
        });
    }

    /** A failed command, or a wait that cannot end. */
    private Optional<Stop> trouble() {
        if (context.now().phase() == Moment.Phase.FAILED) {
            List<Diagnostic> failure = context.debuggee.failure();
            String text =
                    failure.isEmpty() ? "the command failed" : failure.get(0).message();
            return Optional.of(new Stop(Stop.Reason.FAILURE, text, context.now(), List.of(), failure));
        }
        if (context.debuggee.run().isStuck()) {
            return Optional.of(stop(
                    Stop.Reason.EVENT, "the processor is halted and no chip is at work, so this command cannot end"));
        }
        return Optional.empty();
    }

    /** Applies conditions, counts and messages, and gives the stop if any hit is left. */
    private Optional<Stop> judge(List<HitFinder.Hit> hits) {
        List<HitFinder.Hit> stopping = new ArrayList<>();
        for (HitFinder.Hit hit : hits) {
            ActivePoint point = hit.point();
            try {
                if (!point.holds() || !point.count(context.now())) {
                    continue;
                }
                if (point.logs()) {
                    context.print(point.message());
                } else {
                    stopping.add(hit);
                }
            } catch (DebugException e) {
                stopping.add(new HitFinder.Hit(point, "its condition failed: " + e.getMessage(), false, hit.depth()));
            }
        }
        return stopping.isEmpty() ? Optional.empty() : Optional.of(stopAt(stopping));
    }

    private Stop stopAt(List<HitFinder.Hit> hits) {
        hits.forEach(hit -> hit.point().extent.lineAt(context).ifPresent(context::focus));
        depth = hits.stream().mapToInt(HitFinder.Hit::depth).max().orElse(0);
        List<HitFinder.Hit> users =
                hits.stream().filter(hit -> hit.point().id != ActivePoint.OWN).toList();
        if (users.isEmpty()) {
            return stepped();
        }
        Trigger trigger = users.get(0).point().request.trigger();
        Stop.Reason reason = trigger instanceof Trigger.Watch
                ? Stop.Reason.WATCHPOINT
                : trigger instanceof Trigger.Event ? Stop.Reason.EVENT : Stop.Reason.BREAKPOINT;
        List<String> texts = users.stream()
                .map(HitFinder.Hit::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        List<Integer> ids = users.stream().map(hit -> hit.point().id).distinct().toList();
        return new Stop(reason, String.join("; ", texts), context.now(), ids, List.of());
    }

    private Stop back() {
        if (!timeline.first().isBefore(context.now())) {
            return beginning();
        }
        depth = CallFrames.ALL_OPEN;
        context.marks.clear();
        timeline.stepBackFrom(context.now());
        return stepped();
    }

    /** Steps back and, if that ends inside a macro call or a command, goes on to its start. */
    private Stop backOver() {
        boolean fromScript = !context.now().inMicrocode();
        int level = depth();
        Moment from = context.now();
        Stop stop = fromScript ? back() : backALine(true);
        List<CallFrame> frames = CallFrames.of(context, level);
        Span line = frames.get(fromScript ? frames.size() - 1 : 0).line();
        boolean inside = fromScript
                ? context.now().phase() != Moment.Phase.BEFORE
                : context.now().inMicrocode() && macros() > level;
        if (!inside || line == null || stop.reason() != Stop.Reason.STEP) {
            return stop;
        }
        ActivePoint start = ActivePoint.own(context, new Trigger.Line(line.file(), line.line()));
        if (!fromScript && start.extent.depthAt(context) >= 0) {
            depth = level;
            return stop;
        }
        // The search must not miss a breakpoint on the way here.
        timeline.seek(from, () -> false);
        return reverse(List.of(start));
    }

    /** Goes back to a word that begins a line, and back {@code over} any call on the way, or only those with no lines. */
    private Stop backALine(boolean over) {
        int callers = context.callers().size();
        Stop stop;
        int left = Format.RAM_WORDS;
        do {
            stop = back();
            boolean skips = over
                    || context.site().filter(site -> site.span().line() == 0).isPresent();
            int resume = skips ? context.board().pb.jump : Pb.NO_JUMP;
            List<ActivePoint> calls = context.calls().calls.stream()
                    .filter(call -> context.calls().resume(call) == resume)
                    .mapToObj(call -> ActivePoint.own(context, new Trigger.Address(call)))
                    .toList();
            while (!calls.isEmpty()
                    && stop.reason() == Stop.Reason.STEP
                    && context.callers().size() > callers) {
                stop = reverse(calls);
            }
        } while (stop.reason() == Stop.Reason.STEP && Course.isWithinALine(context) && --left > 0);
        return stop;
    }

    private Stop reverse(List<ActivePoint> own) {
        BackwardSearch search = new BackwardSearch(
                context,
                points.with(own).stream().filter(point -> !point.logs()).toList());
        List<HitFinder.Hit> hits = search.back();
        depth = CallFrames.ALL_OPEN;
        return !hits.isEmpty() ? stopAt(hits) : context.interrupted ? paused() : beginning();
    }

    private Stop to(Moment moment) {
        if (moment.isBefore(timeline.first()) || timeline.frontier().isBefore(moment)) {
            throw new DebugException("that moment is no longer in history");
        }
        timeline.seek(moment, () -> context.interrupted);
        return context.now().isBefore(moment) ? paused() : stepped();
    }

    private Stop toCycle(long cycle) {
        if (cycle < 0) {
            throw new DebugException("cycles count from 0");
        }
        timeline.approach(cycle);
        if (context.now().cycle() > cycle && context.now().equals(timeline.first())) {
            return beginning();
        }
        Course course = Course.toCycle(context, cycle);
        while (!course.isDone() && !context.isFinished()) {
            boolean isNew = !context.now().isBefore(timeline.frontier());
            timeline.move(cycle);
            Optional<Stop> stop = context.interrupted ? Optional.of(paused()) : isNew ? trouble() : Optional.empty();
            if (stop.isPresent()) {
                return stop.get();
            }
        }
        return context.isFinished() && context.now().cycle() < cycle ? finished() : stepped();
    }

    private Stop finished() {
        int failures = context.debuggee.failureCount();
        String text = !context.subject.scriptShown()
                ? String.format(
                        Locale.ROOT,
                        "the program has halted after %,d cycles",
                        context.now().cycle())
                : "the script has ended" + (failures == 0 ? "" : "; " + failures + " of its commands failed");
        return stop(Stop.Reason.FINISHED, text);
    }

    private Stop beginning() {
        return stop(Stop.Reason.BEGINNING, "history goes back no further");
    }

    private Stop stepped() {
        return stop(Stop.Reason.STEP, "");
    }

    private Stop paused() {
        return stop(Stop.Reason.PAUSE, "");
    }

    private Stop stop(Stop.Reason reason, String text) {
        return new Stop(reason, text, context.now());
    }
}
