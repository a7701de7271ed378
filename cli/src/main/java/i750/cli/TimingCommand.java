package i750.cli;

import i750.host.timing.DbTiming;
import i750.host.timing.G332Timing;
import i750.host.timing.ImpossibleMode;
import i750.host.timing.Mode;
import i750.host.timing.Modes;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "timing",
        description = "Works out a display chip's registers for a mode, and prints them as host-script lines.",
        footer = {
            "  i750 timing g332 1024x768@72 > mode.host",
            "  i750 timing g332 768x575i@50 --bpp 16",
            "  i750 timing db 256x240@60",
            "  i750 timing g332 Modeline xga 65 1024 1048 1184 1344 768 771 777 806"
        })
final class TimingCommand extends BaseCommand {
    enum Chip {
        G332,
        DB
    }

    /** Takes a modeline whole, since its {@code -hsync} would otherwise be read as options. */
    static final class ModeWords implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's interface has a Stack.
        public void consumeParameters(Stack<String> arguments, ArgSpec parameter, CommandSpec command) {
            List<String> words = parameter.getValue();
            do {
                words.add(arguments.pop());
            } while (!arguments.isEmpty()
                    && !arguments.peek().startsWith("--")
                    && !arguments.peek().equals("-h"));
        }
    }

    @Parameters(index = "0", paramLabel = "CHIP", description = "g332 or db.")
    private Chip chip = Chip.G332;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "MODE",
            parameterConsumer = ModeWords.class,
            description = "WIDTHxHEIGHT@RATE, with i after HEIGHT for interlace, or an X11 modeline.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--bpp", paramLabel = "N", description = "Bits a pixel (default: 8).")
    private int bits = 8;

    @Option(names = "--clock", paramLabel = "MHZ", description = "Use this crystal (default: one that suits the mode).")
    private @Nullable Double megahertz;

    @Override
    public Integer call() {
        if (megahertz != null && !(megahertz >= 0.1 && megahertz <= 135)) {
            throw wrong("--clock is in megahertz, from 0.1 to 135");
        }
        OptionalLong clock = megahertz == null ? OptionalLong.empty() : OptionalLong.of(Math.round(megahertz * 1e6));
        Mode mode;
        try {
            mode = Modes.parse(String.join(" ", words))
                    .orElseThrow(() ->
                            wrong("MODE is like 1024x768@72, or a modeline: a clock in MHz, four horizontal numbers and"
                                    + " four vertical ones"));
        } catch (ImpossibleMode e) {
            return refuse(e.getMessage());
        }
        try {
            List<String> script = chip == Chip.G332
                    ? G332Timing.of(mode, bits, clock).script()
                    : DbTiming.of(mode, bits, clock).script();
            script.forEach(out()::println);
            return 0;
        } catch (ImpossibleMode e) {
            return refuse(
                    (chip == Chip.G332 ? "the G332" : "the 82750DB") + " cannot make this mode: " + e.getMessage());
        }
    }

    private int refuse(@Nullable String reason) {
        err().println("i750 timing: error: " + reason);
        return Main.FAILED;
    }
}
