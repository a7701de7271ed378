package i750.ide.ui;

import i750.ide.model.Settings;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/**
 * Gives a window its size. Under GTK, the window manager's first messages can shrink a new window to its minimum, or to
 * 200 by 200. So a window that collapses in its first frames is given its size again.
 */
public final class WindowSize {
    /** Room for a title bar, whose height is unknown until the window shows. */
    public static final double TITLE_HEIGHT = 32;

    private static final double LARGEST = 20_000;

    private static final int SETTLING_FRAMES = 180;

    private WindowSize() {}

    /** Sets a size and a minimum, each as far as the screen has room. */
    public static void set(Stage stage, Dimension2D size, Dimension2D least) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(screen.getWidth(), least.getWidth()));
        stage.setMinHeight(Math.min(screen.getHeight() - TITLE_HEIGHT, least.getHeight()));
        double width = Math.min(screen.getWidth(), Math.max(least.getWidth(), size.getWidth()));
        double height = Math.min(screen.getHeight(), Math.max(least.getHeight(), size.getHeight()));
        Runnable resize = () -> {
            stage.setWidth(width);
            stage.setHeight(height);
        };
        resize.run();
        ChangeListener<Number> undoCollapse = (property, before, now) -> Platform.runLater(() -> {
            if (hasCollapsed(stage.getWidth(), stage.getMinWidth(), width)
                    || hasCollapsed(stage.getHeight(), stage.getMinHeight(), height)) {
                resize.run();
            }
        });
        List<ReadOnlyDoubleProperty> sides = List.of(stage.widthProperty(), stage.heightProperty());
        sides.forEach(side -> side.addListener(undoCollapse));
        Desktop.afterFrames(SETTLING_FRAMES, () -> sides.forEach(side -> side.removeListener(undoCollapse)));
    }

    private static boolean hasCollapsed(double side, double least, double wanted) {
        return side <= least + TITLE_HEIGHT && side < wanted - TITLE_HEIGHT;
    }

    /** Puts a window where it last was, if a screen is still there, and keeps each later place under {@code key}. */
    public static void rememberPlace(Stage stage, Settings settings, String key) {
        double x = settings.number(key + ".x", -2 * LARGEST, -LARGEST, LARGEST);
        double y = settings.number(key + ".y", -2 * LARGEST, -LARGEST, LARGEST);
        if (!Screen.getScreensForRectangle(x + TITLE_HEIGHT, y, stage.getMinWidth() / 2, TITLE_HEIGHT)
                .isEmpty()) {
            stage.setX(x);
            stage.setY(y);
        }
        stage.xProperty().addListener((property, before, now) -> settings.put(key + ".x", now.doubleValue()));
        stage.yProperty().addListener((property, before, now) -> settings.put(key + ".y", now.doubleValue()));
    }

    /** Sets the size that is kept under {@code key}, or else the usual one, and keeps each later size there. */
    public static void remember(Stage stage, Settings settings, String key, Dimension2D usual, Dimension2D least) {
        String width = key + ".width";
        String height = key + ".height";
        set(
                stage,
                new Dimension2D(
                        settings.number(width, usual.getWidth(), least.getWidth(), LARGEST),
                        settings.number(height, usual.getHeight(), least.getHeight(), LARGEST)),
                least);
        stage.widthProperty().addListener((property, before, now) -> settings.put(width, now.doubleValue()));
        stage.heightProperty().addListener((property, before, now) -> settings.put(height, now.doubleValue()));
    }
}
