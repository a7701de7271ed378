package i750.ide.reverse;

import i750.ide.model.Wording;
import i750.ide.ui.Controls;
import i750.toolchain.flow.Routine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;

/** One routine's blocks and arrows. It has one size, and is scaled as a whole. */
final class FlowDrawing extends Pane {
    private static final PseudoClass PRESENT = PseudoClass.getPseudoClass("present");
    /** The sizes of {@code ide.css}, in pixels. */
    private static final double LETTER = 6.8;

    private static final double ROW = 15;
    private static final double PADDING = 6;
    /** Room in a block's first row for how often it has run. */
    private static final int COUNT_LETTERS = 12;

    private static final double HEAD = 6;

    private final Map<Routine.Word, Label> rows = new LinkedHashMap<>();
    private final Map<Routine.Block, Label> counts = new LinkedHashMap<>();

    /** {@code choose} hears of a click on a word, and {@code enter} of a double click on one that calls a routine. */
    FlowDrawing(Routine routine, GraphLayout layout, Consumer<Routine.Word> choose, Consumer<String> enter) {
        getStyleClass().add("flow");
        layout.arrows().forEach(arrow -> getChildren().add(arrow(arrow)));
        for (int at = 0; at < routine.blocks().size(); at++) {
            Routine.Block block = routine.blocks().get(at);
            Label count = Controls.label("", "runs");
            Label title = Controls.label(title(block), "title");
            counts.put(block, count);
            VBox box = Controls.styled(
                    new VBox(Controls.row(title, title, count)),
                    "block",
                    block.loop().isEmpty() ? "straight" : "loop");
            for (Routine.Word word : block.words()) {
                Label row = Controls.label(text(word), word.calls().isEmpty() ? "step" : "call");
                row.setMaxWidth(Double.MAX_VALUE);
                row.setOnMouseClicked(event -> {
                    choose.accept(word);
                    if (event.getClickCount() == 2 && !word.calls().isEmpty()) {
                        enter.accept(word.calls());
                    }
                });
                rows.put(word, row);
                box.getChildren().add(row);
            }
            Rectangle2D place = layout.boxes().get(at);
            box.relocate(Math.rint(place.getMinX()), Math.rint(place.getMinY()));
            box.setPrefSize(place.getWidth(), place.getHeight());
            getChildren().add(box);
        }
    }

    static Dimension2D size(Routine.Block block) {
        int letters = block.words().stream()
                .mapToInt(word -> text(word).length())
                .reduce(title(block).length() + COUNT_LETTERS, Math::max);
        return new Dimension2D(
                Math.ceil(letters * LETTER + 2 * PADDING), (block.words().size() + 1) * ROW + PADDING);
    }

    /** Marks the word that runs next. */
    void mark(Predicate<Routine.Word> present) {
        rows.forEach((word, row) -> row.pseudoClassStateChanged(PRESENT, present.test(word)));
    }

    /** Where the first word that {@code wanted} picks is drawn. */
    Optional<Bounds> find(Predicate<Routine.Word> wanted) {
        return rows.entrySet().stream()
                .filter(row -> wanted.test(row.getKey()))
                .findFirst()
                .map(row ->
                        row.getValue().getParent().localToParent(row.getValue().getBoundsInParent()));
    }

    /** Says how often each block's first word has run. */
    void count(ToLongFunction<Routine.Word> runs) {
        counts.forEach((block, label) -> {
            long count = runs.applyAsLong(block.words().get(0));
            label.setText(count == 0 ? "" : "×" + Wording.count(count));
        });
    }

    private static String title(Routine.Block block) {
        return ((block.label().isEmpty() ? "" : block.label() + ":  ")
                        + block.loop().replaceFirst(", and more.*", " or more"))
                .strip();
    }

    private static String text(Routine.Word word) {
        return Wording.address(word.addresses().get(0)) + " " + Wording.oneLine(word.text());
    }

    private static Node arrow(GraphLayout.Arrow arrow) {
        List<Point2D> points = arrow.points();
        Point2D tip = points.get(points.size() - 1);
        Point2D back = points.get(points.size() - 2).subtract(tip).normalize().multiply(HEAD);
        Polyline line = new Polyline(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                .toArray());
        Polygon head = new Polygon(
                tip.getX(),
                tip.getY(),
                tip.getX() + back.getX() - back.getY() / 2,
                tip.getY() + back.getY() + back.getX() / 2,
                tip.getX() + back.getX() + back.getY() / 2,
                tip.getY() + back.getY() - back.getX() / 2);
        return Controls.styled(new Group(line, head), "way", "when-" + arrow.when());
    }
}
