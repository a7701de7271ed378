package i750.simulator.kaga;

import i750.simulator.clock.Clock;
import i750.simulator.media.WavWriter;
import java.nio.file.Path;

/**
 * Records the board's sound in step with board time: where nothing plays there is silence. The file has the rate of
 * the first sample played, and later rates are converted to that. Time that a debugger runs again is not written twice.
 */
public final class SoundRecorder implements SoundListener, AutoCloseable {
    private final Clock clock;
    private final Kaga kaga;
    private final WavWriter file;
    private final long origin;
    private int rate;
    private long written;

    /** Starts recording now. */
    public SoundRecorder(Clock clock, Kaga kaga, Path path) {
        this.clock = clock;
        this.kaga = kaga;
        this.file = new WavWriter(path);
        this.origin = Ticks.at(clock.now);
        kaga.listen(this);
    }

    @Override
    public void sample(long start, int ticks, int left, int right) {
        begin((Ticks.HERTZ + ticks / 2) / ticks);
        fill(start, 0, 0);
        fill(start + ticks, left, right);
    }

    private void begin(int hertz) {
        if (rate == 0) {
            rate = hertz;
            file.begin(hertz);
        }
    }

    private void fill(long untilTick, int left, int right) {
        while (written * Ticks.HERTZ < (untilTick - origin) * rate) {
            file.write(left, right);
            written++;
        }
    }

    @Override
    public void close() {
        kaga.stopListening(this);
        try (file) {
            begin(Ticks.CD_HERTZ);
            fill(Ticks.at(clock.now), 0, 0);
        }
    }
}
