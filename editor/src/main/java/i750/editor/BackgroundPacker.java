package i750.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Searches for the words of packed blocks on a thread of its own, so that typing never waits for the search. */
final class BackgroundPacker {
    private static final int IDLE_SECONDS = 5;

    private final Executor searcher;

    /** Only the latest draft of each program is worth a search. */
    private final Map<BuildPlan, BuiltProgram> waiting = new LinkedHashMap<>();

    private volatile Runnable listener = () -> {};

    BackgroundPacker(Executor searcher) {
        this.searcher = searcher;
    }

    /** One thread, which ends when it has been idle for a while and never keeps Java running. */
    static Executor thread() {
        return new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, "packer");
            thread.setDaemon(true);
            return thread;
        });
    }

    void whenPacked(Runnable action) {
        listener = action;
    }

    /** Has {@code program} packed, if it is a draft. */
    synchronized void pack(BuiltProgram program) {
        if (program.build.isProvisional() && waiting.put(program.plan, program) == null) {
            searcher.execute(() -> {
                BuiltProgram latest = take(program.plan);
                if (latest != null && latest.search()) {
                    listener.run();
                }
            });
        }
    }

    private synchronized @Nullable BuiltProgram take(BuildPlan plan) {
        return waiting.remove(plan);
    }
}
