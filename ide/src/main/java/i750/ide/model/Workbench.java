package i750.ide.model;

import i750.common.file.OutputGuard;
import i750.common.text.Span;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** All that a view is given. */
public final class Workbench implements AutoCloseable {
    private final Settings settings;
    private final Breakpoints breakpoints = new Breakpoints();
    private final Simulation simulation = new Simulation(breakpoints, this::say);
    private final LatestProfile profiling = new LatestProfile(simulation);
    private final ObservableList<Span> marks = FXCollections.observableArrayList();
    private final ObservableList<String> watches = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<Path>> folder = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<OutputGuard> guard = new SimpleObjectProperty<>(new OutputGuard());
    private final StringProperty message = new SimpleStringProperty("");
    private Consumer<Span> showSource = place -> {};
    private Consumer<String> showView = id -> {};

    public Workbench(Settings settings) {
        this.settings = settings;
    }

    public Settings settings() {
        return settings;
    }

    public Simulation simulation() {
        return simulation;
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    /** The expressions that the user watches. */
    public ObservableList<String> watches() {
        return watches;
    }

    /** The open folder. */
    public ObjectProperty<Optional<Path>> folder() {
        return folder;
    }

    /** The last session's guard, which keeps a save from replacing what that reads. */
    public ObjectProperty<OutputGuard> guard() {
        return guard;
    }

    public LatestProfile profiling() {
        return profiling;
    }

    /** Opens a place in the editor. */
    public void show(Span place) {
        showSource.accept(place);
    }

    /** Brings the view with this id to the front. */
    public void reveal(String id) {
        showView.accept(id);
    }

    /** The stretches of source that the editor marks, such as the clause of the field under the pointer. */
    public ObservableList<Span> marks() {
        return marks;
    }

    /** Puts one line in the status bar. */
    public void say(String text) {
        message.set("");
        message.set(text);
    }

    public ReadOnlyStringProperty message() {
        return message;
    }

    /** Tells it how the window shows a place and a view. */
    public void attach(Consumer<Span> source, Consumer<String> view) {
        showSource = source;
        showView = view;
    }

    @Override
    public void close() {
        simulation.close();
    }
}
