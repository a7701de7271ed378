package i750.host.script;

import i750.common.text.InputException;
import i750.simulator.clock.Clock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A case run a second time, on a board of its own, with each {@code reference} program in place of the one that the
 * case loads. It follows from the script alone, so it is no part of a run's state, and starts again if the run has gone
 * back.
 */
final class ReferenceRun {
    private final Run main;
    private @Nullable Run twin;

    ReferenceRun(Run main) {
        this.main = main;
    }

    /** The second run, at the statement where the first one is. */
    Run caughtUp() {
        Run run = twin == null || twin.place() > main.place() ? start() : twin;
        twin = null;
        try {
            while (run.place() < main.place()) {
                advance(run);
            }
        } catch (InputException e) {
            throw new InputException(e.diagnostics().stream()
                    .map(fault -> fault.withNote(
                            main.statements().get(main.place()).span(), "in the reference's run, for this comparison"))
                    .toList());
        }
        twin = run;
        return run;
    }

    /** It prints and saves nothing. Nobody can pause it, so it has a limit even under a debugger. */
    private Run start() {
        Environment outer = main.environment();
        long maxCycles = outer.maxCycles() == Long.MAX_VALUE ? Environment.DEFAULT_MAX_CYCLES : outer.maxCycles();
        Environment quiet = new Environment(
                outer.tools(), outer.boards(), outer.out(), maxCycles, warning -> {}, line -> {}, outer.files(), false);
        Run run = new Run(main.script(), main.chosen(), quiet, true);
        run.setReplaying(true);
        run.unattended();
        return run;
    }

    /** The checks are the first run's, but a read on the bus has its side effects in both. */
    private static void advance(Run run) {
        ScriptStatement statement = run.statements().get(run.place());
        if (statement.has("read8") || statement.has("read16") || statement.has("read32")) {
            ExpectCommands.read(new Call(run, statement));
        }
        if (Stream.of("expect", "compare", "print", "save", "record").anyMatch(statement::is)) {
            run.skip();
        } else {
            run.advance(Clock.NEVER, Long.MAX_VALUE);
        }
    }
}
