package i750.ide;

import i750.common.file.OutputFiles;
import i750.debugger.session.Motion;
import i750.debugger.session.Session;
import i750.ide.files.Document;
import i750.ide.model.Settings;
import i750.ide.model.Workbench;
import i750.ide.run.RunTarget;
import i750.toolchain.Sample;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.NodeQueryUtils;

/**
 * Gives each test the real window, with no display and with settings of its own. An exception on the JavaFX thread,
 * or a warning about a style, fails the test. Use it as {@code @RegisterExtension final IdeFixture ide = new IdeFixture()}.
 */
public final class IdeFixture implements BeforeEachCallback, AfterEachCallback {
    private static final long PATIENCE_SECONDS = Long.getLong("ide.patience", 120);
    private static final int QUIET_FRAMES = 3;
    private static final Logger STYLES = Logger.getLogger("javafx.css");

    static {
        Map.of(
                        "testfx.robot", "glass",
                        "testfx.headless", "true",
                        "testfx.setup.timeout", "120000",
                        "testfx.robot.write_sleep", "0",
                        "glass.platform", "Monocle",
                        "monocle.platform", "Headless",
                        "prism.order", "sw",
                        "headless.geometry", "1366x768-32")
                .forEach(System::setProperty);
    }

    public final FxRobot robot = new FxRobot();
    private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    private final Handler styleWarnings = new StreamHandler() {
        @Override
        public synchronized void publish(LogRecord warning) {
            failures.add(new AssertionError(warning.getMessage()));
        }
    };

    private Path folder;
    private Stage stage;
    private MainWindow window;

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        FxToolkit.registerPrimaryStage();
        STYLES.addHandler(styleWarnings);
        folder = Files.createTempDirectory("i750-ide").toRealPath();
        run(() -> Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> failures.add(failure)));
        openWindow();
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        run(window::close);
        STYLES.removeHandler(styleWarnings);

        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
        if (!failures.isEmpty()) {
            throw new AssertionError("the JavaFX thread failed: " + failures.peek(), failures.peek());
        }
    }

    /** Opens a new window on the same settings, as the next start would. */
    void openWindow() {
        run(() -> {
            stage = new Stage();
            window = new MainWindow(stage, new Settings(folder.resolve("settings")));
            // Everything is styled, laid out and picked, but painting it in software is left to the real window's
            // tests.
            stage.getScene().getRoot().setOpacity(0);
            stage.show();
            stage.requestFocus();
        });
        robot.targetWindow(stage);
        frames(2);
    }

    MainWindow window() {
        return window;
    }

    public Workbench workbench() {
        return window.workbench;
    }

    public Stage stage() {
        return stage;
    }

    /** Writes a file into this test's project folder. */
    public Path file(String name, String text) {
        Path file = folder.resolve("project").resolve(name);
        OutputFiles.writeOwn(file, text.getBytes(StandardCharsets.UTF_8));
        return file;
    }

    /** Opens a file or folder as the command line does. */
    void open(Path path) {
        run(() -> window.opening.open(path));
        frames(3);
    }

    /** The document in front. It belongs to the JavaFX thread. */
    Document document() {
        return window.editors.active().get().orElseThrow();
    }

    String editorText() {
        return get(() -> document().text());
    }

    void caret(int line, int column) {
        run(() -> {
            document().area().moveTo(document().offset(line, column));
            document().area().requestFocus();
        });
    }

    /** Presses keys together and lets them go, as in {@code press(CONTROL, S)}. */
    void press(KeyCode... keys) {
        List<KeyCode> held = List.of(keys);
        for (var type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
            fire(new KeyEvent(
                    type,
                    "",
                    "",
                    keys[keys.length - 1],
                    held.contains(KeyCode.SHIFT),
                    held.contains(KeyCode.CONTROL),
                    held.contains(KeyCode.ALT),
                    false));
        }
        frames(1);
    }

    /** Types into whatever has the focus. */
    void type(String text) {
        text.codePoints()
                .forEach(c -> fire(new KeyEvent(
                        KeyEvent.KEY_TYPED, Character.toString(c), "", KeyCode.UNDEFINED, false, false, false, false)));
        frames(1);
    }

    /** Clicks what has this text or selector, once it is showing. */
    void click(String query) {
        until(
                query,
                () -> robot.from(stage.getScene().getRoot())
                        .lookup(query)
                        .match(NodeQueryUtils.isVisible())
                        .tryQuery()
                        .isPresent());
        frames(1);
        robot.clickOn(
                robot.point(get(() -> robot.from(stage.getScene().getRoot())
                        .lookup(query)
                        .match(NodeQueryUtils.isVisible())
                        .<Node>query())),
                org.testfx.robot.Motion.DIRECT);
    }

    /** Waits until {@code wanted} is showing in what {@code selector} finds. */
    public void sees(String selector, String wanted) {
        try {
            until("\"" + wanted + "\" in " + selector, () -> text(selector).contains(wanted));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + "; it says: " + text(selector), e);
        }
    }

    /** Waits until the line that is marked as the next to run ends with this text. */
    void stopsAt(String line) {
        until(
                "a stop at " + line,
                () -> text(".executing").replace("\n", "").strip().endsWith(line));
        settle();
    }

    private void fire(KeyEvent event) {
        run(() -> Event.fireEvent(
                Objects.requireNonNullElse(
                        stage.getScene().getFocusOwner(), stage.getScene().getRoot()),
                event));
    }

    /** Opens a file and starts its session, which stands before the first command or word. */
    public void debug(Path file) {
        run(() -> {
            window.opening.open(file);
            window.runner.debug(new RunTarget(file));
        });
        until("a session", () -> workbench().simulation().position().get().isPresent());
        settle();
    }

    public void debugSample(String name) {
        debug(Sample.named(name).script());
    }

    /** Moves, and waits until the views show where it stopped. */
    public void go(Motion motion) {
        run(() -> workbench().simulation().go(motion));
        settle();
    }

    public void reveal(String view) {
        run(() -> workbench().reveal(view));
        settle();
    }

    public void dark(boolean dark) {
        run(() -> window.look.dark().set(dark));
        frames(2);
    }

    /** Waits until the session has been at rest for some frames, as an answer can make a view ask again a frame later. */
    public void settle() {
        frames(QUIET_FRAMES, () -> workbench().simulation().isSettled());
    }

    /** Waits until {@code condition}, which runs on the JavaFX thread, holds. */
    public void until(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!get(condition::getAsBoolean)) {
            if (!failures.isEmpty() || System.nanoTime() > deadline) {
                screenshot("failure-" + what.replaceAll("\\W+", "-"));
                throw new AssertionError(
                        "waited in vain for " + what + "; the status bar says: "
                                + get(() -> workbench().message().get()),
                        failures.peek());
            }
            // The window's own timer would look at the disk only once a second.
            run(() -> {
                if (stage.isShowing()) {
                    window.tick();
                }
            });
            frames(1);
        }
    }

    /** Works something out on the JavaFX thread. */
    public <T> T get(Supplier<T> value) {
        if (Platform.isFxApplicationThread()) {
            return value.get();
        }
        return Session.await(
                CompletableFuture.supplyAsync(value, Platform::runLater).orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS));
    }

    public void run(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    /** All the text that is showing in the nodes that {@code selector} finds, a piece to a line. */
    public String text(String selector) {
        return get(() -> ShownText.of(stage.getScene().getRoot(), selector));
    }

    /** Saves the window as {@code target/screenshots/NAME.png}. */
    private void screenshot(String name) {
        frames(3);
        run(() -> stage.getScene().getRoot().setOpacity(1));
        Image image = get(() -> stage.getScene().getRoot().snapshot(null, null));
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        try {
            Path file = Files.createDirectories(Path.of(System.getProperty("i750.root"), "ide/target/screenshots"))
                    .resolve(name + ".png");
            ImageIO.write(picture, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for {@code count} frames to be laid out. */
    public void frames(int count) {
        frames(count, () -> true);
    }

    /** Waits for {@code count} frames in a row at which {@code condition} holds. */
    private void frames(int count, BooleanSupplier condition) {
        CompletableFuture<Boolean> passed = new CompletableFuture<>();
        run(() -> new AnimationTimer() {
            private int left = count;

            @Override
            public void handle(long now) {
                left = condition.getAsBoolean() ? left - 1 : count;
                if (left <= 0 || passed.isDone()) {
                    stop();
                    Platform.runLater(() -> passed.complete(true));
                }
            }
        }.start());
        Session.await(passed.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS));
    }
}
