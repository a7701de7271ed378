package i750.ide.views;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Holds a thread to real time, and still while it is paused. Any thread may pause or release it. */
final class WallClock {
    /** After falling this far behind, it goes on from where it is and does not rush to catch up. */
    private static final long MOST_BEHIND_NANOS = 100_000_000;

    private final Lock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private long origin = System.nanoTime();
    private boolean paused;
    private boolean released;

    /** Returns once {@code nanos} of unpaused time have passed. */
    void await(long nanos) {
        lock.lock();
        try {
            while (!released && (paused || System.nanoTime() - origin < nanos)) {
                if (paused) {
                    changed.await();
                    origin = System.nanoTime() - nanos;
                } else {
                    changed.awaitNanos(origin + nanos - System.nanoTime());
                }
            }
            if (System.nanoTime() - origin > nanos + MOST_BEHIND_NANOS) {
                origin = System.nanoTime() - nanos;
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
