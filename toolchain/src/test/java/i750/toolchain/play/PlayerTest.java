package i750.toolchain.play;

import static i750.testing.AviWriter.chunk;
import static i750.testing.AviWriter.file;
import static i750.testing.AviWriter.join;
import static i750.testing.AviWriter.video;
import static org.assertj.core.api.Assertions.assertThat;

import i750.media.avi.Clip;
import i750.media.avi.ClipReader;
import i750.simulator.board.Board;
import i750.testing.Golden;
import i750.testing.RandomFrames;
import i750.toolchain.run.ScriptRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayerTest {
    private static final Path CLIPS = Golden.ROOT.resolve("samples/indeo2");

    @TempDir
    Path folder;

    @Test
    void decodingTakesAboutACycleASample() {
        Clip clip = ClipReader.read(CLIPS.resolve("mandelbrot-256x240.avi"));
        Player player = new Player(new Board(), clip, Player.driveSpeedFor(clip), new Player.Listener() {});
        assertThat(player.play().cyclesASample()).isBetween(0.9, 1.0);
    }

    @Test
    void eachFieldShowsOneWholeFrameAndEachFrameStaysForItsTime() throws IOException {
        List<byte[]> flat = new ArrayList<>();
        for (int frame = 0; frame < 6; frame++) {
            RandomFrames codes = new RandomFrames();
            for (int pair = 0; pair < 128 * 240; pair++) {
                codes.add(frame == 0 ? 2 : 0);
            }
            for (int run = 0; run < 2 * 2 * 60; run++) {
                codes.add(49);
            }
            flat.add(chunk("00dc", codes.bytes(frame == 0, 0)));
        }
        byte[] avi = file(video("RT21", 256, 240, 20), join(flat.toArray(byte[][]::new)));
        Clip clip = ClipReader.read(Files.write(folder.resolve("flat.avi"), avi));
        Board board = new Board();
        List<Integer> greys = new ArrayList<>();
        Player.Listener listener = new Player.Listener() {
            @Override
            public void started() {
                board.db.onFrame(() -> {
                    assertThat(Arrays.stream(board.db.frame().pixels()).distinct())
                            .hasSize(1);
                    greys.add(board.db.frame().pixel(0, 0));
                });
            }
        };
        new Player(board, clip, Player.driveSpeedFor(clip), listener).play();
        assertThat(greys).isSorted();
        assertThat(greys.stream()
                        .collect(Collectors.groupingBy(grey -> grey, Collectors.counting()))
                        .values())
                .containsExactly(3L, 3L, 3L, 3L, 3L, 3L);
    }

    @Test
    void theScriptForDebuggersShowsTheSamePictures() throws IOException {
        String script = ClipScript.of(CLIPS.resolve("overshoot-160x120.avi"));
        List<String> crcs = Files.readAllLines(CLIPS.resolve("overshoot-160x120.crc"));
        String[] last = crcs.get(crcs.size() - 1).split(" ", -1);
        String check = "expect vram (yeven_at) (160 * 120) crc32 0x" + last[1];
        String address = script.replaceAll("(?s).*set yeven=(\\w+) .*", "$1");
        assertThat(ScriptRunner.transcript(folder, script + check.replace("yeven_at", address)))
                .isEmpty();
    }
}
