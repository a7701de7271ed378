package i750.ide.run;

import i750.assembler.library.Library;
import i750.common.file.InputFiles;
import i750.debugger.launch.Launch;
import i750.debugger.session.Debugger;
import i750.debugger.session.Motion;
import i750.debugger.session.Stop;
import i750.ide.editor.Editors;
import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.model.Simulation;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.model.Worker;
import i750.toolchain.build.Sources;
import i750.toolchain.run.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Starts sessions from what is in the editor, and moves them. */
public final class SessionRunner implements AutoCloseable {
    private final Workbench workbench;
    private final Simulation simulation;
    private final Documents documents;
    private final Editors editors;
    private final OutputLog output;

    private final Worker worker;
    private final ObjectProperty<Optional<RunTarget>> target = new SimpleObjectProperty<>(Optional.empty());
    private final Staleness texts;
    private Optional<SavedFiles> saved = Optional.empty();

    private Optional<RunTarget> last = Optional.empty();

    /** The files that {@code last} was built from. */
    private Set<Path> used = Set.of();

    private boolean hasMoved;

    /** The last file that was noticed while the present motion ran. The end of the script must not hide that news. */
    private Optional<Path> savedOnTheWay = Optional.empty();

    public SessionRunner(Workbench workbench, Documents documents, Editors editors, OutputLog output) {
        this.workbench = workbench;
        this.simulation = workbench.simulation();
        this.documents = documents;
        this.editors = editors;
        this.output = output;

        worker = new Worker("run", workbench::say);
        texts = new Staleness(simulation, documents);
        simulation.stop().addListener((property, before, now) -> now.ifPresent(this::stopped));
        editors.active().addListener((property, before, now) -> retargetIfIdle());
    }

    /** What is running, or else what Run would run. */
    public ReadOnlyObjectProperty<Optional<RunTarget>> target() {
        return target;
    }

    /** Whether a text has been edited since the session was built from it. */
    public ReadOnlyBooleanProperty stale() {
        return texts.stale;
    }

    /** Whether Run would go on with the present session, and not start a new one. */
    public boolean continues() {
        boolean failed = simulation
                .stop()
                .get()
                .filter(stop -> stop.reason() == Stop.Reason.FAILURE)
                .isPresent();
        return !isIdle() && !(stale().get() && (failed || !hasMoved));
    }

    public void run() {
        if (!continues()) {
            startFront(() -> move(Motion.Plain.START));
        } else if (simulation.state().get() == Simulation.State.PAUSED) {
            move(hasMoved ? Motion.Plain.CONTINUE : Motion.Plain.START);
        }
    }

    public void restart() {
        last.ifPresentOrElse(this::launch, this::run);
    }

    /** Builds, and runs. */
    void launch(RunTarget wanted) {
        start(wanted, () -> move(Motion.Plain.START));
    }

    /** Builds, and stops before the first command or word. */
    public void debug(RunTarget wanted) {
        start(wanted, () -> {});
    }

    /** Builds, and stops before the first word of microcode. */
    public void enter(RunTarget wanted) {
        start(wanted, this::enterMicrocode);
    }

    public void stop() {
        simulation.end();
        retarget();
    }

    /** Ends the session, and forgets what it was of. */
    public void forget() {
        target.set(Optional.empty());
        last = Optional.empty();
        simulation.end();
        output.clear();
    }

    /** Steps forwards. With no session it starts one, and stops at the first line of the kind that is in front. */
    public void step(Motion motion) {
        if (continues()) {
            move(motion);
        } else {
            boolean microcode =
                    editors.active().get().filter(Document::makesWords).isPresent();
            startFront(microcode ? this::enterMicrocode : () -> {});
        }
    }

    /** Moves the session that there is. */
    public void move(Motion motion) {
        if (simulation.state().get() == Simulation.State.NONE) {
            workbench.say("Nothing is running; F5 starts a run");
        } else if (simulation.state().get() != Simulation.State.BUILDING) {
            hasMoved = true;
            simulation.go(motion);
        }
    }

    public void runToCursor() {
        editors.active().get().ifPresent(document -> {
            Runnable go = () -> move(new Motion.Until(document.trigger(document.line())));
            if (continues() && !stale().get()) {
                go.run();
            } else {
                startFront(go);
            }
        });
    }

    /** Looks for files that the run has saved. */
    public void checkSaved() {
        Optional<SavedFiles> asked = saved;
        if (asked.isPresent() && simulation.position().get().isPresent()) {
            worker.ask(asked.get()::fresh, files -> {
                if (saved.equals(asked)) {
                    files.forEach(this::saved);
                }
            });
        }
    }

    @Override
    public void close() {
        worker.close();
    }

    /** Whether there is no session, or only one that has run to its end. */
    public boolean isIdle() {
        return simulation.state().get() == Simulation.State.NONE || simulation.hasEnded();
    }

    /** Works out afresh what Run would run, as after a script has come or gone. */
    public void retargetIfIdle() {
        if (isIdle()) {
            retarget();
        }
    }

    /** The last target stays while the file in front is another that it was built from. */
    private void retarget() {
        editors.active()
                .get()
                .filter(Document::isProgramText)
                .map(Document::path)
                .map(file -> last.filter(ran -> used.contains(file)
                                && !ran.file().equals(file)
                                && !InputFiles.hasExtension(file, Scripts.EXTENSION))
                        .orElseGet(() -> RunTarget.of(file, Sources.withBuffers(documents.texts()))))
                .ifPresent(chosen -> target.set(Optional.of(chosen)));
    }

    private void startFront(Runnable then) {
        retargetIfIdle();
        target.get()
                .ifPresentOrElse(
                        wanted -> start(wanted, then), () -> workbench.say("Open a script or a source to run"));
    }

    private void start(RunTarget wanted, Runnable then) {
        Map<Path, String> present = documents.texts();
        Launch launch = wanted.launch(present)
                .out(SavedFiles.folderFor(wanted.file().resolveSibling(""), workbench.settings()));
        target.set(Optional.of(wanted));
        saved = Optional.of(new SavedFiles(launch));
        hasMoved = false;
        used = last.equals(Optional.of(wanted)) ? used : Set.of();
        last = Optional.of(wanted);
        texts.builtFrom(present);
        output.clear();
        workbench.say("");
        simulation.end();
        workbench.breakpoints().useProgram(wanted.file());
        workbench.breakpoints().files().stream()
                .filter(file -> documents.find(Path.of(file)).isEmpty())
                .forEach(file -> workbench.breakpoints().findLines(file, Documents.linesOnDisk(Path.of(file))));
        simulation.start(
                () -> launch.start(output::report, output::print),
                () -> {
                    simulation.ask(Debugger::files, names -> used = paths(names));
                    workbench.guard().set(launch.guard());
                    texts.check();
                    then.run();
                },
                failure -> output.refusal("Cannot run", failure));
    }

    private void enterMicrocode() {
        hasMoved = true;
        simulation.ask(debugger -> debugger.frames().get(0).address() >= 0, there -> {
            if (!there) {
                stepScript();
            }
        });
    }

    private void stepScript() {
        simulation.go(Motion.Plain.INSTRUCTION, stop -> {
            if (stop.reason() == Stop.Reason.STEP && !stop.moment().inMicrocode()) {
                stepScript();
            }
        });
    }

    private void stopped(Stop stop) {
        workbench.say(Wording.capitalised(stop.text()));
        stop.failure().forEach(output::report);
        if (stop.reason() == Stop.Reason.FAILURE) {
            workbench.reveal("output");
        } else if (stop.reason() == Stop.Reason.FINISHED) {
            output.note(stop.text(), () -> {});
            savedOnTheWay.filter(simulation.savedFiles()::contains).ifPresent(this::announce);
        }
        savedOnTheWay = Optional.empty();
        checkSaved();
    }

    private void saved(Path file) {
        if (!simulation.savedFiles().remove(file)) {
            output.file("saved", file);
            announce(file);
            if (simulation.state().get() == Simulation.State.RUNNING) {
                savedOnTheWay = Optional.of(file);
            }
        }
        simulation.savedFiles().add(file);
    }

    private void announce(Path file) {
        workbench.say("Saved " + file.getFileName() + " in " + file.getParent());
    }

    private static Set<Path> paths(List<String> names) {
        return names.stream()
                .filter(name -> !Library.holds(name))
                .map(name -> Path.of(name).toAbsolutePath().normalize())
                .collect(Collectors.toSet());
    }
}
