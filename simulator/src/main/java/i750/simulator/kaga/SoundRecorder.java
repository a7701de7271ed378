package i750.simulator.kaga;

import i750.media.WavWriter;
import i750.simulator.clock.Clock;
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

    /** The sample that the DAC holds, and the tick at which it ends. */
    private final int[] held = new int[2];

    private long heldUntil;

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
        catchUp(start);
        held[Converters.LEFT] = left;
        held[Converters.RIGHT] = right;
        heldUntil = start + ticks;
    }

    private void catchUp(long tick) {
        fill(Math.min(tick, heldUntil), held[Converters.LEFT], held[Converters.RIGHT]);
        fill(tick, 0, 0);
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
            catchUp(Ticks.at(clock.now));
        }
    }
}
