package i750.ide.views;

import i750.common.file.FileFormat;
import i750.common.text.InputException;
import i750.debugger.session.Debugger;
import i750.debugger.session.LastWrite;
import i750.ide.model.Failures;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.media.Picture;
import i750.media.Pictures;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A picture, with a line below it that tells of one pixel and goes to the instruction that wrote it. */
final class PixelInspector extends BorderPane {
    /** Where a picture's pixels come from. */
    interface Source {
        /** The search for the write of a pixel. */
        Function<Debugger, Optional<LastWrite>> writer(PictureCanvas.Pixel pixel);

        /** What to say of a pixel besides its place and colour. */
        default String describe(PictureCanvas.Pixel pixel) {
            return "";
        }
    }

    final PictureCanvas canvas = new PictureCanvas();

    private final WriteSearch search;
    private final Source source;
    private final Workbench workbench;
    private String caption = "";
    private final Rectangle swatch = new Rectangle(14, 14);
    private final Label readout = Controls.label("", "mono");
    private final Label answer = Widgets.foot("pixel-writer");
    private final Button jump = Widgets.button(
            "go-to-write", "Go to the write", "Run back to where this pixel was written (Enter)", this::jump);

    PixelInspector(SessionView view, Source source) {
        search = new WriteSearch(view, answer);
        this.source = source;
        workbench = view.workbench;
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
        jump.managedProperty().bind(jump.visibleProperty());
        readout.minHeightProperty().bind(readout.fontProperty().map(font -> 2 * font.getSize()));
        BorderPane line = new BorderPane(readout, null, jump, null, null);
        BorderPane.setAlignment(readout, Pos.CENTER_LEFT);
        line.getStyleClass().add("view-foot");
        setCenter(canvas);
        setBottom(new VBox(line, answer));
        setMinSize(0, 0);
        update();
    }

    /** The buttons that save and copy the picture, for a view's bar. */
    HBox tools() {
        Button save = Controls.tool(Feather.SAVE, "Save the picture as PNG", this::save);
        Button copy = Controls.tool(Feather.COPY, "Copy the picture", this::copy);
        copy.setId("copy-picture");
        return Controls.styled(new HBox(save, copy), "steps");
    }

    /** What the line says while no pixel is pointed at or chosen. */
    void caption(String text) {
        caption = text;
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
        jump.setVisible(chosen != null && canvas.holds(chosen));
        if (pixel == null || !canvas.holds(pixel)) {
            readout.setText(canvas.picture().width() == 0 ? "" : caption);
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

    private void save() {
        Picture picture = canvas.picture();
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Save the picture");
        chooser.setInitialFileName("picture.png");
        workbench.folder().get().map(Path::toFile).filter(File::isDirectory).ifPresent(chooser::setInitialDirectory);
        File file =
                picture.width() == 0 ? null : chooser.showSaveDialog(getScene().getWindow());
        try {
            if (file != null) {
                workbench.guard().get().write(file.toPath(), FileFormat.PNG, Pictures.png(picture));
                workbench.say("Saved " + file.getName() + " in " + file.getParent());
            }
        } catch (InputException e) {
            workbench.say("Not saved: " + Failures.describe(e));
        }
    }

    private void copy() {
        canvas.image().ifPresent(image -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
            workbench.say("Copied the picture");
        });
    }

    private void jump() {
        PictureCanvas.Pixel pixel = canvas.chosen.get();
        if (pixel != null && canvas.holds(pixel)) {
            search.start(source.writer(pixel));
        }
    }
}
