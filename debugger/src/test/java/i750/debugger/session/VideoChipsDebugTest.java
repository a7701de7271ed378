package i750.debugger.session;

import static org.assertj.core.api.Assertions.assertThat;

import i750.debugger.SessionBench;
import i750.debugger.launch.Launch;
import i750.media.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The debugger knows no chip by name; these show that it serves the G332 and PC Video all the same. */
class VideoChipsDebugTest extends SessionBench {
    private void startSample(String sample) {
        start(new Launch(Path.of(System.getProperty("i750.root"), "samples", sample, sample + ".host")));
    }

    private static DisplayState screen(Debugger debugger, String id) {
        return debugger.screens().stream()
                .filter(screen -> screen.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private List<Object> view(String id, String prefix) {
        return ask(debugger -> {
            DisplayState screen = screen(debugger, id);
            Picture picture = Objects.requireNonNull(screen.picture());
            List<Long> registers = debugger.registers().stream()
                    .flatMap(group -> group.variables().stream())
                    .filter(variable -> variable.name().startsWith(prefix))
                    .map(Variable::value)
                    .toList();
            assertThat(registers).hasSizeGreaterThan(20);
            return List.of(screen.lines(), Arrays.hashCode(picture.pixels()), registers);
        });
    }

    @ParameterizedTest
    @CsvSource({"mandelbrot, g332, G332_", "video-window, pcvideo, PCV_"})
    void goingBackAndSnapshotsShowWhatWasThere(String sample, String id, String prefix) throws IOException {
        TreeMap<Long, List<Object>> seen = new TreeMap<>();
        Path snapshot = folder.resolve("board.snapshot");
        Random random = new Random(10);
        startSample(sample);
        for (long cycle = 500_000; cycle < 6_000_000; cycle += random.nextInt(1_000_000)) {
            go(new Motion.ToCycle(cycle));
            seen.put(cycle, view(id, prefix));
        }
        assertThat(seen.values().stream().map(view -> view.get(1)).distinct()).hasSizeGreaterThan(2);
        seen.descendingMap().forEach((cycle, view) -> {
            go(new Motion.ToCycle(cycle));
            assertThat(view(id, prefix)).isEqualTo(view);
        });
        Files.write(snapshot, ask(Debugger::snapshot));
        start(new Launch(snapshot));
        assertThat(view(id, prefix)).isEqualTo(seen.firstEntry().getValue());
    }

    @Test
    void aG332PixelLeadsToTheLineThatWroteIt() {
        startSample("mandelbrot");
        go(new Motion.ToCycle(2_000_000));
        assertThat(ask(debugger -> debugger.whoWrotePixel("g332", 5, 1))
                        .orElseThrow()
                        .frames()
                        .toString())
                .contains("mandelbrot.uc");
        long lines = ask(debugger -> screen(debugger, "g332").lines());
        go(Motion.Plain.SCAN_LINE);
        assertThat(ask(debugger -> screen(debugger, "g332")).lines()).isEqualTo(lines + 1);
    }
}
