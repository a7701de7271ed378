package i750.host.script;

import i750.common.text.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** The commands that compare what two programs make of the same input. */
final class ReferenceCommands {
    private static final String SOURCE = "and the reference has";

    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "reference FILE...",
                    "Names the program to compare with, straight after the `load` or `vram ADDR program` that it stands in for. It takes `-D` too.",
                    Call::program),
            new ScriptCommand(
                    "compare vram ADDR LENGTH [u8|s8|u16|s16] [within TOLERANCE]",
                    "Compares VRAM with the reference's, and names the first value that differs.",
                    ReferenceCommands::array),
            new ScriptCommand(
                    "compare dram ADDR COUNT [u16|s16] [within TOLERANCE]",
                    "Likewise data RAM.",
                    ReferenceCommands::array),
            new ScriptCommand(
                    "compare registers NAME...", "Likewise anything that `print` shows.", ReferenceCommands::registers),
            new ScriptCommand(
                    "compare picture " + PictureChecks.LAYOUT + " [pitch PITCH]" + PictureChecks.OPTIONS,
                    "Likewise a picture in VRAM.",
                    call -> PictureChecks.compare(
                            call, PictureChecks.inVram(call), SOURCE, PictureChecks.inVram(call.onReference()))),
            new ScriptCommand(
                    "compare frame" + PictureChecks.OPTIONS,
                    "Likewise the display's last finished picture.",
                    call -> PictureChecks.compare(
                            call, PictureChecks.ofFrame(call), SOURCE, PictureChecks.ofFrame(call.onReference()))));

    private ReferenceCommands() {}

    private static void array(Call call) {
        int length = ArrayCommands.length(call);
        byte[] actual = ArrayCommands.fetch(call, length);
        byte[] wanted = ArrayCommands.fetch(call.onReference(), length);
        ArrayMismatch.of(call, CellType.of(call), actual, wanted).ifPresent(mismatch -> {
            throw call.error(ArrayChecks.describe(call, mismatch, actual, SOURCE, wanted));
        });
    }

    private static void registers(Call call) {
        Call reference = call.onReference();
        List<Diagnostic> failures = new ArrayList<>();
        for (Word name : call.words("NAME")) {
            long actual = ExpectCommands.inspect(ProcessorCommands.location(call, name), name);
            long wanted = ExpectCommands.inspect(ProcessorCommands.location(reference, name), name);
            if (actual != wanted) {
                failures.add(Diagnostic.error(
                        name.span(),
                        name.text() + " is " + ExpectCommands.both(actual) + ", " + SOURCE + " "
                                + ExpectCommands.both(wanted)));
            }
        }
        ExpectCommands.failIfAny(failures);
    }
}
