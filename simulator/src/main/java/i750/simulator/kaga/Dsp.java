package i750.simulator.kaga;

import i750.isa.registers.KagaRegisters;
import i750.isa.registers.RegisterField;
import i750.simulator.report.Reports;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Locale;
import java.util.Optional;

/**
 * The stand-in for the ADSP-2105 and its firmware. It obeys {@link DspCommand}s and streams PCM between rings in VRAM
 * and the converters, through the registers that the real DSP has. It takes no time.
 */
final class Dsp implements Stateful {
    private static final int MAX_OPERANDS = 6;

    /** What a number with no register reads as. */
    private static final int FLOATING = 0xFFFF;

    private final Audio audio;
    private final Reports reports;
    private final PlaybackTask playback;
    private final Ring capture;
    private final int[] message = new int[1 + MAX_OPERANDS];
    private int received;
    private int highHalf;

    Dsp(Audio audio, Reports reports) {
        this.audio = audio;
        this.reports = reports;
        playback = new PlaybackTask(audio, reports);
        capture = new Ring(audio);
    }

    /** The flag-out pin. */
    boolean flag() {
        return playback.isPlaying();
    }

    /** Only the DSP is reset: KAGA's dividers run on, and the DAC holds its last sample. */
    void reset() {
        received = 0;
        playback.abandon();
        audio.converters.setListening(false);
    }

    void start() {
        audio.write(DspRegister.MDVI, DspCommand.READY);
    }

    void missed() {
        reports.device(
                Kaga.TITLE,
                "DCS",
                "a message in MDSP was overwritten unread, because the DSP is not running: boot it by writing 0 to DCS"
                        + " twice, to clear ARST and then BR");
    }

    void playbackInterrupt() {
        playback.interrupt();
    }

    /** It masks this interrupt unless it is capturing. */
    void captureInterrupt() {
        if (audio.converters.listening) {
            int left = (short) audio.read(DspRegister.CPAL);
            capture.put(left, (short) audio.read(DspRegister.CPAR));
        }
    }

    void receive(int word) {
        message[received++] = word;
        Optional<DspCommand> command = DspCommand.of(message[0]);
        if (command.isPresent() && received <= command.get().operands()) {
            return;
        }
        received = 0;
        int answer = command.isPresent()
                ? obey(command.get(), message[0] & 0xFF)
                : refuse(String.format(Locale.ROOT, "0x%04X, which is not one of its commands", word));
        audio.write(DspRegister.MDVI, answer);
    }

    private int obey(DspCommand command, int argument) {
        return switch (command) {
            case STATUS ->
                (playback.isPlaying() ? DspCommand.PLAYING : 0)
                        | (audio.converters.listening ? DspCommand.CAPTURING : 0)
                        | (playback.takeUnderrun() ? DspCommand.UNDERRUN : 0);
            case READ -> DspRegister.numbered(argument).map(audio::read).orElse(FLOATING);
            case WRITE ->
                done(() -> DspRegister.numbered(argument).ifPresent(register -> audio.write(register, message[1])));
            case HIGH -> highHalf;
            case PLAY -> play(argument, operand(0), operand(1), operand(2));
            case FEED ->
                playback.feed(operand(0))
                        ? DspCommand.DONE
                        : refuse("FEED: " + operand(0) + " bytes are more than the ring has room for");
            case DRAIN -> done(playback::drain);
            case STOP -> done(playback::stop);
            case PLAYED -> lowHalf(playback.played());
            case CAPTURE -> capture(argument, operand(0), operand(1), operand(2));
            case STOP_CAPTURE -> done(() -> audio.converters.setListening(false));
            case CAPTURED -> lowHalf(capture.position());
        };
    }

    private int play(int format, long address, long size, long rate) {
        Optional<String> fault = DspCommand.PLAY.objection(format, address, size, rate);
        if (fault.isPresent()) {
            return refuse("PLAY: " + fault.get());
        }
        if (rate == 0 && KagaRegisters.P.get(audio.read(DspRegister.SRCS)) == 0) {
            return refuse("PLAY: the rate is 0, which leaves it to SRCS, and there P = 0 stops playback");
        }
        if (rate != 0) {
            long nearby = rate < Ticks.CD_HERTZ ? Ticks.CD_HERTZ : 2 * Ticks.CD_HERTZ;
            setDivider(KagaRegisters.P, Ticks.HERTZ / (DspCommand.divides(rate, Ticks.HERTZ) ? rate : nearby));
        }
        playback.start(format, (int) address, (int) size, (int) rate);
        return DspCommand.DONE;
    }

    private int capture(int format, long address, long size, long rate) {
        Optional<String> fault = DspCommand.CAPTURE.objection(format, address, size, rate);
        if (fault.isPresent()) {
            return refuse("CAPTURE: " + fault.get());
        }
        if (rate != 0) {
            setDivider(KagaRegisters.C, Ticks.CD_HERTZ / rate);
        }
        capture.open(format, (int) address, (int) size);
        audio.converters.setListening(true);
        return DspCommand.DONE;
    }

    private void setDivider(RegisterField field, long divider) {
        audio.write(DspRegister.SRCS, (int) ((audio.read(DspRegister.SRCS) & ~field.mask()) | field.of(divider - 1)));
    }

    private long operand(int index) {
        return message[1 + 2 * index] | (long) message[2 + 2 * index] << 16;
    }

    private int lowHalf(long count) {
        highHalf = (int) (count >> 16) & 0xFFFF;
        return (int) count & 0xFFFF;
    }

    private static int done(Runnable action) {
        action.run();
        return DspCommand.DONE;
    }

    private int refuse(String what) {
        reports.device(Kaga.TITLE, "MDSP", "the DSP refuses " + what);
        return DspCommand.REFUSED;
    }

    @Override
    public void state(State state) {
        state.part("playback", playback);
        state.part("capture", capture);
        state.of("message", message);
        received = state.of("received", received);
        highHalf = state.of("highHalf", highHalf);
        audio.converters.listening = state.of("capturing", audio.converters.listening);
    }
}
