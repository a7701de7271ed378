package i750.debugger.session;

import i750.host.script.Script;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A debugging session, with a simulation thread of its own. Any thread may call it, and only {@link #call} and
 * {@link #close} wait. Requests are served in order; those that come during a forward run are served between two of its
 * moves, so that each sees one consistent moment. Futures complete on the simulation thread.
 */
public final class Session implements AutoCloseable {
    private static final long CLOSING_MS = 5000;

    /** {@code pauses} is how many times a pause had been asked for when this was queued. */
    private record Task(boolean isMotion, long pauses, Runnable work) {}

    private final Context context;
    private final Pacer pacer = new Pacer();
    private final Driver driver;
    private final Debugger debugger;
    private final BlockingQueue<Task> queue = new LinkedBlockingQueue<>();

    /** Motions that came while another ran. Only the simulation thread uses it. */
    private final Deque<Task> waiting = new ArrayDeque<>();

    private final AtomicLong pauses = new AtomicLong();
    private final Thread thread = new Thread(this::serve, "simulation");
    private volatile boolean closed;

    /**
     * Builds every program that the script names, and stops before its first command. A bare program is loaded, and
     * stops before its first word.
     *
     * @throws i750.common.text.InputException if one cannot be built or read
     */
    public Session(Subject subject) {
        context = new Context(subject);
        PointTable points = new PointTable(context);
        driver = new Driver(context, points, pacer, this::poll);
        debugger = new Debugger(context, points, driver);
        thread.setDaemon(true);
        thread.start();
    }

    /** The names of the cases that it runs, as {@code Moment.test} counts them. */
    public List<String> caseNames() {
        return context.subject.cases().stream().map(Script.Case::name).toList();
    }

    /** Moves, after any motion that is already under way. */
    public CompletableFuture<Stop> go(Motion motion) {
        return submit(true, () -> driver.go(motion));
    }

    /** Looks at the session or changes it. The debugger must not be kept beyond the call of {@code request}. */
    public <T> CompletableFuture<T> ask(Function<Debugger, T> request) {
        return submit(false, () -> request.apply(debugger));
    }

    /** As {@link #ask}, but it waits for the answer and throws what {@code request} throws. */
    public <T> T call(Function<Debugger, T> request) {
        return await(ask(request));
    }

    /** The result of one of this session's futures, or what it failed with. */
    public static <T> T await(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Ends every motion and search that has been asked for so far. */
    public void pause() {
        pauses.incrementAndGet();
        context.interrupted = true;
        wake();
    }

    /** Sets the cycles a second of forward runs: {@code Clock.HERTZ} is real time, and infinity is flat out. */
    public void pace(double cyclesASecond) {
        pacer.set(cyclesASecond);
        wake();
    }

    /** Stops the simulation thread, and finishes any file that is being recorded. */
    @Override
    public void close() {
        synchronized (queue) {
            closed = true;
        }
        pause();
        try {
            if (!Thread.currentThread().equals(thread)) {
                thread.join(CLOSING_MS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends any wait of the simulation thread. */
    private void wake() {
        queue.add(new Task(false, 0, () -> {}));
    }

    private <T> CompletableFuture<T> submit(boolean isMotion, Supplier<T> work) {
        CompletableFuture<T> future = new CompletableFuture<>();
        Runnable task = () -> {
            try {
                if (closed) {
                    throw new DebugException("the session has ended");
                }
                future.complete(work.get());
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                future.completeExceptionally(e);
            }
        };
        synchronized (queue) {
            if (!closed) {
                queue.add(new Task(isMotion, pauses.get(), task));
                return future;
            }
        }
        task.run();
        return future;
    }

    private void serve() {
        try {
            while (!closed || !queue.isEmpty() || !waiting.isEmpty()) {
                Task task = waiting.isEmpty() ? queue.take() : waiting.remove();
                // Cleared before the count is read, so that a pause between the two is not lost.
                context.interrupted = false;
                if (task.pauses() != pauses.get()) {
                    context.interrupted = true;
                }
                task.work().run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            context.debuggee.close();
        }
    }

    private @Nullable Runnable poll(long nanos) {
        try {
            Task task = nanos > 0 ? queue.poll(nanos, TimeUnit.NANOSECONDS) : queue.poll();
            if (task != null && task.isMotion()) {
                waiting.add(task);
                return () -> {};
            }
            return task == null ? null : task.work();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            context.interrupted = true;
            return null;
        }
    }
}
