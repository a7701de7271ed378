package i750.cli;

import i750.common.file.FileFormat;
import i750.common.file.OutputFile;
import i750.common.file.OutputGuard;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.debugger.trace.ProfileText;
import i750.debugger.trace.Profiler;
import i750.debugger.trace.SourceMap;
import i750.ide.views.PlayerWindow;
import i750.media.avi.Clip;
import i750.media.avi.ClipReader;
import i750.simulator.board.Board;
import i750.simulator.cdrom.CdRom;
import i750.simulator.clock.Clock;
import i750.toolchain.play.PlayRecorder;
import i750.toolchain.play.PlayStatistics;
import i750.toolchain.play.Player;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "play",
        description = {
            "Plays an Indeo 2 clip on the whole board, with a decoder written in microcode.",
            "It opens a window, unless --video, --audio, --crc or --stats is given."
        },
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        footerHeading = "%nExamples:%n",
        footer = {
            "  i750 play samples/indeo2/testsrc-160x120.avi",
            "  i750 play clip.avi --video clip.y4m --audio clip.wav --stats"
        })
final class PlayCommand implements Callable<Integer> {
    private static final int KILOBYTE = 1024;
    private static final int FASTEST_DRIVE = Player.FASTEST_DRIVE * CdRom.SINGLE_SPEED / KILOBYTE;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "FILE.avi", description = "An AVI file with RT21 video, and PCM sound or none.")
    private Path path = Path.of("");

    @Option(names = "--video", paramLabel = "F.y4m", description = "Record the display, at its own rate.")
    private @Nullable Path video;

    @Option(names = "--audio", paramLabel = "F.wav", description = "Record the sound.")
    private @Nullable Path audio;

    @Option(names = "--crc", description = "Print each frame's number and the CRC-32 of its Y, U and V planes.")
    private boolean crc;

    @Option(
            names = "--stats",
            description = "Print the processor's cycles, the load on the bus, and each loop's least time.")
    private boolean stats;

    @Option(
            names = "--drive-speed",
            paramLabel = "KB",
            description = "The CD-ROM's speed in KB/s, where 150 is single speed (default: as the clip needs).")
    private @Nullable Integer driveSpeed;

    @Override
    public Integer call() {
        checkOptions();
        OutputGuard guard = new OutputGuard().reads(path);
        OutputFile videoFile =
                video == null ? null : guard.claim(video, FileFormat.Y4M).checked();
        OutputFile audioFile =
                audio == null ? null : guard.claim(audio, FileFormat.WAV).checked();
        Clip clip = ClipReader.read(path);
        Board board = new Board();
        int speed = driveSpeed == null ? Player.driveSpeedFor(clip) : driveSpeed * KILOBYTE;
        long milliseconds = Math.round(clip.seconds() * 1000);
        try (Console console = new Console(board, milliseconds, () -> new PlayRecorder(board, videoFile, audioFile))) {
            clip.warnings().forEach(console::warn);
            board.reports.listen(report -> console.warn(report.text()));
            Player player = new Player(board, clip, speed, console);
            int exit = 0;
            if (video != null || audio != null || crc || stats) {
                console.play(player, () -> {}, speed);
            } else {
                Consumer<Runnable> play = pace -> console.play(player, pace, speed);
                exit = WindowOpener.open(
                        spec.commandLine().getErr(), () -> PlayerWindow.show(board, clip, play, player::stop));
            }
            return console.malformed ? Main.FAILED : exit;
        }
    }

    private void checkOptions() {
        if (driveSpeed != null && (driveSpeed < 1 || driveSpeed > FASTEST_DRIVE)) {
            throw new ParameterException(spec.commandLine(), "--drive-speed must be from 1 to " + FASTEST_DRIVE);
        }
    }

    /** Prints and records what the player tells. */
    private final class Console implements Player.Listener, AutoCloseable {
        private final Board board;
        private final Progress progress;
        private final Supplier<PlayRecorder> recorder;
        private volatile long played;
        private Runnable pace = () -> {};
        private long origin;
        private boolean malformed;
        private @Nullable Player player;
        private @Nullable PlayRecorder recording;

        Console(Board board, long milliseconds, Supplier<PlayRecorder> recorder) {
            this.recorder = recorder;
            this.board = board;
            this.progress = new Progress("Clip time in ms", milliseconds, () -> Math.min(played, milliseconds));
        }

        /** {@code chosenPace} is called after each millisecond or so of the clip, and may wait. */
        void play(Player chosen, Runnable chosenPace, int speed) {
            player = chosen;
            pace = chosenPace;
            Profiler profiler = new Profiler(new SourceMap());
            PlayStatistics statistics;
            try (Profiler.Counting unused = stats ? profiler.begin(board, chosen.program()) : null) {
                statistics = chosen.play();
            }
            if (statistics.lateFrames() > 0) {
                warn(statistics.lateFrames() + " frames came late, with the drive at " + speed / KILOBYTE + " KB/s");
            }
            if (stats) {
                print(spec.commandLine().getOut(), statistics.text() + ProfileText.leastTime(profiler.profile()));
            }
        }

        @Override
        public void started() {
            origin = board.clock.now;
            recording = recorder.get();
        }

        @Override
        public void decoded(long number) {
            if (crc && player != null) {
                Player.Checksums sums = player.checksums();
                String line = String.format(Locale.ROOT, "%d %08x %08x %08x\n", number, sums.y(), sums.u(), sums.v());
                print(spec.commandLine().getOut(), line);
            }
        }

        @Override
        public void skipped(String message, boolean isMalformed) {
            malformed |= isMalformed;
            if (isMalformed) {
                print(
                        spec.commandLine().getErr(),
                        Diagnostic.error(file(), message).render());
            } else {
                warn(message);
            }
        }

        @Override
        public void tick() {
            if (recording != null) {
                played = (board.clock.now - origin) / (Clock.HERTZ / 1000);
                pace.run();
            }
        }

        void warn(String message) {
            print(
                    spec.commandLine().getErr(),
                    Diagnostic.warning(null, file(), message).render());
        }

        void print(PrintWriter stream, String text) {
            progress.aside(() -> stream.append(text).flush());
        }

        private Span file() {
            return Span.wholeFile(path.toString());
        }

        @Override
        public void close() {
            progress.close();
            if (recording != null) {
                recording.close();
            }
        }
    }
}
