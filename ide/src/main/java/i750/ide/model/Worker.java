package i750.ide.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** A background thread whose results come back on the JavaFX thread, in order. */
public final class Worker implements AutoCloseable {
    private static final long CLOSING_SECONDS = 10;

    private final ExecutorService executor;
    private final Consumer<String> complaints;
    private boolean closed;

    /** {@code complaints} hears why a piece of work failed, unless that work has its own listener. */
    public Worker(String name, Consumer<String> complaints) {
        this.complaints = complaints;
        executor = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public void run(Runnable work) {
        run(work, () -> {}, this::complain);
    }

    public void run(Runnable work, Runnable then, Consumer<Throwable> otherwise) {
        ask(
                () -> {
                    work.run();
                    return true;
                },
                done -> then.run(),
                otherwise);
    }

    /** Runs {@code action} on the JavaFX thread once the work in hand has been answered. */
    public void afterwards(Runnable action) {
        run(() -> {}, action, this::complain);
    }

    public <T> void ask(Supplier<T> work, Consumer<T> then) {
        ask(work, then, this::complain);
    }

    public <T> void ask(Supplier<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        if (!closed) {
            deliver(CompletableFuture.supplyAsync(work, executor), () -> !closed, then, otherwise);
        }
    }

    private void complain(Throwable failure) {
        complaints.accept(Failures.describe(failure));
    }

    /** Hands a future's outcome to the JavaFX thread, if it is still {@code wanted} by then. */
    @SuppressWarnings("FutureReturnValueIgnored")
    static <T> void deliver(
            CompletableFuture<T> future, BooleanSupplier wanted, Consumer<T> then, Consumer<Throwable> otherwise) {
        future.whenComplete((result, failure) -> Platform.runLater(() -> {
            if (!wanted.getAsBoolean()) {
                return;
            }
            if (failure == null) {
                then.accept(result);
            } else {
                otherwise.accept(
                        failure instanceof CompletionException && failure.getCause() != null
                                ? failure.getCause()
                                : failure);
            }
        }));
    }

    /** Takes no more work, and drops the results of what is in hand. */
    @Override
    public void close() {
        closed = true;
        executor.shutdown();
    }

    /** Closes, and waits for the work in hand. */
    public void finish() {
        close();
        try {
            executor.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
