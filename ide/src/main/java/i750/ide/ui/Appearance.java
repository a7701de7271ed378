package i750.ide.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import i750.ide.model.Settings;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Parent;
import javafx.scene.Scene;

/** The theme and the font size, kept in the settings. */
public final class Appearance {
    /** The font size in pixels, unless the user has chosen another. */
    public static final int USUAL_SIZE = 12;

    private static final int SMALLEST = 9;
    private static final int LARGEST = 24;

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final IntegerProperty fontSize = new SimpleIntegerProperty();

    public Appearance(Settings settings) {
        StringProperty theme = settings.text("theme", "dark");
        dark.set(!theme.get().equalsIgnoreCase("light"));
        fontSize.set((int) settings.number("font.size", USUAL_SIZE, SMALLEST, LARGEST));
        dark.addListener((property, before, now) -> {
            theme.set(now ? "dark" : "light");
            applyTheme();
        });
        fontSize.addListener((property, before, now) -> settings.put("font.size", now.intValue()));
        applyTheme();
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** Makes the text {@code steps} sizes larger; 0 brings back the usual size. */
    public void zoom(int steps) {
        fontSize.set(steps == 0 ? USUAL_SIZE : Math.max(SMALLEST, Math.min(LARGEST, fontSize.get() + steps)));
    }

    /** Styles a scene. Its root has the class {@code dark} or {@code light}, and the font size. */
    public void dress(Scene scene) {
        Parent root = scene.getRoot();
        for (String sheet : List.of("ui/colours.css", "ui/ide.css", "views/views.css")) {
            URL url = Objects.requireNonNull(Appearance.class.getResource("/i750/ide/" + sheet), sheet);
            scene.getStylesheets().add(url.toExternalForm());
        }
        root.styleProperty().bind(Bindings.concat("-fx-font-size: ", fontSize, "px;"));
        root.getStyleClass().add(dark.get() ? "dark" : "light");
        dark.addListener((property, before, now) -> {
            root.getStyleClass().remove(now ? "light" : "dark");
            root.getStyleClass().add(now ? "dark" : "light");
        });
    }

    private void applyTheme() {
        Application.setUserAgentStylesheet(
                (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
    }
}
