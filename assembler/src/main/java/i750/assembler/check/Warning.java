package i750.assembler.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Everything that the checker warns of. Each is on unless it is turned off. */
public enum Warning {
    STALE_FLAG("A line tests an ALU flag that it also sets, and the line before did not set it."),
    UNSET_FLAG("A flag is used that nothing has set on some path."),
    UNSET_LATCH("Latch `a` or `b` is used and nothing has loaded it on some path."),
    UNSET_ALU("`alu` or `shift` is read and nothing has computed it on some path."),
    IMPLICIT_LATCH("A line relies on a latch that the assembler chose to load."),
    LOGICAL_CARRY("Carry or overflow is used as a logical operation left it."),
    UNUSED_RESULT("An `alu` or `shift` result is overwritten before anything reads it."),
    REPEATED_SOURCE("One clause names a source that moves on, such as `*in1`, twice."),
    SHARED_REGISTER("Two `.reg` names for one register are in use at once."),
    NOT_SET_UP("A FIFO, the decoder or the interpolator is used before the program sets it up."),
    POINTER_ORDER("An input's `-hi` is written after its `-lo`, and so has no effect."),
    POINTER_READBACK("A `-lo` or `-hi` register is read."),
    DELAY_SLOT("The line after a write of `pc` jumps or writes `pc` again."),
    UNREACHABLE("Nothing leads to a line."),
    OFF_THE_END("A line has no jump and no line after it."),
    UNUSED_LABEL("Nothing names a label.");

    private final String summary;

    Warning(String summary) {
        this.summary = summary;
    }

    public static List<String> spellings() {
        return Arrays.stream(values()).map(Warning::spelling).toList();
    }

    /** The name, as in {@code -Wname}. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What it means, in a sentence of Markdown. */
    public String summary() {
        return summary;
    }
}
