package i750.cli;

import i750.debugger.launch.RunRecorder;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run} that record what the processor does. */
final class RecordingOptions extends CommandPart {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,18})?(?:\\.\\.|[-:])(\\d{1,18})?");

    @Option(names = "--trace", paramLabel = "FILE", description = "Write a line for each cycle.")
    private @Nullable Path trace;

    @Option(names = "--vcd", paramLabel = "FILE", description = "Write buses, registers and syncs as a waveform.")
    private @Nullable Path vcd;

    @Option(
            names = "--cycles",
            paramLabel = "FIRST..LAST",
            description = "Limit the trace and the waveform to these cycles of each case. Either end can be left out.")
    private @Nullable String range;

    @Option(
            names = "--profile",
            description = "Print the cycles by routine and line, how full the words are, and bus time by master.")
    private boolean profile;

    @Option(names = "--coverage", paramLabel = "FILE", description = "Write line and branch coverage as LCOV.")
    private @Nullable Path coverage;

    RunRecorder.Options options() {
        if (range != null && trace == null && vcd == null) {
            throw wrong("--cycles limits --trace and --vcd, and neither is given");
        }
        Matcher ends = RANGE.matcher(Objects.requireNonNullElse(range, ".."));
        if (!ends.matches()) {
            throw wrong("write --cycles as 1000..2000, 1000.. or ..2000");
        }
        long first = ends.group(1) == null ? 0 : Long.parseLong(ends.group(1));
        long last = ends.group(2) == null ? Long.MAX_VALUE : Long.parseLong(ends.group(2));
        if (last < first) {
            throw wrong("--cycles ends before it starts");
        }
        return new RunRecorder.Options(trace, vcd, first, last, profile, coverage);
    }
}
