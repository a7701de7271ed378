package i750.simulator.kaga;

import i750.media.WavReader;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The stand-in for the audio input: a WAV file that plays once, and only while the ADC is being listened to. */
public final class Microphone implements Stateful {
    private String path = "";
    private @Nullable WavReader sound;

    /** How much has been played, in periods of 44,100 Hz. */
    private long position;

    Microphone() {}

    public void connect(Path file) {
        sound = WavReader.open(file);
        path = file.toAbsolutePath().toString();
        position = 0;
    }

    /** One channel over the next {@code periods}: the mean of a faster file's frames, or a point between a slower's. */
    int sample(int channel, int periods) {
        WavReader file = sound;
        if (file == null || position / Ticks.CD_HERTZ > file.frames() / file.rate()) {
            return 0;
        }
        long within = position % Ticks.CD_HERTZ * file.rate();
        long frame = position / Ticks.CD_HERTZ * file.rate() + within / Ticks.CD_HERTZ;
        long fraction = within % Ticks.CD_HERTZ;
        long count = Math.max(1, (long) periods * file.rate() / Ticks.CD_HERTZ);
        long sum = 0;
        for (long i = frame; i < Math.min(frame + count, file.frames()); i++) {
            sum += file.sample(i, channel) * (Ticks.CD_HERTZ - fraction) + file.sample(i + 1, channel) * fraction;
        }
        return (int) (sum / (count * Ticks.CD_HERTZ));
    }

    void advance(int periods) {
        position += periods;
    }

    @Override
    public void state(State state) {
        String wanted = state.of("path", path);
        if (!wanted.equals(path)) {
            sound = wanted.isEmpty() ? null : WavReader.open(Path.of(wanted));
            path = wanted;
        }
        position = state.of("position", position);
    }
}
