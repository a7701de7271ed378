package i750.ide.views;

import i750.debugger.session.Debugger;
import i750.debugger.session.LastWrite;
import i750.ide.ui.Controls;
import i750.media.Picture;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** A picture, with a line below it that tells of one pixel and goes to the instruction that wrote it. */
final class Inspector extends BorderPane {
    /** Where a picture's pixels come from. */
    interface Source {
        /** The search for the write of a pixel. */
        Function<Debugger, Optional<LastWrite>> writer(PictureCanvas.Pixel pixel);

        /** What to say of a pixel besides its place and colour. */
        default String describe(PictureCanvas.Pixel pixel) {
            return "";
        }
    }

    private static final String HINT = "Click a pixel, or use the arrow keys.";

    final PictureCanvas canvas = new PictureCanvas();

    private final WriteSearch search;
    private final Source source;
    private final Rectangle swatch = new Rectangle(14, 14);
    private final Label readout = Controls.label(HINT, "mono");
    private final Label answer = Widgets.foot("pixel-writer");
    private final Button jump = Widgets.button(
            "go-to-write", "Go to the write", "Run back to where this pixel was written (Enter)", this::jump);

    Inspector(Panel view, Source source) {
        search = new WriteSearch(view, answer);
        this.source = source;
        canvas.makeInspectable(this::jump);
        canvas.hovered.addListener((unused, before, now) -> update());
        canvas.chosen.addListener((unused, before, now) -> {
            answer.setText("");
            update();
        });
        swatch.getStyleClass().add("swatch");
        readout.setId("pixel");
        readout.setGraphic(swatch);
        readout.setMinWidth(0);
        jump.setMinWidth(USE_PREF_SIZE);
        BorderPane line = new BorderPane(readout, null, jump, null, null);
        BorderPane.setAlignment(readout, Pos.CENTER_LEFT);
        line.getStyleClass().add("view-foot");
        setCenter(canvas);
        setBottom(new VBox(line, answer));
        setMinSize(0, 0);
        update();
    }

    /** Lays {@code note} over the picture. */
    void cover(Node note) {
        StackPane layers = new StackPane();
        setCenter(layers);
        layers.getChildren().addAll(canvas, note);
    }

    void show(@Nullable Picture picture, List<PictureCanvas.Marker> markers) {
        canvas.show(picture, markers);
        update();
    }

    private void update() {
        PictureCanvas.Pixel chosen = canvas.chosen.get();
        PictureCanvas.Pixel hovered = canvas.hovered.get();
        PictureCanvas.Pixel pixel = hovered == null ? chosen : hovered;
        jump.setDisable(chosen == null || !canvas.holds(chosen));
        if (pixel == null || !canvas.holds(pixel)) {
            readout.setText(canvas.picture().width() == 0 ? "" : HINT);
            readout.setGraphic(null);
            return;
        }
        int rgb = canvas.picture().pixel(pixel.x(), pixel.y()) & 0xFFFFFF;
        swatch.setFill(Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF));
        readout.setGraphic(swatch);
        readout.setText(
                String.format(Locale.ROOT, "%d, %d  #%06X  %s", pixel.x(), pixel.y(), rgb, source.describe(pixel))
                        .strip());
    }

    void clear() {
        canvas.show(null, List.of());
        canvas.chosen.set(null);
        answer.setText("");
    }

    private void jump() {
        PictureCanvas.Pixel pixel = canvas.chosen.get();
        if (pixel != null && canvas.holds(pixel)) {
            search.start(source.writer(pixel));
        }
    }
}
