package i750.simulator.kaga;

/** Hears each sample that the DAC plays. While playback is stopped it hears nothing. */
public interface SoundListener {
    /**
     * One stereo sample of 16 bits. Its times count {@link Ticks} since the board was made.
     *
     * @param ticks how long it lasts, so the rate is {@code Ticks.HERTZ / ticks}
     */
    void sample(long start, int ticks, int left, int right);
}
