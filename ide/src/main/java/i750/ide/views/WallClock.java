package i750.ide.views;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;

/** Holds a thread to real time, and still while it is paused. Any thread may pause or release it. */
final class WallClock {
    /** After falling this far behind, it goes on from where it is and does not rush to catch up. */
    private static final long MOST_BEHIND_NANOS = 100_000_000;

    private final Lock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final LongSupplier time;
    private long origin;
    private boolean paused;
    private boolean released;

    /** {@code time} counts nanoseconds. */
    WallClock(LongSupplier time) {
        this.time = time;
        origin = time.getAsLong();
    }

    /** Returns once {@code nanos} of unpaused time have passed. */
    void await(long nanos) {
        lock.lock();
        try {
            while (!released && (paused || time.getAsLong() - origin < nanos)) {
                if (paused) {
                    changed.await();
                    origin = time.getAsLong() - nanos;
                } else {
                    changed.awaitNanos(origin + nanos - time.getAsLong());
                }
            }
            if (time.getAsLong() - origin > nanos + MOST_BEHIND_NANOS) {
                origin = time.getAsLong() - nanos;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            lock.unlock();
        }
    }

    void pause(boolean wanted) {
        change(() -> paused = wanted);
    }

    /** Lets the thread go for good. */
    void release() {
        change(() -> released = true);
    }

    private void change(Runnable change) {
        lock.lock();
        try {
            change.run();
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
