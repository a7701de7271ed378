package i750.host.script;

import i750.host.timing.G332Timing;
import i750.host.timing.ImpossibleMode;
import i750.host.timing.Mode;
import i750.host.timing.Modes;
import i750.isa.registers.PcVideoRegisters;
import i750.simulator.g332.G332;
import i750.simulator.g332.ScreenDescription;
import i750.simulator.pcvideo.PcVideo;
import java.util.List;
import java.util.OptionalLong;

/** The pins and board options of the G332 and PC Video. */
final class VideoChipCommands {
    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "g332 mode WxH [bpp BITS]",
                    "Starts the G332 in a mode such as `1024x768@72`, as `i750 timing` would, with greys for a palette."
                            + " BITS is 8 by default.",
                    VideoChipCommands::mode),
            new ScriptCommand(
                    "g332 ramp",
                    "Gives each entry of the G332's palette its own number in all three channels: greys, or no gamma.",
                    call -> ramp(call, 8)),
            new ScriptCommand(
                    "g332 reset",
                    "Pulses the G332's reset pin, so that its boot location can be written again.",
                    call -> call.board().g332.reset()),
            new ScriptCommand(
                    "g332 clock HZ",
                    "Fits another crystal to the G332's ClockIn. The board comes with 6.25 MHz.",
                    call -> call.board()
                            .g332
                            .setClockIn(call.number("HZ", G332.MIN_CLOCK_IN, ScreenDescription.MAX_DOT_CLOCK))),
            new ScriptCommand(
                    "pcvideo write NAME=VALUE...",
                    "Writes PC Video's registers through its index and data ports. NAME is a register or an index.",
                    VideoChipCommands::write),
            new ScriptCommand(
                    "pcvideo vrams N",
                    "Fits PC Video with 4, 6 or 8 VRAMs. The board comes with 8; with 4, 4:1:1 video is kept as 2:1:1.",
                    call -> {
                        int chips = call.integer("N", 4, 8);
                        if (chips % 2 != 0) {
                            throw call.word("N").error("PC Video takes 4, 6 or 8 VRAMs, not " + chips);
                        }
                        call.board().pcVideo.fit(chips);
                    }),
            new ScriptCommand(
                    "run until pcvideo int|stopped",
                    "Runs until PC Video's IRQ pin is high, or until it has stopped acquiring.",
                    call -> {
                        PcVideo chip = call.board().pcVideo;
                        call.waitFor(
                                call.has("int")
                                        ? new Goal("get an interrupt from PC Video", chip::isInterrupting)
                                        : new Goal("see PC Video stop acquiring", () -> !chip.isAcquiring()));
                    }),
            new ScriptCommand(
                    "expect pcvideo int VALUE",
                    "Compares PC Video's IRQ pin with 0 or 1.",
                    call -> ExpectCommands.compare(
                            call, "PC Video's IRQ pin", call.board().pcVideo.isInterrupting() ? 1 : 0, 1)));

    private VideoChipCommands() {}

    private static void mode(Call call) {
        int bits = call.has("BITS") ? call.integer("BITS", 1, 16) : 8;
        G332Timing timing;
        try {
            Mode mode = Modes.parse(call.word("WxH").text())
                    .orElseThrow(() -> call.word("WxH").error("a mode is written as 1024x768@72 or 768x575i@50"));
            timing = G332Timing.of(mode, bits, OptionalLong.empty());
        } catch (ImpossibleMode e) {
            throw call.error("the G332 cannot make this mode: " + e.getMessage());
        }
        call.board().g332.reset();
        call.board().g332.setClockIn(timing.crystal());
        timing.registers().forEach((register, value) -> call.board().write(register.address(), 4, value));
        ramp(call, Math.min(8, bits));
    }

    /** Fills the entries that a pixel of {@code bits} can reach, from black to white. */
    private static void ramp(Call call, int bits) {
        int last = (1 << bits) - 1;
        for (int i = 0; i <= last; i++) {
            call.board().write(call.board().g332.paletteAddress(i), 4, i * 255 / last * 0x010101);
        }
    }

    private static void write(Call call) {
        List<ScriptStatement.Pair> pairs = call.pairs();
        int[] words = new int[pairs.size()];
        for (int i = 0; i < words.length; i++) {
            ScriptStatement.Pair pair = pairs.get(i);
            if (!pair.assigns()) {
                throw pair.operator().error("a register is written with =");
            }
            words[i] = (int) (call.value(pair.name(), 8) | call.value(pair.value(), 8) << 8);
        }
        for (int word : words) {
            call.board().write(PcVideoRegisters.INDEX.address(), 2, word);
        }
    }
}
