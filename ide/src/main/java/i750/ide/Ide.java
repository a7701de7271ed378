package i750.ide;

import i750.ide.model.Failures;
import i750.ide.model.Settings;
import i750.ide.ui.Desktop;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The IDE's entry point. */
public final class Ide {
    private Ide() {}

    /** Opens the window, with {@code path} in it if there is one, and returns when it is closed. */
    public static void run(@Nullable Path path) {
        Desktop.show(stage -> {
            MainWindow window = new MainWindow(stage, new Settings(Settings.usualFolder()));
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
                window.workbench.say(Failures.describe(failure));
                thread.getThreadGroup().uncaughtException(thread, failure);
            });
            if (path != null) {
                window.opening.open(path);
            }
        });
    }
}
