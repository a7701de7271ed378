package i750.cli;

import i750.media.SeekableFile;
import i750.media.avi.Chunk;
import i750.media.avi.Chunks;
import i750.media.avi.Clip;
import i750.media.avi.ClipReader;
import i750.simulator.board.Board;
import i750.testing.AviWriter;
import i750.toolchain.play.Player;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Plays the 256x240 clip, looped: its speed against real time, and the memory that it keeps by length. */
public final class PlayBenchmark {
    private PlayBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path file = Files.createTempFile("looped", ".avi");
        try {
            loop(file, 60);
            double seconds = ProcessorBenchmark.seconds(Cli.ROOT.resolve("i750"), "play", "--crc", file);
            System.out.printf(
                    Locale.ROOT, "a minute, whole process: %.1f s, %.1f times real time%n", seconds, 60 / seconds);
            loop(file, 600);
            printLiveHeap(file);
        } finally {
            Files.delete(file);
        }
    }

    private static void printLiveHeap(Path file) {
        Clip clip = ClipReader.read(file);
        Player.Listener listener = new Player.Listener() {
            @Override
            public void decoded(long number) {
                long seconds = (number + 1) / 30;
                if ((number + 1) % 30 == 0 && (seconds == 10 || seconds % 120 == 0)) {
                    System.gc();
                    long live = ManagementFactory.getMemoryMXBean()
                            .getHeapMemoryUsage()
                            .getUsed();
                    System.out.printf(Locale.ROOT, "live heap after %d s: %.1f MB%n", seconds, live / 1e6);
                }
            }
        };
        new Player(new Board(), clip, Player.driveSpeedFor(clip), listener).play();
    }

    /** The clip lasts a second. The lengths in the header stay as they were, which the player does not mind. */
    static void loop(Path file, int seconds) throws IOException {
        SeekableFile clip = SeekableFile.open(Cli.ROOT.resolve("samples/indeo2/mandelbrot-256x240.avi"));
        ByteArrayOutputStream second = new ByteArrayOutputStream();
        Chunks chunks = new Chunks(clip::read, clip.size(), 0);
        for (Chunk chunk = chunks.next(0); chunk != null; chunk = chunks.next(0)) {
            second.writeBytes(AviWriter.chunk("00dc", clip.read(chunk.start(), (int) chunk.length())));
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(AviWriter.file(AviWriter.video("RT21", 256, 240, 30), new byte[0]));
            for (int i = 0; i < seconds; i++) {
                second.writeTo(out);
            }
        }
    }
}
