package i750.debugger.session;

/** One sample that the DAC played, as {@link i750.simulator.kaga.SoundListener} hears it. */
public record SoundSample(long tick, int ticks, int left, int right) {}
