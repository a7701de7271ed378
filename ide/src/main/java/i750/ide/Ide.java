package i750.ide;

import i750.ide.model.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The IDE's entry point. */
public final class Ide {
    private Ide() {}

    /** Opens the window, with {@code path} in it if there is one, and returns when it is closed. */
    public static void run(@Nullable Path path) {
        Settings settings = new Settings(Settings.usualFolder());
        Desktop.show(stage -> {
            MainWindow window = new MainWindow(stage, settings);
            if (path != null) {
                window.open(path);
            }
        });
    }
}
