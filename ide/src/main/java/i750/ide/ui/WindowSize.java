package i750.ide.ui;

import i750.ide.model.Settings;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Gives a window its size. Under GTK, one that takes its size from its scene can open at 200 by 200. */
public final class WindowSize {
    /** Room for a title bar, whose height is unknown until the window shows. */
    public static final double TITLE_HEIGHT = 32;

    private static final double LARGEST = 20_000;

    private WindowSize() {}

    /** Sets a size and a minimum, each as far as the screen has room. */
    public static void set(Stage stage, Dimension2D size, Dimension2D least) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(screen.getWidth(), least.getWidth()));
        stage.setMinHeight(Math.min(screen.getHeight() - TITLE_HEIGHT, least.getHeight()));
        stage.setWidth(Math.min(screen.getWidth(), Math.max(least.getWidth(), size.getWidth())));
        stage.setHeight(Math.min(screen.getHeight(), Math.max(least.getHeight(), size.getHeight())));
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
