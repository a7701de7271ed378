package i750.cli;

import i750.ide.ui.Desktop;
import java.io.PrintWriter;

/** The way to anything that needs JavaFX, which every other command must do without. */
final class WindowOpener {
    private WindowOpener() {}

    /** Runs {@code window} and gives the exit status. If there is no JavaFX or no display, it says so in one line. */
    static int open(PrintWriter err, Runnable window) {
        try {
            Class.forName("javafx.application.Platform", false, WindowOpener.class.getClassLoader());
            window.run();
            return 0;
        } catch (ClassNotFoundException e) {
            err.println("i750: error: a window needs JavaFX, and this installation has none for this platform");
        } catch (Desktop.Unavailable e) {
            err.println("i750: error: " + e.getMessage());
        }
        return Main.FAILED;
    }
}
