package i750.ide.views;

import static org.assertj.core.api.Assertions.assertThat;

import i750.ide.IdeFixture;
import i750.media.avi.Clip;
import i750.media.avi.ClipReader;
import i750.simulator.board.Board;
import i750.toolchain.play.Player;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PlayerWindowTest {
    private static final Path CLIP = Path.of(System.getProperty("i750.root"), "samples/indeo2/testsrc-160x120.avi");

    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    private Clip clip = ClipReader.read(CLIP);
    private final FakeDevice device = new FakeDevice();
    private final AtomicInteger frames = new AtomicInteger();
    private final AtomicReference<Runnable> pace = new AtomicReference<>(() -> {});
    /** The test's own time, which moves on a little whenever it is read. */
    private final AtomicLong nanos = new AtomicLong();

    private final AtomicReference<Thread> player = new AtomicReference<>();
    private Stage stage;

    @Test
    void playsTheWholeClipWithItsSoundNoFasterThanRealTimeAndCloses() {

        open(false).join();

        assertThat(nanos.get() / 1e9).isGreaterThan(clip.seconds() - 0.1);
        assertThat((long) frames.get()).isEqualTo(clip.video().chunks());
        assertThat(device.frames() / 44_100.0).isBetween(clip.seconds() - 0.1, clip.seconds() + 0.1);
        PictureCanvas canvas = (PictureCanvas) stage.getScene().lookup("#clip");
        assertThat(ide.get(() ->
                        Arrays.stream(canvas.picture().pixels()).distinct().count()))
                .isGreaterThan(100);
        ide.until("the window to close", () -> !stage.isShowing());
    }

    @Test
    void spacePausesAndClosingStopsIt() {
        CompletableFuture<Boolean> playing = open(true);
        ide.until("the pause", () -> player.get() != null && player.get().getState() == Thread.State.WAITING);
        assertThat(frames).as("the frame on show and the next").hasValueLessThanOrEqualTo(2);

        ide.run(stage::hide);
        playing.orTimeout(60, TimeUnit.SECONDS).join();
        assertThat((long) frames.get()).isLessThan(clip.video().chunks());
    }

    @Test
    void aStillPictureStaysOnShow() {
        clip = ClipReader.read(CLIP.resolveSibling("../jpeg/clouds-640x480.jpg"));
        open(true).join();

        PictureCanvas canvas = (PictureCanvas) stage.getScene().lookup("#clip");
        assertThat(ide.get(
                        () -> canvas.picture().pixel(0, 479) != canvas.picture().pixel(639, 479)))
                .isTrue();
        assertThat(ide.get(stage::isShowing)).isTrue();
        ide.run(stage::hide);
    }

    private CompletableFuture<Boolean> open(boolean paused) {
        Board board = new Board();
        Player playing = new Player(board, clip, Player.driveSpeedFor(clip), new Player.Listener() {
            private boolean started;

            @Override
            public void started() {
                started = true;
            }

            @Override
            public void decoded(long number) {
                frames.incrementAndGet();
            }

            @Override
            public void tick() {
                if (started) {
                    player.set(Thread.currentThread());
                    pace.get().run();
                }
            }
        });
        return ide.get(() -> {
            stage = new Stage();
            PlayerWindow window = new PlayerWindow(
                    stage, ide.workbench().settings(), board, clip, new WallClock(() -> nanos.addAndGet(50_000)));
            stage.show();
            if (paused) {
                stage.getScene()
                        .getRoot()
                        .fireEvent(
                                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.SPACE, false, false, false, false));
            }
            return window.start(
                    given -> {
                        pace.set(given);
                        playing.play();
                    },
                    playing::stop,
                    () -> Optional.of(new Speaker(device.line())));
        });
    }
}
