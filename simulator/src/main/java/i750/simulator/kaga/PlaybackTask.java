package i750.simulator.kaga;

import i750.isa.registers.KagaRegisters;
import i750.simulator.report.Reports;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** The DSP's playback task. Where the sound's rate is not the DAC's, it draws a straight line between frames. */
final class PlaybackTask implements Stateful {
    private enum Phase {
        STOPPED,
        PLAYING,
        DRAINING
    }

    private final Audio audio;
    private final Reports reports;
    private final Ring ring;
    private final int[] previous = new int[2];
    private final int[] latest = new int[2];
    private Phase phase = Phase.STOPPED;

    /** The sound's rate in hertz, or 0 for whatever the DAC's is. */
    private int rate;

    /** How far the next sample for the DAC lies before {@link #latest}, with {@link Ticks#HERTZ} to a frame. */
    private int behind;

    private long fed;
    private boolean underrun;

    PlaybackTask(Audio audio, Reports reports) {
        this.audio = audio;
        this.reports = reports;
        ring = new Ring(audio);
    }

    void start(int format, int address, int size, int hertz) {
        ring.open(format, address, size);
        rate = hertz;
        behind = -Ticks.HERTZ;
        fed = 0;
        underrun = false;
        phase = Phase.PLAYING;
    }

    /** Notes that the ring has more, unless that is more than it holds. */
    boolean feed(long bytes) {
        boolean fits = fed + bytes - ring.position() <= ring.size();
        fed += fits ? bytes : 0;
        return fits;
    }

    void drain() {
        phase = isPlaying() ? Phase.DRAINING : phase;
    }

    /** Ends the task, and leaves KAGA's registers as they are. */
    void abandon() {
        phase = Phase.STOPPED;
    }

    void stop() {
        phase = Phase.STOPPED;
        output(0, 0);
        audio.write(DspRegister.SRCS, audio.read(DspRegister.SRCS) & ~(int) KagaRegisters.P.mask());
    }

    boolean isPlaying() {
        return phase != Phase.STOPPED;
    }

    long played() {
        return ring.position();
    }

    /** Whether the ring has run dry since this was last asked. */
    boolean takeUnderrun() {
        boolean was = underrun;
        underrun = false;
        return was;
    }

    void interrupt() {
        if (!isPlaying()) {
            return;
        }
        for (; behind < 0; behind += Ticks.HERTZ) {
            if (!hasFrame()) {
                runDry();
                return;
            }
            System.arraycopy(latest, 0, previous, 0, 2);
            ring.take(latest);
        }
        output(between(Converters.LEFT), between(Converters.RIGHT));
        behind -= rate == 0 ? Ticks.HERTZ : rate * (KagaRegisters.P.get(audio.read(DspRegister.SRCS)) + 1);
    }

    /** A loop never runs dry, but when drained it ends with its lap. */
    private boolean hasFrame() {
        if (ring.has(DspCommand.LOOP)) {
            return phase == Phase.PLAYING || ring.position() % ring.size() != 0;
        }
        return fed - ring.position() >= ring.frameBytes();
    }

    private void runDry() {
        if (phase == Phase.DRAINING) {
            stop();
            return;
        }
        output(0, 0);
        if (fed > 0 && !underrun) {
            underrun = true;
            reports.device(
                    Kaga.TITLE,
                    "CPAL",
                    "audio underrun: the DAC has played all " + ring.position()
                            + " bytes fed to the ring, and gets silence; send FEED sooner, or DRAIN at the end");
        }
    }

    private int between(int channel) {
        return latest[channel] - (int) ((long) (latest[channel] - previous[channel]) * behind / Ticks.HERTZ);
    }

    private void output(int left, int right) {
        audio.write(DspRegister.CPAL, left);
        audio.write(DspRegister.CPAR, right);
    }

    @Override
    public void state(State state) {
        state.part("ring", ring);
        state.of("previous", previous);
        state.of("latest", latest);
        phase = state.of("phase", phase);
        rate = state.of("rate", rate);
        behind = state.of("behind", behind);
        fed = state.of("fed", fed);
        underrun = state.of("underrun", underrun);
    }
}
