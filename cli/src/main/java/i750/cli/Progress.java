package i750.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error for work that takes more than a second. It shows only on a terminal. */
final class Progress implements AutoCloseable {
    static final long UNKNOWN = -1;

    private static final int PATIENCE_MS = 1000;
    private static final int REFRESH_MS = 200;

    private final String task;
    private final long total;
    private final LongSupplier done;

    private @Nullable ProgressBar bar;
    private boolean closed;

    /** {@code done} is asked from another thread. */
    Progress(String task, long total, LongSupplier done) {
        this.task = task;
        this.total = total;
        this.done = done;
        if (Terminals.isInteractive()) {
            refreshLater(PATIENCE_MS);
        }
    }

    private void refreshLater(int milliseconds) {
        CompletableFuture.delayedExecutor(milliseconds, TimeUnit.MILLISECONDS).execute(this::refresh);
    }

    private synchronized void refresh() {
        if (closed) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REFRESH_MS)
                    .continuousUpdate()
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.stepTo(done.getAsLong());
        refreshLater(REFRESH_MS);
    }

    /** Takes the bar off the screen while {@code printing} runs. */
    synchronized void aside(Runnable printing) {
        if (bar != null) {
            bar.close();
            bar = null;
        }
        printing.run();
    }

    @Override
    public synchronized void close() {
        aside(() -> closed = true);
    }
}
