package i750.ide.views;

import i750.ide.model.View;
import i750.ide.model.Workbench;
import i750.simulator.trace.Cells;
import java.util.List;
import java.util.function.Supplier;

/** The views of the machine. */
public final class Views {
    private Views() {}

    /** Every view, in the order of their tabs. */
    public static List<View> all(Workbench bench) {
        Playback playback = new Playback(bench, Speaker::open);
        return List.of(
                view("datapath", "Datapath", View.Area.MACHINE, () -> new DatapathView(bench)),
                view("display", "Display", View.Area.MACHINE, () -> new DisplayView(bench)),
                view("memory", "Memory", View.Area.MACHINE, () -> new MemoryView(bench)),
                view("sound", "Sound", View.Area.MACHINE, () -> new SoundView(bench, playback)),
                view("registers", "Registers", View.Area.STATE, () -> new RegistersView(bench)),
                view("units", "Units", View.Area.STATE, () -> new FieldsView(
                        bench,
                        "units",
                        "the FIFOs, the decoder and the interpolator",
                        group -> Cells.isProcessors(group) && !group.equals(Cells.REGISTERS))),
                view("devices", "Devices", View.Area.STATE, () -> new FieldsView(
                        bench, "devices", "each chip's registers by field", group -> !Cells.isProcessors(group))),
                view("watches", "Watches", View.Area.STATE, () -> new WatchesView(bench)),
                view("breakpoints", "Breakpoints", View.Area.STATE, () -> new BreakpointsView(bench)),
                view("history", "Bus history", View.Area.LOG, () -> new HistoryView(bench)),
                view("profile", "Profile", View.Area.LOG, () -> new ProfileView(bench)));
    }

    private static View view(String id, String title, View.Area area, Supplier<Panel> content) {
        return new View(id, title, area, () -> {
            Panel panel = content.get();
            panel.setId(id + "-view");
            return panel.start();
        });
    }
}
