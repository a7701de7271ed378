package i750.host.script;

import static i750.isa.registers.KagaRegisters.BLACK_KEY;
import static i750.isa.registers.KagaRegisters.DVI_ONLY;
import static i750.isa.registers.KagaRegisters.RGB_ONLY;
import static i750.isa.registers.KagaRegisters.VGA_AND_ALPHA_KEY;
import static i750.isa.registers.KagaRegisters.VGA_KEY;
import static i750.isa.registers.KagaRegisters.VGA_ONLY;

import i750.common.file.FileFormat;
import i750.common.file.OutputFile;
import i750.host.driver.AudioDriver;
import i750.host.driver.ClockDriver;
import i750.isa.registers.DbRegisters;
import i750.isa.registers.KagaRegisters;
import i750.isa.registers.Register;
import i750.media.PcmFormat;
import i750.simulator.board.Board;
import i750.simulator.chip.VgaCard;
import i750.simulator.kaga.DspCommand;
import i750.simulator.kaga.SoundRecorder;
import java.util.List;

/** The commands for sound, clocks and keying. The set-ups write KAGA's registers through the bus. */
final class KagaCommands {

    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "microphone PATH",
                    "Connects a WAV file as the audio input. It plays once, while sound is being captured.",
                    call -> call.board().kaga.microphone().connect(call.input("PATH"))),
            new ScriptCommand(
                    "record audio PATH", "From here on, writes the board's sound as WAV.", KagaCommands::record),
            new ScriptCommand(
                    "audio boot",
                    "Boots the DSP stand-in, so that it takes commands. The other `audio` commands do this too.",
                    KagaCommands::driver),
            new ScriptCommand(
                    "audio play|loop|stream|capture ADDR LENGTH RATE u8|s16 mono|stereo",
                    "Plays the sound in VRAM once; plays it over and over; plays it as a ring that FEED commands fill;"
                            + " or fills it from the microphone, round and round.",
                    KagaCommands::start),
            new ScriptCommand(
                    "audio feed LENGTH",
                    "Tells the DSP that so many more bytes of the stream's ring are ready.",
                    call -> driver(call).feed(MemoryCommands.length(call))),
            new ScriptCommand("audio stop", "Stops playback and capture.", call -> {
                AudioDriver driver = driver(call);
                driver.stop();
                driver.stopCapture();
            }),
            new ScriptCommand(
                    "run until kaga int",
                    "Runs until KAGA's DVINT pin is active: `DVIE` is set in `DCS`, and the DSP has left a message in `MDVI`.",
                    call -> call.waitFor(new Goal("get an interrupt from KAGA", call.board().kaga::isInterrupting))),
            new ScriptCommand(
                    "expect kaga int VALUE",
                    "Compares that pin with 0 or 1. Reading `MDVI` releases it.",
                    call -> ExpectCommands.compare(
                            call, "KAGA's DVINT pin", call.board().kaga.isInterrupting() ? 1 : 0, 1)),
            new ScriptCommand(
                    "vga|rgb PATH",
                    "Connects a PNG or JPEG file as the VGA card's picture, or as the external RGB input.",
                    call -> (call.has("vga") ? call.board().vga : call.board().kaga.rgb).connect(call.input("PATH"))),
            new ScriptCommand(
                    "pll HERTZ",
                    "Runs the 82750DB from KAGA's synthesizer, as near to that frequency as N and M can come.",
                    call -> ClockDriver.synthesize(call.board(), call.integer("HERTZ", 1_000_000, 50_000_000))),
            new ScriptCommand(
                    "genlock vga|rgb|camera DOTS",
                    "Locks the 82750DB's clock, lines and fields to a source, with DOTS T-cycles a line. It"
                            + " comes after `db mode`, as it sets GENLOCK in the register list.",
                    KagaCommands::genlock),
            new ScriptCommand(
                    "key vga VALUE [alpha]",
                    "Genlocks at 800 T-cycles a line, and shows the 82750DB's picture where the VGA's pixels have"
                            + " VALUE; with `alpha`, only where its alpha bit 7 is set too.",
                    call -> {
                        write(call, KagaRegisters.CKVAL, call.integer("VALUE", 0, 0xFF));
                        key(call, ClockDriver.Source.VGA, call.has("alpha") ? VGA_AND_ALPHA_KEY : VGA_KEY);
                    }),
            new ScriptCommand(
                    "key rgb",
                    "Likewise, where the external RGB picture is black.",
                    call -> key(call, ClockDriver.Source.RGB, BLACK_KEY)),
            new ScriptCommand(
                    "key only vga|dvi|rgb",
                    "Shows one source. DVI is the 82750DB's picture.",
                    call -> write(
                            call,
                            KagaRegisters.KMSEL,
                            call.has("vga") ? VGA_ONLY : call.has("dvi") ? DVI_ONLY : RGB_ONLY)));

    private KagaCommands() {}

    private static AudioDriver driver(Call call) {
        return new AudioDriver(call.board());
    }

    private static void record(Call call) {
        Board board = call.board();
        if (!call.run().isReplaying()) {
            OutputFile file = call.output("PATH", FileFormat.WAV);
            call.run().onClose(new SoundRecorder(board.clock, board.kaga, file)::close);
            call.run().wrote(file.path());
        }
    }

    private static void start(Call call) {
        int length = MemoryCommands.length(call);
        int address = MemoryCommands.within(call, length);
        PcmFormat format = new PcmFormat(
                call.integer("RATE", 1, Integer.MAX_VALUE), call.has("u8") ? 8 : 16, call.has("mono") ? 1 : 2);
        DspCommand command = call.has("capture") ? DspCommand.CAPTURE : DspCommand.PLAY;
        command.objection(AudioDriver.dspArgument(format), address, length, format.rate())
                .ifPresent(reason -> {
                    throw call.error(reason);
                });
        AudioDriver driver = driver(call);
        if (call.has("capture")) {
            driver.capture(format, address, length);
        } else if (call.has("loop")) {
            driver.loop(format, address, length);
        } else {
            driver.play(format, address, length);
        }
        if (call.has("play")) {
            driver.feed(length);
            driver.drain();
        }
    }

    private static void genlock(Call call) {
        int dots = call.integer("DOTS", 10, 4096);
        if (dots % 2 != 0) {
            throw call.word("DOTS").error("the M counter divides only by even numbers");
        }
        genlock(call, call.choice(ClockDriver.Source.class).orElseThrow(), dots);
    }

    private static void genlock(Call call, ClockDriver.Source source, int dots) {
        DbCommands.edit(
                call, list -> list.set(DbRegisters.MISC, list.get(DbRegisters.MISC) | DbRegisters.GENLOCK.mask()));
        ClockDriver.genlock(call.board(), source, dots);
    }

    private static void key(Call call, ClockDriver.Source source, int mode) {
        genlock(call, source, VgaCard.DOTS_A_LINE);
        write(call, KagaRegisters.KMSEL, mode);
    }

    private static void write(Call call, Register register, int value) {
        call.board().write(register.address(), 1, value);
    }
}
