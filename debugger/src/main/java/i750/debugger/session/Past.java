package i750.debugger.session;

import i750.assembler.dis.WordLine;
import i750.common.text.Span;
import i750.debugger.history.Moment;
import i750.debugger.history.Timeline;
import i750.debugger.trace.Observer;
import i750.debugger.trace.Profile;
import i750.debugger.trace.Profiler;
import i750.debugger.trace.Site;
import i750.debugger.trace.StepEffects;
import i750.host.script.ScriptStatement;
import i750.media.Picture;
import i750.simulator.chip.Display;
import i750.simulator.clock.Clock;
import i750.simulator.kaga.SoundListener;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Answers questions about other moments by visiting them. Each leaves the session exactly as it was. */
final class Past {
    private final Context context;
    private final Timeline timeline;

    Past(Context context) {
        this.context = context;
        this.timeline = context.timeline;
    }

    /** The last {@code count} steps of this case, oldest first. */
    List<ExplainedStep> recent(int count) {
        Moment end = context.now();
        return visit(() -> {
            timeline.rewind(end, 2L * count);
            Deque<Moment> starts = new ArrayDeque<>();
            while (context.now().isBefore(end)) {
                if (context.now().test() == end.test()) {
                    starts.add(context.now());
                }
                if (starts.size() > count) {
                    starts.remove();
                }
                timeline.step();
            }
            Deque<ExplainedStep> steps = new ArrayDeque<>();
            if (!starts.isEmpty()) {
                timeline.seek(starts.getFirst());
                Observer observer = observer();
                starts.forEach(unused -> steps.add(step(observer)));
            }
            return List.copyOf(steps);
        });
    }

    /** What the word at {@code pc} is going to do, if it runs next. */
    Optional<ExplainedStep> next() {
        if (context.now().phase() != Moment.Phase.RUNNING) {
            return Optional.empty();
        }
        return Optional.of(visit(() -> step(observer())));
    }

    Profile profile(long cycles) {
        Profiler profiler = new Profiler(context.sources);
        replay(cycles, toPresent -> {
            try (Profiler.Counting unused = profiler.begin(context.debuggee.run())) {
                toPresent.run();
            }
        });
        return profiler.profile();
    }

    List<SoundSample> sound(long cycles) {
        List<SoundSample> samples = new ArrayList<>();
        SoundListener listener = (tick, ticks, left, right) -> samples.add(new SoundSample(tick, ticks, left, right));
        replay(cycles, toPresent -> context.hearing(listener, toPresent));
        return List.copyOf(samples);
    }

    /** Goes back {@code cycles} within this case, and hands {@code watcher} what runs from there to the present. */
    private void replay(long cycles, Consumer<Runnable> watcher) {
        Moment end = context.now();
        long start = Math.max(0, end.cycle() - cycles);
        visit(() -> {
            timeline.approach(start);
            while (context.now().isBefore(end) && context.now().cycle() < start) {
                timeline.move(start);
            }
            watcher.accept(() -> {
                while (context.now().isBefore(end) && !context.interrupted) {
                    timeline.move(timeline.bound(end));
                }
            });
            return end;
        });
    }

    Optional<LastWrite> lastWrite(Place place) {
        return visit(() -> searchWrite(place));
    }

    /** The write that the display showed: the last before it read the pixel's memory for its finished picture. */
    Optional<LastWrite> lastWrite(Display display, int x, int y) {
        Picture picture = display.frame();
        if (picture == null) {
            throw new DebugException("the display has not finished a picture yet");
        }
        if (x < 0 || y < 0 || x >= picture.width() || y >= picture.height()) {
            throw new DebugException("the picture is " + picture.width() + " by " + picture.height() + " pixels");
        }
        Place place = new Place.Memory(
                display.addressOf(x, y).orElseThrow(() -> new DebugException("that pixel does not come from memory")),
                1);
        long finished = context.debuggee.frameCycle(display);
        long period = (long) (Clock.HERTZ / display.frameRate().hertz());
        return visit(() -> {
            timeline.approach(finished);
            while (context.now().cycle() < finished) {
                timeline.move(finished);
            }
            Moment shown = context.now();
            Moment read = shown;
            timeline.rewind(shown, period + period / 8);
            Trigger reads = new Trigger.Watch(place, true, false);
            try (HitFinder finder = new HitFinder(context, own(reads))) {
                while (context.now().isBefore(shown)) {
                    for (HitFinder.Hit hit : finder.move(timeline.bound(shown))) {
                        read = hit.by() == Actor.Kind.DISPLAY ? context.now() : read;
                    }
                }
            }
            timeline.seek(read);
            return searchWrite(place);
        });
    }

    private Optional<LastWrite> searchWrite(Place place) {
        int test = context.now().test();
        List<HitFinder.Hit> hits = new BackwardSearch(context, own(new Trigger.Watch(place, false, true))).back();
        if (hits.isEmpty() && context.interrupted) {
            throw new DebugException("the search was interrupted");
        }
        if (hits.isEmpty() || context.now().test() != test) {
            return Optional.empty();
        }
        HitFinder.Hit last = hits.get(hits.size() - 1);
        if (last.by() == Actor.Kind.DEBUGGER) {
            // The edit was made after that step.
            timeline.step();
        }
        return Optional.of(new LastWrite(context.now(), last.text(), CallFrames.of(context, CallFrames.ALL_OPEN)));
    }

    private List<ActivePoint> own(Trigger trigger) {
        return List.of(ActivePoint.own(context, trigger));
    }

    private <T> T visit(Supplier<T> look) {
        context.marks.clear();
        return timeline.visit(look);
    }

    private Observer observer() {
        return new Observer(context.board(), context.cells().all());
    }

    private ExplainedStep step(Observer observer) {
        Moment moment = context.now();
        if (moment.phase() != Moment.Phase.RUNNING) {
            Optional<Span> line = context.debuggee.statement().map(ScriptStatement::span);
            String text = line.map(Span::text).orElse("");
            StepEffects effects = observer.observe(timeline::step);
            return new ExplainedStep(
                    moment,
                    line.orElse(null),
                    moment.phase() == Moment.Phase.BEFORE ? text : "end of " + text,
                    List.of(),
                    effects);
        }
        Span line = context.site().map(Site::span).orElse(null);
        WordLine word = context.disassemble(context.board().pb.pc);
        StepEffects effects = observer.observe(timeline::step);
        return effects.execution() == null
                ? new ExplainedStep(moment, line, "the processor is halted", List.of(), effects)
                : new ExplainedStep(moment, line, word.text(), word.clauses(), effects);
    }
}
