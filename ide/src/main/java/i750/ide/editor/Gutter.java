package i750.ide.editor;

import i750.debugger.session.Breakpoint;
import i750.editor.Hover;
import i750.editor.LineInfo;
import i750.ide.files.Document;
import i750.ide.model.Breakpoints;
import i750.ide.model.Wording;
import i750.ide.ui.Controls;
import i750.isa.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;

/** The margin of a document: breakpoint, line number and, for microcode and C, address, bus use and heat. */
final class Gutter {
    private static final double HEAT_EMS = 3.6;
    private static final int MOST_ADDRESSES = 8;
    private static final int WORD_BITS = 48;

    private final Document document;
    private final Breakpoints breakpoints;
    private final InfoCard card;
    private final IntConsumer editBreakpoint;
    private final boolean microcode;
    private Map<Integer, LineInfo> lines = Map.of();
    private Map<Integer, Long> cycles = Map.of();
    private long busy;
    private long hottest;
    private final IntegerProperty executing = new SimpleIntegerProperty();
    private int digits;
    private boolean showsWords;

    Gutter(Document document, Breakpoints breakpoints, InfoCard card, IntConsumer editBreakpoint) {
        this.document = document;
        this.breakpoints = breakpoints;
        this.card = card;
        this.editBreakpoint = editBreakpoint;
        microcode = document.makesWords() && document.origin() != Document.Origin.LISTING;
        document.version().addListener((property, before, now) -> {
            if (digits != digits()) {
                redraw();
            }
        });
        redraw();
    }

    void know(Map<Integer, LineInfo> known) {
        if (!lines.equals(known)) {
            lines = known;
            redraw();
        }
    }

    /** Shows the cycles of each line, out of {@code total}. */
    void heat(Map<Integer, Long> byLine, long total) {
        if (!cycles.equals(byLine) || busy != total) {
            cycles = byLine;
            busy = total;
            hottest = byLine.values().stream().mapToLong(Long::longValue).max().orElse(0);
            redraw();
        }
    }

    void showWords(boolean wanted) {
        // A line of C has many words, and the Microcode view has them all.
        showsWords = wanted && !document.isC();
        redraw();
    }

    void executing(int line) {
        executing.set(line);
    }

    /** A new one goes on the next line that has code. */
    void toggleBreakpoint(int line) {
        if (document.language().isPresent()) {
            boolean isSet = breakpoints.find(document.trigger(line)).isPresent();
            breakpoints.toggle(document.trigger(isSet ? line : document.codeFrom(line)));
        }
    }

    void redraw() {
        digits = digits();
        document.area().setParagraphGraphicFactory(index -> row(index + 1));
    }

    private int digits() {
        return Math.max(
                document.origin() == Document.Origin.LISTING ? 3 : 2,
                Integer.toString(document.lineCount()).length());
    }

    private Node row(int line) {
        HBox row = Controls.styled(
                new HBox(Controls.styled(new HBox(marker(line), text(number(line), "number")), "line")), "gutter");
        row.setId("gutter-" + line);
        // Its bounds reach over the text to the line's hint, where a click must not set a breakpoint.
        row.setPickOnBounds(false);
        if (microcode) {
            row.getChildren()
                    .add(Controls.styled(
                            new StackPane(heat(line), facts(Optional.ofNullable(lines.get(line)))), "word"));
            Optional.ofNullable(lines.get(line))
                    .flatMap(info -> LineHint.of(document, info, row))
                    .ifPresent(row.getChildren()::add);
        }
        row.setOnMouseEntered(
                event -> card.later(() -> card.show(describe(line), row.localToScene(row.getLayoutBounds()))));
        row.setOnMouseExited(event -> card.hide());
        row.setOnMousePressed(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                toggleBreakpoint(line);
            }
            event.consume();
        });
        row.setOnContextMenuRequested(event -> {
            editBreakpoint.accept(line);
            event.consume();
        });
        return row;
    }

    private Node facts(Optional<LineInfo> info) {
        List<Integer> addresses = info.map(LineInfo::addresses).orElse(List.of());
        HBox facts = new HBox(
                text(
                        (addresses.isEmpty() ? "   " : Wording.address(addresses.get(0)))
                                + (addresses.size() > 1 ? "+" : " "),
                        "address"),
                text(info.map(LineInfo::aBus).orElse("").isEmpty() ? " " : "A", "bus-a"),
                text(info.map(LineInfo::bBus).orElse("").isEmpty() ? " " : "B", "bus-b"));
        if (showsWords) {
            facts.getChildren()
                    .add(text(
                            " "
                                    + info.flatMap(known ->
                                                    known.encoded().stream().findFirst())
                                            .map(Gutter::hex)
                                            .orElse(" ".repeat(WORD_BITS / 4)),
                            "encoded"));
        }
        return Controls.styled(facts, "facts-row");
    }

    private static String hex(long word) {
        return Numbers.digits(word, WORD_BITS);
    }

    private String number(int line) {
        String number =
                document.origin() == Document.Origin.LISTING ? Wording.address(line - 1) : Integer.toString(line);
        return " ".repeat(Math.max(0, digits - number.length())) + number;
    }

    /** A disc is a breakpoint, a diamond one with a rule or a message, and a ring one that cannot stop. */
    private Node marker(int line) {
        StackPane marker = Controls.styled(new StackPane(), "marker");
        breakpoints.find(document.trigger(line)).ifPresent(entry -> {
            boolean plain = entry.request()
                    .equals(new Breakpoint.Request(entry.request().trigger()));
            boolean armed = entry.enabled() && !breakpoints.refusals().containsKey(entry.id());
            marker.getChildren()
                    .add(Controls.styled(
                            new Region(), "breakpoint", plain ? "plain" : "special", armed ? "armed" : "idle"));
        });
        Region arrow = Controls.styled(new Region(), "next-arrow");
        arrow.visibleProperty().bind(executing.isEqualTo(line));
        marker.getChildren().add(arrow);
        return marker;
    }

    private Node heat(int line) {
        HBox track = Controls.styled(new HBox(), "heat");
        long spent = cycles.getOrDefault(line, 0L);
        if (spent > 0) {
            Region bar = Controls.styled(new Region(), "heat-bar");
            bar.setStyle(
                    String.format(Locale.ROOT, "-fx-pref-width: %.2fem;", Math.max(0.15, HEAT_EMS * spent / hottest)));
            track.getChildren().add(bar);
        }
        return track;
    }

    private List<Hover.Block> describe(int line) {
        List<String> rows = new ArrayList<>();
        LineInfo info = lines.get(line);
        if (info != null) {
            add(
                    rows,
                    "address",
                    info.addresses().stream()
                            .limit(MOST_ADDRESSES)
                            .map(Wording::address)
                            .collect(Collectors.joining(" ")));
            add(
                    rows,
                    "encoded",
                    info.encoded().stream()
                            .limit(MOST_ADDRESSES / 2)
                            .map(Gutter::hex)
                            .collect(Collectors.joining(" ")));
            add(rows, "words", info.words() > 1 ? Integer.toString(info.words()) : "");
            add(rows, "A bus", info.aBus());
            add(rows, "B bus", info.bBus());
            add(rows, "packed", info.packed());
            add(rows, "loop", info.loop());
        }
        Long spent = cycles.get(line);
        if (spent != null) {
            add(rows, "profile", String.format(Locale.ROOT, "%,d cycles, %.1f%%", spent, 100.0 * spent / busy));
        }
        breakpoints.find(document.trigger(line)).ifPresent(entry -> {
            add(rows, "stops if", entry.request().condition());
            add(rows, "on hit", entry.request().hitCount());
            add(rows, "logs", entry.request().log());
            add(rows, "not set", breakpoints.refusals().getOrDefault(entry.id(), ""));
        });
        return rows.isEmpty() ? List.of() : List.of(new Hover.Code(String.join("\n", rows)));
    }

    private static void add(List<String> rows, String name, String value) {
        if (!value.isEmpty()) {
            rows.add(String.format(Locale.ROOT, "%-9s%s", name, value));
        }
    }

    private static Text text(String text, String style) {
        return Controls.styled(new Text(text), style);
    }
}
