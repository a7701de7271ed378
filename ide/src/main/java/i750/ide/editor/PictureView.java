package i750.ide.editor;

import i750.ide.ui.Controls;
import java.nio.file.Path;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;

/** A picture file, fitted to its tab. */
public final class PictureView extends BorderPane {
    private static final double LARGEST_SIDE = 2048;

    public PictureView(Path file) {
        Image image = new Image(file.toUri().toString(), LARGEST_SIDE, LARGEST_SIDE, true, false, true);
        ImageView view = new ImageView(image);
        view.setPreserveRatio(true);
        view.fitWidthProperty().bind(widthProperty().multiply(0.9));
        view.fitHeightProperty().bind(heightProperty().multiply(0.9));
        view.setAccessibleText(String.valueOf(file.getFileName()));
        image.errorProperty()
                .addListener((property, before, now) -> setCenter(Controls.hint("This picture cannot be read.")));
        setMinSize(0, 0);
        setCenter(view);
    }
}
