package i750.ide.run;

import i750.assembler.library.Library;
import i750.common.file.InputFiles;
import i750.common.text.Span;
import i750.debugger.history.Moment;
import i750.debugger.session.CallFrame;
import i750.debugger.session.CodeLine;
import i750.debugger.session.Stop;
import i750.ide.editor.Editors;
import i750.ide.editor.ExecutingLine;
import i750.ide.editor.MicrocodeView;
import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.model.SessionPosition;
import i750.ide.model.Simulation;
import i750.ide.model.Workbench;
import i750.isa.Format;
import i750.toolchain.build.FileKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;

/** Keeps the editor on the line that runs next, and brings a run's first picture, sound or C variables to the front. */
public final class RunFollower {
    private record Spot(Moment moment, List<CallFrame> frames) {}

    private final Workbench workbench;
    private final Simulation simulation;
    private final Documents documents;
    private final Editors editors;
    private final SessionRunner runner;
    private final ExecutingLine executing;

    /** Read on the simulation thread, to spare it the copying of pictures. */
    private volatile boolean awaitsPicture;

    private boolean tookOver;
    private boolean awaitsC;
    private int renames;

    /** What the editor shows. It is left where the user puts it until the session moves. */
    private Optional<Spot> shown = Optional.empty();

    /** {@code window} is a node that is always showing. */
    public RunFollower(Workbench workbench, Documents documents, Editors editors, SessionRunner runner, Node window) {
        this.workbench = workbench;
        this.simulation = workbench.simulation();
        this.documents = documents;
        this.editors = editors;
        this.runner = runner;
        // After an edit, the user may be typing.
        executing = new ExecutingLine(
                editors, () -> !simulation.isRunning() && !runner.stale().get());
        simulation.sessions().addListener((property, before, now) -> {
            clear();
            awaitsPicture = true;
            awaitsC = true;
        });
        simulation.state().addListener((property, before, now) -> {
            if (now == Simulation.State.RUNNING) {
                clear();
            }
        });
        simulation.followStops(window, debugger -> true, unused -> follow());

        simulation.follow(
                window,
                debugger -> awaitsPicture && debugger.screens().stream().anyMatch(screen -> screen.picture() != null),
                hasPicture -> {
                    if (hasPicture) {
                        present("display");
                    }
                });
        simulation.savedFiles().addListener((InvalidationListener) changed -> {
            List<Path> files = simulation.savedFiles();
            if (files.stream().anyMatch(file -> InputFiles.hasExtension(file, ".png"))) {
                presentFile("display");
            } else if (files.stream().anyMatch(file -> InputFiles.hasExtension(file, ".wav"))) {
                presentFile("sound");
            }
        });
        simulation.stop().addListener((property, before, now) -> {
            if (now.map(Stop::breakpoints).filter(hit -> !hit.isEmpty()).isPresent()) {
                showWords();
            }
        });
    }

    /** Gives the large pane back to the datapath or, for C, its microcode, if a run's picture took it. */
    public void showWords() {
        if (tookOver) {
            tookOver = false;
            workbench.reveal(editors.active().get().filter(Document::isC).isPresent() ? MicrocodeView.ID : "datapath");
        }
    }

    private void present(String view) {
        if (awaitsPicture && (simulation.isRunning() || simulation.hasEnded()) && !simulation.isSlowMotion()) {
            takeOver(view);
        }
    }

    /** A step that saves a file shows it too, but a breakpoint keeps the datapath. */
    private void presentFile(String view) {
        if (awaitsPicture
                && simulation
                        .stop()
                        .get()
                        .map(Stop::breakpoints)
                        .orElse(List.of())
                        .isEmpty()) {
            takeOver(view);
        }
    }

    private void takeOver(String view) {
        awaitsPicture = false;
        tookOver = true;
        workbench.reveal(view);
    }

    private void follow() {
        Optional<SessionPosition> position = simulation.position().get();
        boolean racing = simulation.isRunning() && !simulation.isSlowMotion();
        if (position.isEmpty() || racing || simulation.hasEnded()) {
            clear();
            return;
        }
        Optional<Spot> spot = position.map(here -> new Spot(here.status().now(), here.frames()));
        if (shown.equals(spot)) {
            renames = simulation.renames();
            return;
        }
        boolean onlyRenamed =
                renames != simulation.renames() && shown.map(Spot::moment).equals(spot.map(Spot::moment));
        renames = simulation.renames();
        shown = spot;
        CallFrame frame = position.get().frames().get(0);
        Span line = frame.line();
        BooleanSupplier wanted = () -> shown.equals(spot);
        if (line == null) {
            showListing(frame.address(), wanted);
        } else if (onlyRenamed) {
            executing.mark(line);
        } else {
            executing.show(line, wanted, () -> showListing(frame.address(), wanted));
            if (awaitsC && !Library.holds(line.file()) && FileKind.isC(Path.of(line.file()))) {
                awaitsC = false;
                workbench.reveal("calls");
            }
        }
    }

    private void clear() {
        shown = Optional.empty();
        executing.clear();
    }

    private void showListing(int address, BooleanSupplier wanted) {
        if (address < 0) {
            executing.clear();
            return;
        }
        simulation.ask(debugger -> listing(debugger.disassemble(0, Format.RAM_WORDS), address), text -> {
            Optional<RunTarget> target = runner.target().get();
            if (wanted.getAsBoolean() && target.isPresent()) {
                Path name = target.get().file().resolveSibling("microcode RAM");
                executing.show(documents.view(name, Document.Origin.LISTING, text), address + 1);
            }
        });
    }

    /** A line for each word, up to the last that is not zero or the one at {@code pc}. */
    private static String listing(List<CodeLine> words, int pc) {
        int last = words.stream()
                .filter(word -> word.word() != 0)
                .mapToInt(CodeLine::address)
                .reduce(pc, Math::max);
        return words.stream()
                .limit(last + 1L)
                .map(word -> (word.label().isEmpty() ? "" : word.label() + ": ") + word.text())
                .collect(Collectors.joining("\n"));
    }
}
