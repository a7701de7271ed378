package i750.simulator.pcvideo;

import static i750.isa.registers.PcVideoRegisters.ACQUIRE;
import static i750.isa.registers.PcVideoRegisters.EVEN_INTERRUPT;
import static i750.isa.registers.PcVideoRegisters.FIELD;
import static i750.isa.registers.PcVideoRegisters.INPUT;
import static i750.isa.registers.PcVideoRegisters.INTERRUPT;
import static i750.isa.registers.PcVideoRegisters.INVERT_FIELD;
import static i750.isa.registers.PcVideoRegisters.ODD;
import static i750.isa.registers.PcVideoRegisters.ODD_INTERRUPT;
import static i750.isa.registers.PcVideoRegisters.PROGRESSIVE;
import static i750.isa.registers.PcVideoRegisters.SINGLE;
import static i750.isa.registers.PcVideoRegisters.START;
import static i750.isa.registers.PcVideoRegisters.VIDEO_ODD;
import static i750.isa.registers.PcVideoRegisters.VIDEO_START;
import static i750.isa.registers.PcVideoRegisters.VIDEO_VSYNC;

import i750.simulator.camera.VideoDecoder;
import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** Follows the input's raster: raises the interrupts, and chooses the fields and lines that are acquired. */
final class Acquisition implements Stateful {
    private final IndexedRegisters settings;
    private final VideoDecoder decoder;
    private final LineWriter writer;
    private final Clock clock;
    private final Clock.Timer timer;

    private boolean active;
    private boolean takingField;
    /** Fields still to be begun before the frame, or the one field, is complete. */
    private int fieldsLeft;
    /** The interrupts that are held, as the bits of their enables. */
    private int pending;

    Acquisition(IndexedRegisters settings, VideoDecoder decoder, FrameBuffer buffer, Clock clock) {
        this.settings = settings;
        this.decoder = decoder;
        this.writer = new LineWriter(settings, decoder, buffer);
        this.clock = clock;
        this.timer = clock.timer("pcvideo-input", this::beginLine);
    }

    /** Whether it has the frame buffer. */
    boolean isActive() {
        return active;
    }

    boolean isInterrupting() {
        return pending != 0;
    }

    /** The input's bits of the interrupt register. */
    int poll() {
        VideoDecoder.Beam beam = decoder.beam(clock.now);
        return (int) (VIDEO_VSYNC.of(beam.line() < VideoDecoder.SYNC_LINES ? 1 : 0) | VIDEO_ODD.of(parity(beam)));
    }

    void settingsChanged() {
        pending &= settings.get(INTERRUPT);
        if (!timer.isSet() && hasWork()) {
            timer.at(decoder.beam(clock.now).nextLine());
        }
    }

    private boolean hasWork() {
        return active || settings.has(ACQUIRE, START) || settings.get(INTERRUPT) != 0;
    }

    /** 1 in the field that the chip takes for odd. */
    private int parity(VideoDecoder.Beam beam) {
        return beam.odd() != settings.has(INPUT, INVERT_FIELD) ? 1 : 0;
    }

    private void beginLine() {
        VideoDecoder.Beam beam = decoder.beam(clock.now);
        if (beam.line() == 0) {
            pending |= settings.get(INTERRUPT) & (int) (parity(beam) == 0 ? EVEN_INTERRUPT : ODD_INTERRUPT).mask();
        } else if (beam.line() == VideoDecoder.SYNC_LINES) {
            endSync(parity(beam));
        }
        if (takingField && beam.line() >= VideoDecoder.SYNC_LINES) {
            acquire(beam);
        }
        if (hasWork()) {
            timer.at(beam.nextLine());
        }
    }

    private void endSync(int parity) {
        if (active && fieldsLeft == 0 && settings.has(ACQUIRE, SINGLE)) {
            settings.set(ACQUIRE, settings.get(ACQUIRE) & ~(int) START.mask());
        }
        if (!settings.has(ACQUIRE, START)) {
            active = false;
            fieldsLeft = 0;
        } else if (fieldsLeft == 0) {
            boolean progressive = settings.has(ACQUIRE, PROGRESSIVE);
            boolean oneField = settings.has(ACQUIRE, FIELD);
            if (progressive || parity == (oneField ? settings.get(ACQUIRE, ODD) : 0)) {
                AcquisitionRules.checkAcquisition(settings);
                active = true;
                fieldsLeft = progressive || oneField ? 1 : 2;
            }
        }
        takingField = fieldsLeft > 0;
        fieldsLeft -= takingField ? 1 : 0;
    }

    private void acquire(VideoDecoder.Beam beam) {
        int line = beam.line() - VideoDecoder.SYNC_LINES;
        int start = settings.get(VIDEO_START);
        if (settings.has(ACQUIRE, PROGRESSIVE)) {
            for (int fast = 2 * line; fast < 2 * line + 2; fast++) {
                writer.write(beam, fast - VideoDecoder.BLANK_LINES, fast - start, false);
            }
        } else {
            int source = 2 * (line - VideoDecoder.BLANK_LINES) + (beam.odd() ? 1 : 0);
            writer.write(beam, source, 2 * (line - start) + parity(beam), true);
        }
    }

    @Override
    public void state(State state) {
        active = state.of("active", active);
        takingField = state.of("takingField", takingField);
        fieldsLeft = state.of("fieldsLeft", fieldsLeft);
        pending = state.of("pending", pending);
    }
}
