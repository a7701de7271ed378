package i750.ide.views;

import i750.debugger.session.DisplayState;
import i750.debugger.session.Session;
import i750.ide.model.Settings;
import i750.ide.ui.Appearance;
import i750.ide.ui.Controls;
import i750.ide.ui.Desktop;
import i750.ide.ui.WindowSize;
import i750.media.Picture;
import i750.media.avi.Clip;
import i750.simulator.board.Board;
import i750.simulator.clock.Clock;
import i750.simulator.db.DisplayMode;
import i750.toolchain.play.Player;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The window in which a clip plays: the 82750DB's picture in real time, with KAGA's sound if there is a device. */
public final class PlayerWindow {

    private static final int FRAMES_TO_APPEAR = 4;
    private static final double LARGEST_WIDTH = 1024;
    private static final double LARGEST_HEIGHT = 640;
    private static final double BAR_HEIGHT = 32;
    /** Room for the window's borders and the picture's frame. */
    private static final double MARGIN = PictureCanvas.FRAME + 4;

    private final Stage stage;
    private final Board board;
    private final double seconds;
    private final boolean isStill;
    private final WallClock clock;
    private final PictureCanvas canvas = new PictureCanvas();
    private final ToggleButton pause = new ToggleButton("Pause");
    private final ProgressBar progress = new ProgressBar(0);
    private final Label time = Controls.label("", "mono");

    /** The newest picture that has yet to be drawn. */
    private final AtomicReference<@Nullable Picture> waiting = new AtomicReference<>();

    private volatile double played;
    private long origin = -1;

    PlayerWindow(Stage stage, Settings settings, Board board, Clip clip, WallClock clock) {
        this.stage = stage;
        this.clock = clock;
        this.board = board;
        this.seconds = clip.seconds();
        this.isStill = clip.isStill();
        pause.setDisable(isStill);
        pause.setId("pause");
        pause.setTooltip(new Tooltip("Space pauses, F fills the screen, and Q or Esc ends"));
        pause.setStyle("-fx-pref-width: 6em;");
        pause.selectedProperty().addListener((unused, before, now) -> {
            pause.setText(now ? "Play" : "Pause");
            clock.pause(now);
        });
        time.setId("time");
        canvas.setId("clip");
        HBox bar = Controls.styled(Controls.row(progress, pause, progress, time), "view-foot");
        bar.visibleProperty()
                .bind(stage.fullScreenProperty()
                        .not()
                        .and(pause.disabledProperty().not()));
        bar.managedProperty().bind(bar.visibleProperty());
        Scene scene = new Scene(Controls.styled(new BorderPane(canvas, null, null, bar, null), "view", "player"));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        new Appearance(settings).dress(scene);
        DisplayMode mode = Player.modeFor(clip);
        int width = mode.width();
        int height = mode.height();
        double scale = Math.max(1, Math.floor(Math.min(LARGEST_WIDTH / width, LARGEST_HEIGHT / height)));
        WindowSize.set(
                stage,
                new Dimension2D(width * scale + MARGIN, height * scale + MARGIN + BAR_HEIGHT + WindowSize.TITLE_HEIGHT),
                new Dimension2D(320, 240));
        stage.setScene(scene);
        stage.setTitle(clip.path().getFileName() + " – i750");
        showTime();
    }

    /**
     * Opens the window and has {@code play} run the board on a thread of its own. It returns when the clip has ended
     * or the window has been closed, and throws what {@code play} throws.
     *
     * @param play plays the clip; from its first frame on, it calls what it is given every millisecond or so of it
     * @param stop makes {@code play} return soon
     * @throws Desktop.Unavailable if there is no display
     */
    public static void show(Board board, Clip clip, Consumer<Runnable> play, Runnable stop) {
        List<CompletableFuture<Boolean>> playing = new ArrayList<>();
        Desktop.show(stage -> playing.add(new PlayerWindow(
                        stage, new Settings(Settings.usualFolder()), board, clip, new WallClock(System::nanoTime))
                .start(play, stop, Speaker::open)));
        playing.forEach(Session::await);
    }

    /** Plays once the window is showing, and closes it at the end of a clip. A still picture stays. */
    CompletableFuture<Boolean> start(Consumer<Runnable> play, Runnable stop, Supplier<Optional<Speaker>> device) {
        board.db.onFrame(this::takePicture);
        stage.setOnHidden(unused -> {
            stop.run();
            clock.release();
        });
        return CompletableFuture.supplyAsync(
                () -> {
                    Optional<Speaker> speaker = device.get();
                    boolean stays = false;
                    try {
                        speaker.ifPresent(board.kaga::listen);
                        play.accept(this::keepPace);
                        speaker.ifPresent(Speaker::finish);
                        stays = isStill;
                        return true;
                    } finally {
                        speaker.ifPresent(Speaker::close);
                        if (!stays) {
                            Platform.runLater(stage::hide);
                        }
                    }
                },
                // The first drawing of a window is slow, and the clip's beginning must not go by unseen.
                work -> Desktop.afterFrames(FRAMES_TO_APPEAR, new Thread(work, "player")::start));
    }

    private void keepPace() {
        if (origin < 0) {
            origin = board.clock.now;
        }
        played = (double) (board.clock.now - origin) / Clock.HERTZ;
        clock.await((long) (played * 1e9));
    }

    private void takePicture() {
        if (waiting.getAndSet(DisplayState.of(board.db, true).picture()) == null) {
            Platform.runLater(this::draw);
        }
    }

    private void draw() {
        Picture picture = waiting.getAndSet(null);
        if (picture != null) {
            canvas.show(picture, List.of());
            showTime();
        }
    }

    private void showTime() {
        progress.setProgress(seconds <= 0 ? 0 : Math.min(1, played / seconds));
        time.setText(minutes(Math.min(played, seconds)) + " / " + minutes(seconds));
    }

    private void press(KeyEvent key) {
        switch (key.getCode()) {
            case SPACE -> pause.fire();
            case F -> stage.setFullScreen(!stage.isFullScreen());
            case Q, ESCAPE -> {
                if (key.getCode() == KeyCode.ESCAPE && stage.isFullScreen()) {
                    stage.setFullScreen(false);
                } else {
                    stage.hide();
                }
            }
            default -> {
                return;
            }
        }
        key.consume();
    }

    private static String minutes(double length) {
        long tenths = (long) (length * 10);
        return String.format(Locale.ROOT, "%d:%02d.%d", tenths / 600, tenths / 10 % 60, tenths % 10);
    }
}
