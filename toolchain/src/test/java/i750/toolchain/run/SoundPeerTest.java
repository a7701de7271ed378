package i750.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import i750.testing.Peers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SoX and FFmpeg make what the microphone hears, and judge what the board plays. */
@Tag("peer")
class SoundPeerTest {
    private static final String FFMPEG =
            "ffmpeg -v error -f lavfi -i 'aevalsrc=sin(2*PI*200*t)/2|sin(2*PI*300*t)/2:d=0.3:s=48000' ";
    private static final String STEREO = " synth 0.3 sine 200 sine 300 vol 0.5";
    private static final String MONO = " synth 0.3 sine 200 vol 0.5";
    private static final int FRAMES = 11025;

    @TempDir
    Path folder;

    private String shell(String command) {
        Peers.need("sox");
        Peers.need("ffmpeg");
        return Peers.runIn(folder, "sh", "-c", command);
    }

    private String listen() throws IOException {
        return ScriptRunner.transcript(folder, """
                microphone in.wav
                audio capture 0 44100 44100 s16 stereo
                run 250 ms
                save vram 0 44100 heard.raw
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sox -D -n -r 8000 -b 8 -c 1 in.wav" + MONO,
                "sox -D -n -r 11025 -b 8 -c 2 in.wav" + STEREO,
                "sox -D -n -r 44100 -b 16 -c 2 in.wav" + STEREO,
                "sox -D -n -r 12345 -b 16 -c 1 -B in.wav" + MONO,
                "sox -D -n -r 96000 -b 24 -c 2 in.wav" + STEREO,
                "sox -D -n -r 22050 -b 24 -c 1 in.wav" + MONO,
                "sox -D -n -r 48000 -b 32 -e signed -c 2 in.wav" + STEREO,
                "sox -D -n -r 48000 -b 32 -e float -c 1 in.wav" + MONO,
                "sox -D -n -r 32000 -b 64 -e float -c 2 in.wav" + STEREO,
                "sox -D -n -r 44100 -b 24 -c 2 -t wav -" + STEREO + " | cat > in.wav",
                FFMPEG + "-c:a pcm_u8 in.wav",
                FFMPEG + "-metadata title=odd -write_bext 1 -write_peak on in.wav",
                FFMPEG + "-c:a pcm_s24le -ar 192000 in.wav",
                FFMPEG + "-c:a pcm_f32le in.wav",
                FFMPEG + "-rf64 always in.wav",
                FFMPEG + "-f wav - | cat > in.wav"
            })
    void theMicrophoneHearsWhatTheyWrite(String command) throws IOException {
        shell(command);
        assertThat(listen()).isEmpty();
        ShortBuffer heard = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("heard.raw")))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        int[] pitches = {200, command.contains("-c 1") ? 200 : 300};
        for (int i = 2 * 500; i < 2 * FRAMES; i++) {
            double wanted = 16384 * Math.sin(2 * Math.PI * pitches[i % 2] * (i >> 1) / 44100);
            assertThat((double) heard.get(i)).isCloseTo(wanted, within(400.0));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sox -n -e u-law in.wav" + MONO,
                "sox -n -e ima-adpcm in.wav" + MONO,
                "sox -n -c 6 in.wav" + MONO,
                "sox -n -t flac in.wav" + MONO,
                "sox -n -t wav all" + MONO + " && head -c 3000 all > in.wav"
            })
    void theCommandThatARefusalNamesWorks(String command) throws IOException {
        shell(command);
        String refusal = listen();
        assertThat(refusal).contains("error:");
        Matcher cure = Pattern.compile("convert it with: (ffmpeg .*)").matcher(refusal);
        assertThat(cure.find()).isTrue();
        shell(cure.group(1) + " && mv in-converted.wav in.wav");
        assertThat(listen()).isEmpty();
    }

    @Test
    void soxHearsConcertAInTheToneSample() throws IOException {
        assertThat(ScriptRunner.ofSample("tone", folder)).isEmpty();
        assertThat(shell("soxi -D tone.wav").strip()).isEqualTo("1.000000");

        // At 4096 Hz, each line of the spectrum is one hertz wide.
        double loudest = shell("sox tone.wav -n remix 1 rate 4096 stat -freq")
                .lines()
                .filter(line -> line.matches("[\\d.]+ +[\\d.]+"))
                .map(line -> line.split(" +", -1))
                .max(Comparator.comparingDouble(columns -> Double.parseDouble(columns[1])))
                .map(columns -> Double.parseDouble(columns[0]))
                .orElseThrow();
        assertThat(loudest).isEqualTo(440.0);
    }

    @Test
    void bothPlayARecordingThatIsCutOff() throws IOException {
        String messages = ScriptRunner.transcript(folder, """
                vram 0 bytes 11223344
                record audio out.wav
                audio loop 0 4 22050 s16 stereo
                run 100 ms
                """);
        assertThat(messages).isEmpty();
        byte[] file = Files.readAllBytes(folder.resolve("out.wav"));
        ByteBuffer.wrap(file).putInt(4, -1).putInt(40, -1);
        Files.write(folder.resolve("unclosed.wav"), file);
        shell("head -c 4044 unclosed.wav > cut.wav && sox cut.wav sox.raw && ffmpeg -i cut.wav -f s16le ffmpeg.raw");
        assertThat(Files.readAllBytes(folder.resolve("sox.raw")))
                .hasSize(4000)
                .endsWith(0x11, 0x22, 0x33, 0x44)
                .isEqualTo(Files.readAllBytes(folder.resolve("ffmpeg.raw")));
    }
}
