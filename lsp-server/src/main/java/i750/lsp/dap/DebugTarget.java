package i750.lsp.dap;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import i750.common.file.OutputGuard;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.debugger.history.Moment;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Motion;
import i750.debugger.session.Session;
import i750.debugger.session.Stop;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.ContinuedEventArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.LoadedSourceEventArguments;
import org.eclipse.lsp4j.debug.LoadedSourceEventArgumentsReason;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.jspecify.annotations.Nullable;

/** What is being debugged, through its life: launched, configured, running or stopped, restarted, and ended. */
final class DebugTarget {
    static final int THREAD = 1;

    final ClientPlaces places = new ClientPlaces();
    final ClientBreakpoints breakpoints = new ClientBreakpoints(places);

    private final RunResults results = new RunResults(this);
    private final Supplier<IDebugProtocolClient> client;

    /** What has to follow the reply to the request in hand. */
    private final Deque<Runnable> afterReply = new ArrayDeque<>();

    private boolean initialized;
    private boolean configured;
    private volatile @Nullable LaunchOptions options;
    private volatile @Nullable Session session;
    private volatile OutputGuard guard = new OutputGuard();
    private volatile MemoryPictures.@Nullable Wanted memoryInView;
    private volatile boolean running;
    private volatile boolean stopsAtEnd;
    private volatile @Nullable Stop lastStop;

    DebugTarget(Supplier<IDebugProtocolClient> client) {
        this.client = client;
    }

    IDebugProtocolClient client() {
        return client.get();
    }

    boolean isInitialized() {
        return initialized;
    }

    private boolean isLaunched() {
        return session != null;
    }

    @Nullable
    Stop lastStop() {
        return lastStop;
    }

    /** The paths of the files that the script has written. */
    List<String> savedFiles() {
        return guard.written().stream().map(Path::toString).toList();
    }

    /** Notes which picture in memory the client is showing, if any, so that the end of the run can bring it too. */
    void viewMemory(MemoryPictures.@Nullable Wanted wanted) {
        memoryInView = wanted;
    }

    BoardViews.Snapshots pictures(Debugger debugger) {
        MemoryPictures.Wanted wanted = memoryInView;
        return new BoardViews.Snapshots(
                debugger.screens(), savedFiles(), wanted == null ? null : new MemoryPictures(debugger, wanted));
    }

    void stopAtEnd(boolean wanted) {
        stopsAtEnd = wanted;
    }

    /** The reply to the request in hand has been sent, if it was ready. */
    void replied() {
        while (!afterReply.isEmpty()) {
            afterReply.remove().run();
        }
    }

    void initialize() {
        if (initialized) {
            throw new DebugException("`initialize` has already been sent");
        }
        initialized = true;
        afterReply.add(() -> client().initialized());
    }

    void launch(JsonObject arguments) {
        if (isLaunched()) {
            throw new DebugException("a program is already launched; use `restart`");
        }
        open(LaunchOptions.of(arguments));
    }

    void configurationDone() {
        if (configured) {
            throw new DebugException("`configurationDone` has already been sent");
        }
        configured = true;
        if (isLaunched()) {
            afterReply.add(() -> start(false));
        }
    }

    /**
     * Builds again. If that fails, the user is told and the session that was there goes on. The request itself succeeds,
     * as VS Code takes a failed restart for the end of the session and can then neither step nor stop it.
     */
    void restart(@Nullable JsonElement arguments) {
        LaunchOptions present = options;
        if (present == null) {
            throw notLaunched();
        }
        try {
            open(arguments instanceof JsonObject given && given.has("program") ? LaunchOptions.of(given) : present);
        } catch (InputException | DebugException e) {
            String why = DapServer.describe(e).lines().findFirst().orElse("");
            print("important", "Not restarted, so the earlier build is still being debugged. " + why + "\n");
        }
    }

    Session session() {
        Session present = session;
        if (present == null) {
            throw notLaunched();
        }
        return present;
    }

    <T> CompletableFuture<T> ask(Function<Debugger, T> request) {
        return session().ask(request);
    }

    /** Starts a motion once the reply has gone, so that its stop cannot overtake the reply. */
    void go(Motion motion) {
        Session present = session();
        if (!configured || running) {
            throw new DebugException(
                    running ? "the program is running; pause it first" : "`configurationDone` must come first");
        }
        afterReply.add(() -> move(present, motion));
    }

    void pause() {
        afterReply.add(session()::pause);
    }

    void terminate() {
        close();
        afterReply.add(() -> client().terminated(new TerminatedEventArguments()));
    }

    void close() {
        Session closing = session;
        session = null;
        if (closing != null) {
            closing.close();
            results.nameSavedFiles();
        }
        running = false;
    }

    private void open(LaunchOptions wanted) {
        Session opened;
        try {
            opened = wanted.launch()
                    .start(warning -> print("stderr", warning.render()), line -> print("stdout", line + "\n"));
        } catch (InputException e) {
            print("stderr", e.getMessage());
            throw e;
        }
        boolean again = isLaunched();
        close();
        results.forget();
        guard = wanted.launch().guard();
        options = wanted;
        lastStop = null;
        session = opened;
        afterReply.add(() -> {
            for (String file : opened.call(Debugger::files)) {
                LoadedSourceEventArguments loaded = new LoadedSourceEventArguments();
                loaded.setReason(LoadedSourceEventArgumentsReason.NEW);
                loaded.setSource(places.source(file));
                client().loadedSource(loaded);
            }
            if (!wanted.noDebug()) {
                opened.call(breakpoints::applyAll).forEach(client()::breakpoint);
            }
            if (configured) {
                start(again);
            }
        });
    }

    /** Whether breakpoints have a session to go to. */
    boolean takesBreakpoints() {
        LaunchOptions present = options;
        return isLaunched() && present != null && !present.noDebug();
    }

    private void start(boolean again) {
        LaunchOptions present = options;
        boolean stops = present != null
                && !present.noDebug()
                && switch (present.entry()) {
                    case RUN -> false;
                    case STOP -> true;
                    case STOP_WITHOUT_BREAKPOINTS -> !session().call(breakpoints::canStop);
                };
        if (stops) {
            stopped("entry", "", List.of());
            return;
        }
        if (again) {
            ContinuedEventArguments continued = new ContinuedEventArguments();
            continued.setThreadId(THREAD);
            client().continued(continued);
        }
        move(session(), Motion.Plain.START);
    }

    @SuppressWarnings({"FutureReturnValueIgnored", "ReferenceEquality"})
    private void move(Session moving, Motion motion) {
        running = true;
        CompletableFuture<Moment> from =
                moving.ask(debugger -> debugger.status().now());
        moving.go(motion).whenComplete((stop, failure) -> {
            if (moving != session) {
                return;
            }
            running = false;
            if (stop == null) {
                print("stderr", DapServer.describe(failure) + "\n");
                stopped("pause", DapServer.describe(failure), List.of());
            } else {
                moving.ask(debugger ->
                        report(moving, debugger, stop, !stop.moment().equals(from.join())));
            }
        });
    }

    private Stop report(Session moved, Debugger debugger, Stop stop, boolean hasMoved) {
        lastStop = stop;
        results.stopped(moved.caseNames(), debugger, stop);
        stop.failure().stream().map(Diagnostic::render).forEach(text -> print("stderr", text));
        if (stop.failure().isEmpty() && !stop.text().isEmpty()) {
            print("console", stop.text() + "\n");
        }
        reasonToStay(stop, hasMoved)
                .ifPresentOrElse(
                        reason -> stopped(reason, stop.text(), stop.breakpoints()), () -> exit(debugger, stop));
        return stop;
    }

    /** The protocol's reason for a stop; empty if it ends the run. */
    private Optional<String> reasonToStay(Stop stop, boolean moved) {
        boolean debugs = takesBreakpoints();
        return switch (stop.reason()) {
            case STEP -> Optional.of("step");
            case BREAKPOINT -> Optional.of(breakpoints.reason(stop.breakpoints().get(0)));
            case WATCHPOINT -> Optional.of(ClientBreakpoints.DATA);
            case EVENT, FAILURE -> debugs ? Optional.of(ClientBreakpoints.EVENTS) : Optional.empty();
            case PAUSE -> Optional.of("pause");
            case BEGINNING -> Optional.of("entry");
            case FINISHED -> stopsAtEnd && moved && debugs ? Optional.of("end") : Optional.empty();
        };
    }

    private void exit(Debugger debugger, Stop stop) {
        ExitedEventArguments exited = new BoardViews.Exit(debugger, pictures(debugger));
        exited.setExitCode(
                stop.reason() == Stop.Reason.FINISHED && debugger.status().failures() == 0 ? 0 : 1);
        client().exited(exited);
        client().terminated(new TerminatedEventArguments());
    }

    private void stopped(String reason, String text, List<Integer> ids) {
        StoppedEventArguments stopped = new StoppedEventArguments();
        stopped.setReason(reason);
        stopped.setThreadId(THREAD);
        stopped.setAllThreadsStopped(true);
        stopped.setText(text.isEmpty() ? null : text);
        stopped.setDescription(text.isEmpty() ? null : text);
        Integer[] hit = ids.stream().filter(breakpoints::isKnownToClient).toArray(Integer[]::new);
        stopped.setHitBreakpointIds(hit.length == 0 ? null : hit);
        client().stopped(stopped);
    }

    void print(String category, String text) {
        OutputEventArguments output = new OutputEventArguments();
        output.setCategory(category);
        output.setOutput(text);
        client().output(output);
    }

    private static DebugException notLaunched() {
        return new DebugException("no program is launched");
    }
}
