package i750.ide.ui;

import i750.common.text.InputException;
import i750.debugger.session.Session;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Runs a JavaFX window from a plain {@code main}. */
public final class Desktop {
    /** There is no screen to open a window on. The message is one line for the user. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Unavailable(String message) {
            super(message);
        }
    }

    private static final long STARTING_SECONDS = 60;

    private Desktop() {}

    /**
     * Starts JavaFX, has {@code build} fill a stage on its thread, shows that, and waits until it is closed. It can be
     * called once in a program's life. What {@code build} throws is thrown here.
     *
     * @throws Unavailable if JavaFX cannot start
     */
    public static void show(Consumer<Stage> build) {
        start();
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.setImplicitExit(false);
        Platform.runLater(() -> {
            try {
                Stage stage = new Stage();
                build.accept(stage);
                stage.addEventHandler(
                        WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> closed.complete(true)));
                stage.show();
            } catch (RuntimeException | Error e) {
                closed.completeExceptionally(e);
            }
        });
        try {
            Session.await(closed);
        } finally {
            Platform.exit();
        }
    }

    /** Runs {@code action} once so many frames have been drawn, however long that takes. */
    public static void afterFrames(int count, Runnable action) {
        new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                if (++frames == count) {
                    stop();
                    action.run();
                }
            }
        }.start();
    }

    /**
     * Has the desktop open a file or folder with the user's own program for it.
     *
     * @throws InputException if the desktop has no way to
     */
    public static void openOutside(Path path) {
        String opener = isMac() ? "open" : File.separatorChar == '\\' ? "explorer" : "xdg-open";
        try {
            new ProcessBuilder(opener, path.toAbsolutePath().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new InputException(
                    path.toString(), "this needs another program, and " + opener + " cannot be started");
        }
    }

    public static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    private static void start() {
        boolean needsX =
                System.getProperty("os.name", "").equals("Linux") && System.getProperty("glass.platform") == null;
        String display = System.getenv().getOrDefault("DISPLAY", "");
        if (needsX && display.isEmpty()) {
            throw new Unavailable("there is no display to open a window on (DISPLAY is not set)");
        }
        // JavaFX warns that it is on the class path and not the module path, which is as we mean it.
        Logger log = Logger.getLogger("javafx");
        log.setLevel(Level.SEVERE);
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        try {
            Platform.startup(() -> started.complete(true));
            started.orTimeout(STARTING_SECONDS, TimeUnit.SECONDS).join();
        } catch (RuntimeException | LinkageError e) {
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new Unavailable(
                    reason.contains("DISPLAY")
                            ? "the display " + display + " cannot be opened"
                            : "cannot open a window" + (needsX ? " (is GTK 3 installed?): " : ": ") + reason);
        } finally {
            log.setLevel(null);
        }
    }
}
