package i750.ide.editor;

import i750.ide.ui.Controls;
import i750.toolchain.build.FileKind;
import java.nio.file.Path;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** A picture file, fitted to its tab. */
public final class PictureView extends BorderPane {
    private static final double LARGEST_SIDE = 2048;
    private static final double BAR_HEIGHT = 32;

    /** {@code decode} starts a session in the decoder, which a JPEG has a button for. */
    public PictureView(Path file, Runnable decode) {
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
        if (FileKind.isPlayed(file)) {
            setTop(Controls.styled(new HBox(Controls.button("Decode on the 82750PB", decode)), "bar"));
            view.fitHeightProperty().bind(heightProperty().multiply(0.9).subtract(BAR_HEIGHT));
        }
    }
}
