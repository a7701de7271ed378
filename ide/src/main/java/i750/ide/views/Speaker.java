package i750.ide.views;

import i750.simulator.kaga.SoundListener;
import i750.simulator.kaga.Ticks;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/**
 * Plays the DAC's samples on a sound device. It never makes the simulation wait: what the device has no room for, as
 * when the board runs faster than real time, is dropped.
 */
final class Speaker implements SoundListener, AutoCloseable {
    static final AudioFormat FORMAT = new AudioFormat(Ticks.CD_HERTZ, 16, 2, true, false);

    private static final int TICKS_A_FRAME = Ticks.HERTZ / Ticks.CD_HERTZ;
    private static final int FRAME_BYTES = 4;
    private static final int BLOCK_BYTES = 256 * FRAME_BYTES;
    private static final int DEVICE_BYTES = 48 * BLOCK_BYTES;

    /** A device that has run dry gets this much silence first, about 50 ms, so that it does not stutter. */
    private static final int LEAD_BYTES = 8 * BLOCK_BYTES;

    private final SourceDataLine line;
    private final byte[] block = new byte[BLOCK_BYTES];
    private int filled;
    private int ticksOwed;

    Speaker(SourceDataLine line) {
        this.line = line;
    }

    /** The system's default device, if there is one and it is free. */
    static Optional<Speaker> open() {
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(FORMAT);
            line.open(FORMAT, DEVICE_BYTES);
            line.start();
            return Optional.of(new Speaker(line));
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException | UnsatisfiedLinkError e) {
            return Optional.empty();
        }
    }

    /** Holds the sample for as long as the DAC does, whatever its rate. */
    @Override
    public void sample(long start, int ticks, int left, int right) {
        for (ticksOwed += ticks; ticksOwed >= TICKS_A_FRAME; ticksOwed -= TICKS_A_FRAME) {
            block[filled++] = (byte) left;
            block[filled++] = (byte) (left >> 8);
            block[filled++] = (byte) right;
            block[filled++] = (byte) (right >> 8);
            if (filled == BLOCK_BYTES) {
                send();
            }
        }
    }

    private void send() {
        filled = 0;
        if (line.available() >= Math.max(line.getBufferSize(), LEAD_BYTES + BLOCK_BYTES)) {
            line.write(new byte[LEAD_BYTES], 0, LEAD_BYTES);
        }
        if (line.available() >= BLOCK_BYTES) {
            line.write(block, 0, BLOCK_BYTES);
        }
    }

    /** Waits until what the device holds has been heard. */
    void finish() {
        line.drain();
    }

    @Override
    public void close() {
        line.close();
    }
}
