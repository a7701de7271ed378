package i750.simulator.kaga;

import i750.common.file.OutputFile;
import i750.media.WavWriter;
import i750.simulator.clock.Clock;

/**
 * Records the board's sound in step with board time: where nothing plays there is silence. The file has the highest
 * rate that was played, and lower ones are converted to that. Time that a debugger runs again is not written twice.
 */
public final class SoundRecorder implements SoundListener, AutoCloseable {
    private final Clock clock;
    private final Kaga kaga;
    private final WavWriter file;
    private final long origin;

    /** The sample that the DAC holds, and the tick at which it ends. */
    private final int[] held = new int[2];

    private long heldUntil;

    /** Starts recording now. */
    public SoundRecorder(Clock clock, Kaga kaga, OutputFile output) {
        this.clock = clock;
        this.kaga = kaga;
        this.file = new WavWriter(output);
        this.origin = Ticks.at(clock.now);
        kaga.listen(this);
    }

    @Override
    public void sample(long start, int ticks, int left, int right) {
        int hertz = (Ticks.HERTZ + ticks / 2) / ticks;
        file.raiseRate(file.canRaiseRate() ? hertz : Math.max(hertz, Ticks.CD_HERTZ));
        catchUp(start);
        held[Converters.LEFT] = left;
        held[Converters.RIGHT] = right;
        heldUntil = start + ticks;
    }

    private void catchUp(long tick) {
        fill(Math.min(tick, heldUntil), held[Converters.LEFT], held[Converters.RIGHT]);
        fill(tick, 0, 0);
    }

    private void fill(long untilTick, int left, int right) {
        while (file.frames() * Ticks.HERTZ < (untilTick - origin) * file.rate()) {
            file.write(left, right);
        }
    }

    @Override
    public void close() {
        kaga.stopListening(this);
        try (file) {
            if (file.rate() == 0) {
                file.raiseRate(Ticks.CD_HERTZ);
            }
            catchUp(Ticks.at(clock.now));
        }
    }
}
