package i750.cli.debug;

import i750.common.file.OutputGuard;
import i750.common.text.InputException;
import i750.common.text.Printable;
import i750.debugger.launch.Launch;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Motion;
import i750.debugger.session.Session;
import i750.debugger.session.Status;
import i750.debugger.session.Stop;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Carries out the debugger's commands, a line at a time. */
public final class Console implements AutoCloseable {
    private static final Pattern COMMAND = Pattern.compile("([^\\s/]+|/)\\s*(.*)", Pattern.DOTALL);

    final Points points = new Points(this);

    /** The expressions to show at every stop. */
    final List<String> displays = new ArrayList<>();

    /** The number of the frame whose variables are shown. */
    int frame;

    final CodePrinter listing = new CodePrinter(this);

    private final Launch launch;
    private final PrintWriter out;
    private final PrintWriter err;
    private volatile Session session;
    private volatile boolean interrupted;
    private volatile boolean busy;
    private int shownCase;
    private boolean failed;
    private boolean ended;
    private String repeatable = "";

    /** Builds what is to be debugged, or throws {@link InputException}. */
    public Console(Launch launch, PrintWriter out, PrintWriter err) {
        this.launch = launch;
        this.out = out;
        this.err = err;
        this.session = open();
    }

    /** Whether a command was refused, or one of the script's failed. */
    public boolean hasFailed() {
        return failed;
    }

    @Override
    public void close() {
        session.close();
    }

    boolean hasEnded() {
        return ended;
    }

    void end() {
        ended = true;
    }

    /** Pauses the command under way, from any thread. It tells whether there was one. */
    boolean interrupt() {
        interrupted = true;
        session.pause();
        return busy;
    }

    /** What an empty line in a terminal stands for. */
    String repeatable() {
        return repeatable;
    }

    void execute(String line) {
        Matcher parts = COMMAND.matcher(line.strip());
        if (!parts.matches() || parts.group(1).startsWith("#")) {
            return;
        }
        interrupted = false;
        busy = true;
        repeatable = "";
        try {
            Verb verb = Verbs.named(parts.group(1));
            verb.run(this, parts.group(2));
            if (verb.repeats()) {
                // A listing goes on from where it ended.
                repeatable = verb.name().equals("list") ? "list" : line;
            }
        } catch (DebugException e) {
            complain("error: " + e.getMessage() + "\n");
        } catch (InputException e) {
            complain(e.getMessage());
        } catch (RuntimeException e) {
            // A snapshot can hold values that no board reaches by running.
            complain("error: the command failed: " + e + "\n");
        } finally {
            busy = false;
        }
    }

    <T> T ask(Function<Debugger, T> request) {
        return session.call(request);
    }

    void with(Consumer<Debugger> request) {
        session.call(debugger -> {
            request.accept(debugger);
            return debugger.status();
        });
    }

    void pace(double hertz) {
        session.pace(hertz);
    }

    OutputGuard guard() {
        return launch.guard();
    }

    void print(String line) {
        out.print(Printable.keeping("\n\t", line) + "\n");
        out.flush();
    }

    /** Makes a motion up to {@code times} times, and says how the last ended. */
    void move(Motion motion, long times) {
        frame = 0;
        Stop stop = Session.await(session.go(motion));
        Stop.Reason plain = motion == Motion.Plain.CONTINUE ? Stop.Reason.BREAKPOINT : Stop.Reason.STEP;
        for (long done = 1; done < times && stop.reason() == plain && !interrupted; done++) {
            stop = Session.await(session.go(motion));
        }
        report(stop, motion);
    }

    /** Builds again and starts from the beginning, with the same breakpoints. */
    void restart() {
        Session opened = open();
        session.close();
        session = opened;
        points.putBack();
    }

    /** Shows the present place, and the expressions that are on display. */
    void showPlace() {
        listing.reset();
        with(debugger -> {
            Status status = debugger.status();
            if (status.now().test() != shownCase && status.now().inMicrocode()) {
                print("In test " + status.test());
            }
            shownCase = status.now().test();
            print(ConsoleTexts.place(debugger));
            for (int i = 0; i < displays.size(); i++) {
                try {
                    print((i + 1) + ": " + LookVerbs.value(debugger, frame, displays.get(i)));
                } catch (DebugException e) {
                    print((i + 1) + ": " + displays.get(i) + ": " + e.getMessage());
                }
            }
        });
    }

    private void report(Stop stop, Motion motion) {
        stop.failure().forEach(fault -> complain(fault.render()));
        boolean isStep = List.of(Motion.Plain.INTO, Motion.Plain.INSTRUCTION).contains(motion);
        if (isStep && stop.reason() != Stop.Reason.FINISHED && stop.reason() != Stop.Reason.FAILURE) {
            with(debugger -> debugger.lastStep()
                    .filter(step -> !debugger.hasOnlyOpenedMacro())
                    .filter(step -> motion == Motion.Plain.INSTRUCTION
                            || !debugger.scope(0, false).isC())
                    .ifPresent(step -> ConsoleTexts.effects(step).forEach(this::print)));
        }
        String heading = ConsoleTexts.heading(stop);
        if (!heading.isEmpty()) {
            print(heading);
        }
        stop.breakpoints().forEach(points::deleteIfTemporary);
        if (stop.reason() != Stop.Reason.FINISHED) {
            showPlace();
        }
    }

    private Session open() {
        return launch.start(warning -> err.append(warning.render()).flush(), this::print);
    }

    private void complain(String text) {
        failed = true;
        err.append(text).flush();
    }
}
