package i750.debugger.trace;

import i750.host.script.Run;
import i750.simulator.board.Board;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a run to its end, a cycle at a time where a log wants it and at full speed elsewhere. */
public final class Tracer {
    /** How often {@code progress} is called, in cycles. */
    private static final long SLICE = 1 << 22;

    private final Run run;
    private final Board board;
    private final @Nullable Profiler profiler;
    private final List<CycleLog> logs;
    private final long first;
    private final long last;
    private @Nullable Observer observer;
    private Profiler.@Nullable Counting counting;

    /** The logs get cycles {@code first} to {@code last}; the profiler gets all. */
    public Tracer(Run run, @Nullable Profiler profiler, List<CycleLog> logs, long first, long last) {
        this.run = run;
        this.board = run.board();
        this.profiler = profiler;
        this.logs = logs;
        this.first = first;
        this.last = logs.isEmpty() ? -1 : last;
    }

    public void drive(String title, Runnable progress) {
        counting = profiler == null ? null : profiler.begin(run);
        logs.forEach(log -> log.begin(run, title));
        try {
            while (!run.isFinished()) {
                advance();
                progress.run();
            }
        } finally {
            if (counting != null) {
                counting.close();
            }
            logs.forEach(log -> log.end(run));
        }
    }

    private void advance() {
        long now = board.clock.now;
        boolean runs = run.isWaiting();
        if (runs && now >= first && now <= last) {
            step(now);
        } else {
            run.advance(now < first ? Math.min(first, now + SLICE) : now + SLICE, Long.MAX_VALUE);
        }
        long second = board.clock.now - 1;
        if (runs && second > now && second >= first && second <= last) {
            logs.forEach(log -> log.secondCycle(second));
        }
        if (counting != null && runs && board.pb.isAtHalt()) {
            counting.reach();
        }
    }

    private void step(long now) {
        if (observer == null) {
            observer = new Observer(board, new Cells(board).processor());
        }
        if (counting != null && run.isExecuting() && !board.pb.isAtHalt()) {
            counting.count();
        }
        logs.forEach(log -> log.before(run, now));
        StepEffects effects = observer.observe(() -> run.advance(now + 1, Long.MAX_VALUE));
        int cycles = (int) Math.min(board.clock.now - now - 1, last - now) + 1;
        logs.forEach(log -> log.after(run, now, cycles, effects));
    }
}
