package i750.host.script;

import i750.common.text.Diagnostic;
import i750.simulator.board.Board;
import i750.simulator.clock.Clock;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What a script runs in.
 *
 * @param boards makes each case's fresh board
 * @param out the folder that output paths are relative to, and cannot leave
 * @param maxCycles how long one {@code run} may take
 * @param warnings hears the board's reports
 * @param printer hears each line that the script prints
 * @param files shared by all the scripts of one run
 * @param live whether someone watches the picture, and can stop a {@code run live}
 */
public record Environment(
        ProgramTools tools,
        Supplier<Board> boards,
        Path out,
        long maxCycles,
        Consumer<Diagnostic> warnings,
        Consumer<String> printer,
        RunFiles files,
        boolean live) {
    public static final long DEFAULT_MAX_CYCLES = 10 * Clock.HERTZ;

    /** For a run of its own. */
    public Environment(
            ProgramTools tools,
            Supplier<Board> boards,
            Path out,
            long maxCycles,
            Consumer<Diagnostic> warnings,
            Consumer<String> printer) {
        this(tools, boards, out, maxCycles, warnings, printer, new RunFiles(), false);
    }

    /** Makes known the cases that will run, in order, before the first of them does. */
    public void plan(Script script, List<Script.Case> cases) {
        files.plan(script, cases, this);
    }
}
