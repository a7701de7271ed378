package i750.ide;

import i750.debugger.session.Debugger;
import i750.debugger.session.ProgramSymbol;
import i750.host.script.OverlayPresence;
import i750.ide.editor.Editors;
import i750.ide.model.Simulation;
import i750.ide.model.Workbench;
import i750.ide.run.RunTarget;
import i750.ide.run.SessionRunner;
import i750.ide.ui.Controls;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;

/** The window's last line: the session's state, the latest message, and the caret's place. */
final class StatusBar {
    private static final double WIDEST_TIP = 600;

    private StatusBar() {}

    static Node of(Workbench workbench, SessionRunner runner, Editors editors) {
        Simulation simulation = workbench.simulation();
        Label state = Controls.label("", "strong");
        state.setId("state");
        state.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> state(simulation, runner),
                        simulation.state(),
                        simulation.stop(),
                        runner.target(),
                        runner.stale()));
        Label message = Controls.label("");
        message.setId("message");
        message.textProperty().bind(workbench.message());
        Tooltip whole = new Tooltip();
        whole.setWrapText(true);
        whole.setMaxWidth(WIDEST_TIP);
        whole.textProperty().bind(workbench.message());
        message.tooltipProperty().bind(workbench.message().map(text -> text.isEmpty() ? null : whole));
        Label place = Controls.label("", "muted");
        Runnable showPlace = () -> place.setText(editors.active()
                .get()
                .map(document ->
                        "Line " + document.line() + ", column " + document.column() + "    " + document.encoding())
                .orElse(""));
        ChangeListener<Integer> moved = (property, before, now) -> showPlace.run();
        editors.active().addListener((property, before, now) -> {
            before.ifPresent(document -> document.area().caretPositionProperty().removeListener(moved));
            now.ifPresent(document -> document.area().caretPositionProperty().addListener(moved));
            showPlace.run();
        });
        Label overlays = Controls.label("");
        overlays.setId("overlays");
        simulation.followStops(overlays, StatusBar::overlays, overlays::setText);
        simulation.sessions().addListener((property, before, now) -> overlays.setText(""));
        return Controls.styled(Controls.row(message, state, message, overlays, place), "status-bar");
    }

    /** Which overlays microcode RAM holds; empty for a program that has none. */
    private static String overlays(Debugger debugger) {
        List<ProgramSymbol.Overlay> all = debugger.symbolsWithOverlays().stream()
                .flatMap(symbol -> Stream.ofNullable(symbol.overlay()))
                .distinct()
                .toList();
        String loaded = all.stream()
                .filter(overlay -> overlay.presence() != OverlayPresence.Presence.NOT_LOADED)
                .map(overlay ->
                        overlay.name() + (overlay.presence() == OverlayPresence.Presence.LOADED ? "" : " (partly)"))
                .collect(Collectors.joining(", "));
        return all.isEmpty() ? "" : loaded.isEmpty() ? "No overlay is loaded" : "Overlay: " + loaded;
    }

    private static String state(Simulation simulation, SessionRunner runner) {
        String name = runner.target().get().map(RunTarget::title).orElse("");
        String verb = switch (simulation.state().get()) {
            case NONE -> name.isEmpty() ? "" : "F5 runs ";
            case BUILDING -> "Building ";
            case RUNNING -> "Running ";
            case PAUSED -> simulation.hasEnded() ? "Finished. F5 runs " : "Paused in ";
        };
        return verb + name + (runner.stale().get() ? " (stale)" : "");
    }
}
