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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
PCV_KEY | true | pcvideo write 0xFF=1; write8 PCV_INDEX PCV_KEY; expect read8 PCV_DATA 0 | the host read PCV_KEY: 0x00
PCV_KEY | false | pcvideo write 0xFF=1 PCV_KEY=0 | the host wrote PCV_KEY: 0x00 -> 0x00
CPAR | true | audio boot; write16 MDSP (0x200 + CPAR) | the DSP read CPAR: 0x0000
CKVAL | true | expect read8 (CKVAL + 0x40) 0 | the host read CKVAL: 0x00
G332_MASK | true | write32 G332_BOOT 0x40; expect read32 0xF40200 0 | the host read G332_MASK: 0x000000
""")
    void aWatchSeesARegisterHoweverItIsReached(String register, boolean reads, String commands, String seen) {
        start("s.host", commands.replace(';', '\n'));
        watch(register, reads, !reads);
        assertThat(go(Motion.Plain.START).text()).isEqualTo(seen);
    }

    @Test
    void whoFindsWhatPcVideoAcquired() {
        start("s.host", "pcvideo write 0xFF=3 0x06=0x1E 0x20=1\nrun 50 ms\n");
        go(Motion.Plain.CONTINUE);
        assertThat(ask(debugger -> debugger.whoWrote(debugger.place("vram[0xE05010]")))
                        .orElseThrow()
                        .text())
                .startsWith("PC Video wrote vram");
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
