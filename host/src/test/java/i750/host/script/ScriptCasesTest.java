package i750.host.script;

import static org.assertj.core.api.Assertions.assertThat;

import i750.media.Pictures;
import i750.media.WavReader;
import i750.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each script in {@code scripts} has what it prints and reports beside it. With no {@code .out} it must be silent. */
class ScriptCasesTest {
    static List<Path> scripts() throws IOException {
        return Golden.scripts("host");
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void givesWhatStandsBesideIt(Path script, @TempDir Path scratch) throws IOException {
        Golden.holdsForScript(script, scratch, ScriptRig::transcript);
    }

    @Test
    void aDifferenceIsBlackGreyOrRed(@TempDir Path folder) throws IOException {
        String text = ScriptRig.transcript(folder, """
                vram 0 u8 10 20 30
                save picture 0 3 1 grey a.png
                vram 0 u8 10 22 35
                expect picture 0 3 1 grey a.png within 2 difference d.png
                """);

        assertThat(text).contains("the pixel at 2, 0 is 35, expected 30");
        assertThat(Pictures.read(folder.resolve("d.png")).pixels()).containsExactly(0, 0x202020, 0xFF0000);
    }

    @Test
    void aLinkCannotTakeOutputOutOfItsFolder(@TempDir Path folder) throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.createSymbolicLink(out.resolve("up"), folder);
        Files.createSymbolicLink(out.resolve("dangling"), folder.resolve("new"));

        assertThat(ScriptRig.transcript(out, "save vram 0 1 up/new/escape")).contains("a link takes this path out");
        assertThat(ScriptRig.transcript(out, "save vram 0 1 dangling")).contains("a link takes this path out");
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void aRecordingHasTheHighestRatePlayed(@TempDir Path folder) throws IOException {
        assertThat(ScriptRig.transcript(folder, """
                record audio a.wav
                vram 0 fill 2000 0010
                audio play 0 2000 11025 s16 mono
                run 200 ms
                vram 0 fill 2000 004000C0
                audio play 0 2000 44100 s16 mono
                run 100 ms
                """)).isEmpty();

        WavReader sound = WavReader.open(folder.resolve("a.wav"));
        assertThat(sound.rate()).isEqualTo(44_100);
        assertThat(sound.frames()).isEqualTo(13_230);
        assertThat(LongStream.range(0, sound.frames())
                        .mapToObj(frame -> sound.sample(frame, 0))
                        .filter(sample -> sample != 0)
                        .collect(Collectors.groupingBy(sample -> sample, Collectors.counting())))
                .isEqualTo(Map.of(0x1000, 4000L, 0x4000, 500L, -0x4000, 500L));
    }
}
