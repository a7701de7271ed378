package i750.ide.run;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.ide.model.Failures;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.util.Duration;

/** What runs print, and the files that they save. Any thread may add to it, at any rate: only the last lines are kept. */
public final class OutputLog {
    private static final int MOST_LINES = 5000;

    /** {@code style} is a CSS class, and {@code open} is what a click does. */
    private record Line(String text, String style, Runnable open) {}

    private final Workbench workbench;
    private final Consumer<Path> openFile;
    private final ObservableList<Line> lines = FXCollections.observableArrayList();
    private final Deque<Line> arrived = new ArrayDeque<>();
    private final PauseTransition gather = new PauseTransition(Duration.millis(50));

    public OutputLog(Workbench workbench, Consumer<Path> openFile) {
        this.openFile = openFile;
        this.workbench = workbench;
        gather.setOnFinished(event -> flush());
    }

    public Node view() {
        ListView<Line> list = Controls.list(
                lines,
                line -> Controls.label(line.text(), "mono", line.style()),
                line -> line.open().run());
        list.setId("output");
        Controls.wrapRows(list);
        list.setPlaceholder(Controls.hint("What a run prints and saves appears here."));
        lines.addListener((InvalidationListener) changed -> list.scrollTo(lines.size() - 1));
        list.scrollTo(lines.size() - 1);
        MenuItem copy = new MenuItem("Copy All");
        copy.setOnAction(event -> Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT, lines.stream().map(Line::text).collect(Collectors.joining("\n")))));
        list.setContextMenu(new ContextMenu(copy));
        return list;
    }

    void print(String text) {
        add(new Line(text, "printed", () -> {}));
    }

    void note(String text, Runnable open) {
        add(new Line(text, "muted", open));
    }

    /** Names a file that has been written. A click opens it. */
    void file(String verb, Path file) {
        add(new Line(
                verb + " " + file.getFileName() + " in " + file.toAbsolutePath().getParent(),
                "link-text",
                () -> openFile.accept(file)));
    }

    /** Says why something could not be done, and goes to the first fault. */
    void refusal(String what, Throwable failure) {
        workbench.say(what + ": " + Failures.describe(failure));
        if (failure instanceof InputException input) {
            input.diagnostics().forEach(this::report);
            workbench.reveal("output");
            input.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .map(Diagnostic::span)
                    .filter(first -> first.line() > 0)
                    .ifPresent(workbench::show);
        }
    }

    void report(Diagnostic problem) {
        String kind = problem.isError() ? "error" : "warning";
        Runnable open = () -> workbench.show(problem.span());
        add(new Line(Wording.place(problem.span()) + ": " + kind + ": " + problem.message(), kind + "-text", open));
        if (problem.help() != null) {
            note("  help: " + problem.help(), open);
        }
        problem.notes()
                .forEach(note -> note(
                        "  " + Wording.place(note.span()) + ": " + note.message(), () -> workbench.show(note.span())));
    }

    void clear() {
        synchronized (arrived) {
            arrived.clear();
        }
        lines.clear();
    }

    private void add(Line line) {
        synchronized (arrived) {
            if (arrived.isEmpty()) {
                Platform.runLater(gather::play);
            }
            arrived.add(line);
            if (arrived.size() > MOST_LINES) {
                arrived.remove();
            }
        }
    }

    private void flush() {
        List<Line> fresh;
        synchronized (arrived) {
            fresh = List.copyOf(arrived);
            arrived.clear();
        }
        lines.remove(0, Math.max(0, lines.size() + fresh.size() - MOST_LINES));
        lines.addAll(fresh);
    }
}
