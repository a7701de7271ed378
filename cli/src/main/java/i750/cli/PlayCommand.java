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
import i750.media.Plane;
import i750.media.PlanesWriter;
import i750.media.avi.Clip;
import i750.media.avi.ClipReader;
import i750.media.jpeg.JpegFrame;
import i750.simulator.board.Board;
import i750.simulator.cdrom.CdRom;
import i750.simulator.clock.Clock;
import i750.toolchain.play.PlayRecorder;
import i750.toolchain.play.PlayStatistics;
import i750.toolchain.play.Player;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "play",
        description = {
            "Shows a JPEG picture, or plays an Indeo 2 or Motion JPEG clip, with the 82750PB decoding it.",
            "It opens a window, unless --video, --audio, --planes, --crc or --stats is given."
        },
        footer = {
            "  i750 play samples/indeo2/testsrc-160x120.avi",
            "  i750 play photo.jpg --planes photo.y4m --stats",
            "  i750 play clip.avi --video clip.y4m --audio clip.wav --stats"
        })
final class PlayCommand extends BaseCommand {
    private static final int KILOBYTE = 1024;
    private static final int FASTEST_DRIVE = Player.FASTEST_DRIVE * CdRom.SINGLE_SPEED / KILOBYTE;

    @Parameters(
            paramLabel = "FILE",
            description = "A JPEG file, or an AVI file with RT21 or MJPG video and PCM sound or none.")
    private Path path = Path.of("");

    @Option(names = "--video", paramLabel = "F.y4m", description = "Record the display, at its own rate.")
    private @Nullable Path video;

    @Option(names = "--audio", paramLabel = "F.wav", description = "Record the sound.")
    private @Nullable Path audio;

    @Option(names = "--planes", paramLabel = "F.y4m", description = "Write each frame's planes as they were decoded.")
    private @Nullable Path planes;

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
        OutputFile planesFile =
                planes == null ? null : guard.claim(planes, FileFormat.Y4M).checked();
        Clip clip = ClipReader.read(path);
        Board board = new Board();
        int speed = driveSpeed == null ? Player.driveSpeedFor(clip) : driveSpeed * KILOBYTE;
        long milliseconds = Math.round(clip.seconds() * 1000);
        try (Console console = new Console(board, milliseconds, () -> new PlayRecorder(board, videoFile, audioFile))) {
            clip.warnings().forEach(console::warn);
            board.reports.listen(report -> console.warn(report.text()));
            Player player = new Player(board, clip, speed, console);
            if (planesFile != null) {
                console.writePlanes(planesFile, clip.video());
            }
            int exit = 0;
            if (video != null || audio != null || planes != null || crc || stats) {
                console.play(player, () -> {}, speed);
            } else {
                Consumer<Runnable> play = pace -> console.play(player, pace, speed);
                exit = WindowOpener.open(err(), () -> PlayerWindow.show(board, clip, play, player::stop));
            }
            return console.malformed ? Main.FAILED : exit;
        }
    }

    private void checkOptions() {
        if (driveSpeed != null && (driveSpeed < 1 || driveSpeed > FASTEST_DRIVE)) {
            throw wrong("--drive-speed must be from 1 to " + FASTEST_DRIVE);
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
        private @Nullable PlanesWriter planesWriter;

        Console(Board board, long milliseconds, Supplier<PlayRecorder> recorder) {
            this.recorder = recorder;
            this.board = board;
            this.progress = new Progress("Clip time in ms", milliseconds, () -> Math.min(played, milliseconds));
        }

        void writePlanes(OutputFile file, Clip.Video pictures) {
            JpegFrame jpeg = pictures.jpeg();
            String subsampling = jpeg == null ? "" : jpeg.subsampling();
            if (subsampling.isEmpty()) {
                warn("Y4M has no name for its subsampling, so --planes repeats samples to make 4:4:4");
            }
            if (jpeg != null && jpeg.isRgb()) {
                warn("its planes are red, green and blue, which --planes writes in place of Y, U and V");
            }
            planesWriter = new PlanesWriter(
                    file,
                    new PlanesWriter.Form(
                            pictures.width(),
                            pictures.height(),
                            subsampling,
                            jpeg != null,
                            pictures.rate(),
                            pictures.scale() * pictures.spacing()));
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
            if (statistics.lateFrames() + statistics.framesLeftOut() > 0) {
                String more =
                        statistics.framesLeftOut() == 0 ? "" : " and " + statistics.framesLeftOut() + " were left out";
                String cause = statistics.isTooSlow()
                        ? "as the 82750PB cannot decode them at the clip's rate"
                        : "with the drive at " + speed / KILOBYTE + " KB/s";
                warn(statistics.lateFrames() + " frames came late" + more + ", " + cause);
            }
            if (stats) {
                print(out(), statistics.text() + ProfileText.leastTime(profiler.profile()));
            }
        }

        @Override
        public void started() {
            origin = board.clock.now;
            recording = recorder.get();
        }

        @Override
        public void decoded(long number) {
            if (player == null || !(crc || planes != null)) {
                return;
            }
            List<Plane> decoded = player.planes();
            if (planesWriter != null) {
                planesWriter.write(decoded);
            }
            if (crc) {
                StringBuilder line = new StringBuilder().append(number);
                for (Plane plane : decoded) {
                    CRC32 sum = new CRC32();
                    sum.update(plane.samples());
                    line.append(String.format(Locale.ROOT, " %08x", sum.getValue()));
                }
                print(out(), line + "\n");
            }
        }

        @Override
        public boolean wantsEveryFrame() {
            return crc || stats || planes != null;
        }

        @Override
        public void skipped(String message, boolean isMalformed) {
            malformed |= isMalformed;
            if (isMalformed) {
                print(err(), Diagnostic.error(file(), message).render());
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
            print(err(), Diagnostic.warning(null, file(), message).render());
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
            try (PlayRecorder unused = recording) {
                if (planesWriter != null) {
                    planesWriter.close();
                }
            }
        }
    }
}
