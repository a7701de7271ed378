package i750.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.file.FileFormat;
import i750.common.file.OutputGuard;
import i750.common.text.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavTest {
    @TempDir
    Path folder;

    /** A file with an odd-sized chunk before its format. */
    private static byte[] wav(int code, int channels, int rate, int bits, long length, String sound) {
        byte[] data = HexFormat.of().parseHex(sound);
        ByteBuffer file = ByteBuffer.allocate(56 + data.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("RIFF")).putInt(length == data.length ? file.capacity() - 8 : (int) length);
        file.put(ascii("WAVEJUNK")).putInt(3).putInt(0).put(ascii("fmt ")).putInt(16);
        file.putShort((short) code).putShort((short) channels).putInt(rate).putInt(rate * channels * bits / 8);
        file.putShort((short) (channels * bits / 8)).putShort((short) bits);
        return file.put(ascii("data")).putInt((int) length).put(data).array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private WavReader open(byte[] bytes) throws IOException {
        return WavReader.open(Files.write(folder.resolve("my sound.wav"), bytes));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 8, 00FF, -32768, 32512",
        "1, 16, 0080FF7F, -32768, 32767",
        "1, 24, 803412FFFF7F, 4661, 32767",
        "1, 32, 0000341200000080, 4660, -32768",
        "3, 32, 000000BF00000040, -16384, 32767",
        "3, 32, 0000C07F000080FF, 0, -32768",
        "3, 64, 000000000000D03F000000000000F0BF, 8192, -32768"
    })
    void samplesBecome16Bits(int code, int bits, String sound, int left, int right) throws IOException {
        WavReader reader = open(wav(code, 2, 8000, bits, sound.length() / 2, sound));
        assertThat(new int[] {reader.sample(0, 0), reader.sample(0, 1), reader.sample(1, 0)})
                .containsExactly(left, right, 0);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 0x7FFFF000L, 0x7FFFFFFFL, 0x80000000L, 0xFFFFFFFFL})
    void anUnknownLengthReachesToTheEnd(long length) throws IOException {
        assertThat(open(wav(1, 1, 8000, 16, length, "0100020003")).frames()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 8000, 16, 8, it has 4 of its 8 bytes",
        "7, 1, 8000, 8, 4, ULAW",
        "1, 6, 8000, 16, 4, 6 channels",
        "1, 1, 0, 16, 4, 0 Hz",
        "3, 1, 8000, 16, 4, 16 bits"
    })
    void refusalsNameTheCauseAndTheCure(int code, int channels, int rate, int bits, int length, String cause) {
        assertThatThrownBy(() -> open(wav(code, channels, rate, bits, length, "00000000")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, "ffmpeg -i '", "my sound.wav' -ac 2 -c:a pcm_s16le");
    }

    @Test
    void everyCutIsRefused() {
        byte[] whole = wav(1, 1, 8000, 16, 4, "01000200");
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> open(cut)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aDamagedHeaderIsReadOrRefused() throws IOException {
        Random random = new Random(4);
        int read = 0;
        for (int i = 0; i < 500; i++) {
            byte[] bytes = wav(1, 2, 8000, 16, 8, "0100020003000400");
            bytes[random.nextInt(56)] = (byte) random.nextInt();
            try {
                WavReader reader = open(bytes);
                assertThat(reader.sample(Math.max(0, reader.frames() - 1), 1)).isBetween(-32768, 32767);
                read++;
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("ffmpeg -i");
            }
        }
        assertThat(read).isBetween(50, 450);
    }

    @Test
    void aRecordingCanBeReadBeforeItIsClosedAndInAnyOrder() {
        Path path = folder.resolve("new/out.wav");
        try (WavWriter writer = new WavWriter(new OutputGuard().claim(path, FileFormat.WAV))) {
            writer.raiseRate(11025);
            for (int i = 0; i < 30_000; i++) {
                writer.write(i, -i);
            }
            assertThat(WavReader.open(path).frames()).isBetween(25_000L, 30_000L);
        }
        WavReader reader = WavReader.open(path);
        assertThat(reader.frames()).isEqualTo(30_000);
        for (int frame : new int[] {29_999, 0, 16_384, 16_383, 5}) {
            assertThat(reader.sample(frame, 1)).isEqualTo(-frame);
        }
    }
}
