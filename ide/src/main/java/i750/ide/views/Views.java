package i750.ide.views;

import i750.debugger.trace.Cells;
import i750.ide.model.Simulation;
import i750.ide.model.View;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;

/** The views of the machine. */
public final class Views {
    private Views() {}

    /** Every view, in the order of their tabs. */
    public static List<View> all(Workbench bench) {
        SoundPlayback playback = new SoundPlayback(bench, Speaker::open);
        return List.of(
                new Tab(bench, "datapath", "Datapath", View.Area.MACHINE)
                        .showing("each word move through the processor", DatapathView::new),
                new Tab(bench, "display", "Display", View.Area.MACHINE)
                        .showing("the picture that it puts on the screen", DisplayView::new),
                new Tab(bench, "memory", "Memory", View.Area.MACHINE)
                        .showing("microcode, data RAM and VRAM", MemoryView::new),
                new Tab(bench, "sound", "Sound", View.Area.MACHINE)
                        .showing("the sound that it plays", given -> new SoundView(given, playback)),
                new Tab(bench, "picture", "Picture", View.Area.MACHINE)
                        .showing("any part of VRAM as a picture", MemoryPictureView::new),
                new Tab(bench, "registers", "Registers", View.Area.STATE)
                        .showing("the processor's registers", RegistersView::new),
                new Tab(bench, "units", "Units", View.Area.STATE)
                        .showing(
                                "the FIFOs, the decoder and the interpolator",
                                given -> new FieldsView(given, "units", Views::isUnit)),
                new Tab(bench, "devices", "Devices", View.Area.STATE)
                        .showing(
                                "each chip's registers by field",
                                given -> new FieldsView(given, "devices", Views::isDevice)),
                new Tab(bench, "watches", "Watches", View.Area.STATE)
                        .showing("the values of expressions", WatchesView::new),
                new View("breakpoints", "Breakpoints", View.Area.STATE, () -> {
                    SessionView panel = new BreakpointsView(bench).start();
                    panel.setId("breakpoints-view");
                    return panel;
                }),
                new View("calls", "Calls", View.Area.STATE, () -> CallsView.of(bench)),
                new Tab(bench, "history", "Bus history", View.Area.LOG)
                        .showing("what each recent cycle put on the buses", HistoryView::new),
                new Tab(bench, "profile", "Profile", View.Area.LOG)
                        .showing("where its cycles go, and the load on the bus", ProfileView::new));
    }

    private static boolean isUnit(String group) {
        return Cells.isProcessors(group) && !group.equals(Cells.REGISTERS);
    }

    private static boolean isDevice(String group) {
        return !Cells.isProcessors(group);
    }

    /** A tab that needs a session. It has a hint while there is none, and costs nothing until the first. */
    private record Tab(Workbench bench, String id, String title, View.Area area) {
        View showing(String purpose, Function<Workbench, SessionView> maker) {
            return new View(id, title, area, () -> content(purpose, maker));
        }

        private Node content(String purpose, Function<Workbench, SessionView> maker) {
            Simulation simulation = bench.simulation();
            Label hint = Controls.hint("Run or step a program to see " + purpose + ".");
            hint.visibleProperty().bind(simulation.position().map(Optional::isEmpty));
            StackPane pane = new StackPane(hint);
            pane.setId(id + "-view");
            pane.setMinSize(0, 0);
            Runnable fill = () -> {
                if (pane.getChildren().size() == 1 && simulation.state().get() != Simulation.State.NONE) {
                    SessionView panel = maker.apply(bench);
                    panel.visibleProperty().bind(hint.visibleProperty().not());
                    pane.getChildren().add(panel.start());
                }
            };
            fill.run();
            simulation.state().addListener((unused, before, now) -> fill.run());
            return pane;
        }
    }
}
