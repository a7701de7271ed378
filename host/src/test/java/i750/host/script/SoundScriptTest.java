package i750.host.script;

import static org.assertj.core.api.Assertions.assertThat;

import i750.media.WavReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundScriptTest {
    @TempDir
    Path folder;

    private String run(String lines) throws IOException {
        return ScriptRig.transcript(folder, lines.replace("; ", "\n"));
    }

    @Test
    void aSoundPlaysOnceAndIsRecordedEvenIfTheScriptFails() throws IOException {
        String result =
                run("vram 0 bytes FF00; record audio o.wav; audio play 0 2 11025 u8 mono; run 40 ms; expect r0=1");
        assertThat(result).contains("r0 is 0").doesNotContain("underrun");
        WavReader sound = WavReader.open(folder.resolve("o.wav"));
        assertThat(sound.frames()).isEqualTo(441);
        assertThat(new int[] {sound.sample(2, 0), sound.sample(3, 1), sound.sample(4, 0)})
                .containsExactly(32512, -32768, 0);
    }

    @Test
    void theDvintPinNeedsItsEnableAndAnUnreadMessage() throws IOException {
        String boot = "write16 DCS 0; write16 DCS 0; expect kaga int 0; write16 DCS DCS_DVIE; ";
        assertThat(run(boot + "run until kaga int; expect kaga int 1; expect read16 MDVI 0xD501; expect kaga int 0"))
                .isEmpty();
        assertThat(run(boot + "expect kaga int 0")).contains("DVINT pin is 1");
    }

    @Test
    void recordingSparesTheMicrophonesFile() throws IOException {
        assertThat(run("record audio o.wav; run 10 ms")).isEmpty();
        assertThat(run("microphone o.wav; record audio ./o.wav")).contains("this is an input");
        assertThat(WavReader.open(folder.resolve("o.wav")).frames()).isEqualTo(441);
    }

    @ParameterizedTest
    @CsvSource({
        "audio play 0 3 8000 s16 mono, aligned frames of 2",
        "audio loop 0x1FFFFF 2 8000 u8 mono, past the end of VRAM",
        "audio capture 0 4 48000 s16 stereo, the ADC cannot run at 48000 Hz",
        "microphone s.host, not a WAV file",
        "key vga 5, use `db mode` first",
        "genlock vga 801, even numbers"
    })
    void aWrongLineGetsOneMessage(String line, String message) throws IOException {
        String result = run(line);
        assertThat(result).contains("error:");
        assertThat(result).containsOnlyOnce("s.host:1:").contains(message);
    }
}
