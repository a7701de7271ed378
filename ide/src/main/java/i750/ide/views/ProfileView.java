package i750.ide.views;

import i750.common.text.Span;
import i750.debugger.trace.LoopLoad;
import i750.debugger.trace.Profile;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.isa.Numbers;
import i750.simulator.bus.Master;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** Where the cycles of the recent past went, and how much of the bus each master took. */
final class ProfileView extends SessionView {
    private enum Grouping {
        LINES("Lines"),
        ROUTINES("Routines"),
        LOOPS("Loops"),
        UNITS("Units"),

        BUS("Bus load");

        private final String title;

        Grouping(String title) {
            this.title = title;
        }

        @Override
        public String toString() {
            return title;
        }
    }

    private record Row(
            long cycles,
            double share,
            String what,
            @Nullable Span line) {}

    private final TableView<Row> table = Tables.table("profile", "");
    private final ObjectProperty<Grouping> by = new SimpleObjectProperty<>(Grouping.LINES);
    private final ComboBox<TimeSpan> stretch = TimeSpan.choice(
            "profile-stretch", TimeSpan.of(workbench.profiling().cycles().get()), 1, 20, 80, 1000, 10_000);
    private final Label summary = Controls.label("", "muted");

    ProfileView(Workbench workbench) {
        super(workbench);
        Tables.column(table, "Cycles", 90, row -> Wording.count(row.cycles()))
                .getStyleClass()
                .add("number");
        TableColumn<Row, Double> share = new TableColumn<>("Share");
        share.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().share()));
        share.setCellFactory(unused -> new ShareCell());
        share.setSortable(false);
        share.setPrefWidth(130);
        table.getColumns().add(share);
        Tables.column(table, "Where", 400, Row::what);
        Tables.fix(table.getColumns().get(0), gauge);
        Tables.fix(share, gauge);
        Tables.onChoose(table, 2, row -> {
            if (row.line() != null) {
                workbench.show(row.line());
            }
        });
        by.addListener((unused, before, now) -> show());
        stretch.valueProperty()
                .addListener(
                        (unused, before, now) -> workbench.profiling().cycles().set(now.cycles()));
        workbench.profiling().profile().addListener((unused, before, now) -> show());
        summary.setId("profile-summary");
        body.setTop(Widgets.bar(Widgets.segments(by, List.of(Grouping.values())), stretch, summary));
        body.setCenter(table);
        show();
    }

    private void show() {
        Profile profile = workbench.profiling().profile().get().orElse(null);
        table.setPlaceholder(Controls.hint(
                profile == null ? "Cycles are counted when the run stops." : "Nothing ran in this time."));
        if (profile == null) {
            table.getItems().clear();
            summary.setText("");
            return;
        }

        long load = profile.bus().stream().mapToLong(Profile.BusUse::cycles).sum();

        summary.setText("Busy " + percent(share(profile.busy(), profile.cycles())) + ", bus "
                + percent(share(load, profile.cycles()))
                + (profile.busy() == 0
                        ? ""
                        : "; real board ≥ " + Wording.count(profile.leastCycles()) + " cycles, " + profile.limit()));
        summary.setTooltip(
                Widgets.tip(
                        "Of these " + Wording.count(profile.cycles())
                                + " cycles, the share in which the processor worked, and the share for which the chips held the bus."
                                + " Over 100% is more than the real bus could give. Then the least time that the processor's work would take on a real board, where it can have to wait for the bus."));
        Tables.fill(
                table,
                switch (by.get()) {
                    case LINES -> lines(profile);
                    case ROUTINES -> routines(profile);
                    case LOOPS -> loops(profile);
                    case UNITS -> units(profile);

                    case BUS -> masters(profile);
                });
    }

    private static List<Row> lines(Profile profile) {
        long busy = profile.busy();
        List<Row> rows = new ArrayList<>();
        for (Profile.Line line : profile.lines(false)) {
            Span span = line.span();
            String text = Wording.place(span) + "  " + Wording.oneLine(span.lineText());
            rows.add(new Row(line.cycles(), share(line.cycles(), busy), text, span));
        }
        profile.words().stream()
                .filter(word -> word.site() == null && word.runs() > 0)
                .forEach(word -> rows.add(row(word.cycles(), busy, "word " + Numbers.word(word.address()))));
        rows.sort(Comparator.comparingLong(Row::cycles).reversed());
        return rows;
    }

    private static List<Row> routines(Profile profile) {
        long busy = profile.busy();
        return profile.routines().stream()
                .map(routine -> row(routine.cycles(), busy, routine.name()))
                .toList();
    }

    private static List<Row> units(Profile profile) {
        long busy = profile.busy();
        return Arrays.stream(Profile.Slot.values())
                .map(slot -> row(profile.cyclesOf(word -> slot.isUsedBy(word.instruction())), busy, slot.title()))
                .toList();
    }

    private static List<Row> loops(Profile profile) {
        long least = profile.leastCycles();
        List<Row> rows = new ArrayList<>();
        for (LoopLoad loop : profile.mainLoops()) {
            Span span = loop.line();
            String text = "    ".repeat(loop.depth()) + loop.limit() + "-bound  " + loop.name()
                    + (span == null ? "" : "  " + Wording.place(span)) + "  " + loop.summary();
            rows.add(new Row(loop.leastCycles(), share(loop.leastCycles(), least), text.stripTrailing(), span));
        }
        return rows;
    }

    private static List<Row> masters(Profile profile) {
        return profile.bus().stream()
                .filter(use -> use.master() != Master.HOST)
                .sorted(Comparator.comparingLong(Profile.BusUse::cycles).reversed())
                .map(use -> row(
                        use.cycles(),
                        profile.cycles(),
                        use.master().title() + ", " + Wording.count(use.bytes()) + " bytes"))
                .toList();
    }

    private static Row row(long cycles, long whole, String what) {
        return new Row(cycles, share(cycles, whole), what, null);
    }

    private static double share(long part, long whole) {
        return whole == 0 ? 0 : (double) part / whole;
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    private static final class ShareCell extends TableCell<Row, Double> {
        private final ProgressBar bar = new ProgressBar(0);

        ShareCell() {
            bar.prefWidthProperty().bind(widthProperty().multiply(0.4));
        }

        @Override
        protected void updateItem(Double share, boolean empty) {
            super.updateItem(share, empty);
            boolean blank = empty || share == null;
            bar.setProgress(blank ? 0 : Math.min(1, share));
            setGraphic(blank ? null : bar);
            setText(blank ? "" : String.format(Locale.ROOT, "%6s", percent(share)));
        }
    }
}
