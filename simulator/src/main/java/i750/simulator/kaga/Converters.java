package i750.simulator.kaga;

import i750.isa.registers.KagaRegisters;
import i750.simulator.chip.Bits;
import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The two sample clocks, with the DAC, the ADC and their holding registers. The ADC never stops, but while it hears only
 * silence its conversions are worked out when they are looked at, so that an idle board has no events.
 */
final class Converters implements Stateful {
    static final int LEFT = 0;
    static final int RIGHT = 1;
    private static final int TICKS_A_PERIOD = Ticks.HERTZ / Ticks.CD_HERTZ;

    final Microphone microphone = new Microphone();
    final List<SoundListener> listeners = new ArrayList<>();
    final int[] playback = new int[2];
    boolean pint;

    private final Clock clock;
    private final Clock.Timer dacTimer;
    private final Clock.Timer adcTimer;
    private final Runnable onInterrupt;
    private final int[] dac = new int[2];
    private final int[] capture = new int[2];
    private int srcs;
    private boolean cint;
    private boolean loopTest;

    /** Whether the microphone plays. The DSP saves it. */
    boolean listening;

    /** The tick of the ADC's next conversion. */
    private long nextConversion = TICKS_A_PERIOD;

    Converters(Clock clock, Runnable onInterrupt) {
        this.clock = clock;
        this.onInterrupt = onInterrupt;
        dacTimer = clock.timer("kaga-dac", this::play);
        adcTimer = clock.timer("kaga-adc", this::listen);
    }

    int srcs() {
        return srcs;
    }

    /** A counter that is running finishes its period before it takes the new divider. */
    void setSrcs(int value) {
        catchUp();
        srcs = value & Bits.named(KagaRegisters.SRCS);
        if (KagaRegisters.P.get(srcs) == 0) {
            dacTimer.cancel();
        } else if (!dacTimer.isSet()) {
            schedule(dacTimer, playbackTicks());
        }
    }

    private int playbackTicks() {
        return KagaRegisters.P.get(srcs) + 1;
    }

    private int capturePeriods() {
        return KagaRegisters.C.get(srcs) + 1;
    }

    boolean cint() {
        return cint || hasConvertedSilence();
    }

    int captured(int channel) {
        return hasConvertedSilence() ? 0 : capture[channel];
    }

    void acknowledgeCapture() {
        catchUp();
        cint = false;
    }

    boolean isLoopTest() {
        return loopTest;
    }

    void setLoopTest(boolean on) {
        if (on != loopTest) {
            catchUp();
            loopTest = on;
            scheduleAdc();
        }
    }

    /** Starts or stops the microphone. Its first sample comes a whole period later [C]. */
    void setListening(boolean on) {
        catchUp();
        if (on && !listening) {
            adcTimer.cancel();
            cint = false;
            nextConversion = Ticks.at(clock.now) + TICKS_A_PERIOD * (long) capturePeriods();
        }
        listening = on;
        scheduleAdc();
    }

    private boolean hasConvertedSilence() {
        return !adcTimer.isSet() && Ticks.at(clock.now) >= nextConversion;
    }

    private void catchUp() {
        if (hasConvertedSilence()) {
            int period = TICKS_A_PERIOD * capturePeriods();
            nextConversion += ((Ticks.at(clock.now) - nextConversion) / period + 1) * period;
            Arrays.fill(capture, 0);
            cint = true;
        }
    }

    private void scheduleAdc() {
        if (!listening && !loopTest) {
            adcTimer.cancel();
        } else if (!adcTimer.isSet()) {
            adcTimer.at(Ticks.cycle(nextConversion));
        }
    }

    private void schedule(Clock.Timer timer, int ticks) {
        timer.at(Ticks.cycle(Ticks.at(clock.now) + ticks));
    }

    private void play() {
        dac[LEFT] = playback[LEFT];
        dac[RIGHT] = playback[RIGHT];
        int ticks = playbackTicks();
        schedule(dacTimer, ticks);
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).sample(Ticks.at(clock.now), ticks, dac[LEFT], dac[RIGHT]);
        }
        pint = true;
        onInterrupt.run();
    }

    private void listen() {
        int periods = capturePeriods();
        capture[LEFT] = loopTest ? dac[RIGHT] : microphone.sample(LEFT, periods);
        capture[RIGHT] = loopTest ? dac[LEFT] : microphone.sample(RIGHT, periods);
        microphone.advance(listening ? periods : 0);
        nextConversion = Ticks.at(clock.now) + TICKS_A_PERIOD * (long) periods;
        scheduleAdc();
        cint = true;
        onInterrupt.run();
    }

    @Override
    public void state(State state) {
        state.part("microphone", microphone);
        state.of("playback", playback);
        state.of("capture", capture);
        state.of("dac", dac);
        pint = state.of("pint", pint);
        cint = state.of("cint", cint);
        loopTest = state.of("loopTest", loopTest);
        srcs = state.of("srcs", srcs);
        nextConversion = state.of("nextConversion", nextConversion);
    }
}
