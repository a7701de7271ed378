package i750.host.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import i750.common.file.FileFormat;
import i750.common.file.OutputGuard;
import i750.isa.registers.KagaRegisters;
import i750.media.PcmFormat;
import i750.media.WavReader;
import i750.media.WavWriter;
import i750.simulator.clock.Clock;
import i750.simulator.kaga.DspCommand;
import i750.simulator.kaga.SoundRecorder;
import i750.simulator.state.Checkpoint;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingTest {
    private static final int RING = 0x10000;
    private static final PcmFormat CD = new PcmFormat(44100, 16, 2);

    private final Rig rig = new Rig();
    private final AudioDriver driver = new AudioDriver(rig.board);

    @TempDir
    Path folder;

    private void stream(PcmFormat format, byte[] sound) {
        assertThat(driver.play(format, RING, 1000)).isTrue();
        for (int at = 0; at < sound.length; rig.runMs(1)) {
            at += driver.write(sound, at, Math.min(sound.length - at, 777));
        }
        driver.drain();
        rig.runMs(200);
        assertThat(driver.isPlaying()).isFalse();
        assertThat(rig.count(DspCommand.PLAYED)).isEqualTo(sound.length);
        assertThat(rig.reports).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"11025, 8, 1", "22050, 8, 2", "22050, 16, 1", "44100, 16, 2"})
    void playsEverySampleOnceAndThenCostsNothing(int rate, int bits, int channels) {
        PcmFormat format = new PcmFormat(rate, bits, channels);
        byte[] sound = new byte[3001 * format.frameBytes()];
        new Random(1).nextBytes(sound);
        stream(format, sound);

        ByteBuffer words = ByteBuffer.wrap(sound).order(ByteOrder.LITTLE_ENDIAN);
        IntUnaryOperator sample = i -> bits == 8 ? ((sound[i] & 0xFF) - 128) * 256 : words.getShort(2 * i);
        int ticks = 529_200 / rate;
        assertThat(rig.played).hasSize(1 + 3001);
        for (int i = 0; i < 3001; i++) {
            int left = sample.applyAsInt(i * channels);
            int right = sample.applyAsInt(i * channels + channels - 1);
            assertThat(rig.played.get(i + 1)).isEqualTo(new Rig.Sample((i + 2L) * ticks, ticks, left, right));
        }
        assertThat(rig.board.clock.nextEvent()).isEqualTo(Clock.NEVER);
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 11127, 16000, 32000, 48000, 96000})
    void otherRatesKeepTheirPitchAndLength(int rate) {
        ByteBuffer sound = ByteBuffer.allocate(rate / 5 * 2).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; sound.hasRemaining(); i++) {
            sound.putShort((short) (10_000 * Math.sin(2 * Math.PI * 200 * i / rate)));
        }
        stream(new PcmFormat(rate, 16, 1), sound.array());

        double hertz = 529_200.0 / rig.played.get(0).ticks();
        assertThat(rig.played.size() / hertz).isCloseTo(0.2, within(0.0005));
        for (int i = 1; i < rig.played.size(); i++) {
            assertThat((double) rig.played.get(i).left())
                    .isCloseTo(10_000 * Math.sin(2 * Math.PI * 200 * (i - 1) / hertz), within(35.0));
        }
    }

    @Test
    void anUnderrunIsReportedOnceAndPlayGoesOn() {
        driver.play(CD, RING, 1000);
        rig.runMs(10);
        assertThat(rig.reports).as("before the first FEED").isEmpty();
        driver.feed(400);
        rig.runMs(10);
        assertThat(rig.ask(DspCommand.STATUS.word())).isEqualTo(DspCommand.PLAYING | DspCommand.UNDERRUN);
        driver.feed(400);
        rig.runMs(10);
        assertThat(rig.count(DspCommand.PLAYED)).isEqualTo(800);
        assertThat(rig.reports)
                .singleElement()
                .asString()
                .startsWith("82750LA CPAL: audio underrun")
                .contains("400 bytes", "at 12.290 ms");
    }

    @Test
    void impossibleStreamsAreRefused() {
        assertThat(driver.play(CD, RING + 2, 1000)).isFalse();
        assertThat(driver.play(CD, RING, 0)).isFalse();
        assertThat(driver.loop(CD, 0xEFFFFC, 8)).isFalse();
        assertThat(driver.play(new PcmFormat(200_000, 8, 1), RING, 8)).isFalse();
        assertThat(driver.capture(new PcmFormat(48_000, 8, 1), RING, 8)).isFalse();
        assertThat(driver.play(CD, RING, 8)).isTrue();
        assertThat(rig.ask(DspCommand.FEED.word(), 12, 0)).isEqualTo(DspCommand.REFUSED);
    }

    @Test
    void aDrainedLoopEndsWithItsLap() {
        driver.loop(CD, RING, 400);
        rig.runMs(5);
        driver.drain();
        rig.runMs(5);
        assertThat(rig.played).hasSize(1 + 300);
    }

    @Test
    void theLoopTestExchangesTheChannels() {
        rig.vram().putInt(RING, 0x22221111);
        rig.dspWrite(KagaRegisters.ACS, 0x1000);
        driver.loop(CD, RING, 4);
        driver.capture(CD, 0, 4);
        rig.runMs(1);
        assertThat(rig.vram().getInt(0)).isEqualTo(0x11112222);
    }

    private void speak(int rate, IntUnaryOperator left, IntUnaryOperator right) {
        try (WavWriter file = new WavWriter(new OutputGuard().claim(folder.resolve("in.wav"), FileFormat.WAV))) {
            file.raiseRate(rate);
            for (int i = 0; i < 100; i++) {
                file.write(left.applyAsInt(i), right.applyAsInt(i));
            }
        }
        rig.board.kaga.microphone().connect(folder.resolve("in.wav"));
    }

    @ParameterizedTest
    @CsvSource({"22050, 0, 100", "11025, 0, 50", "88200, 150, 400", "33075, 0, 150"})
    void theMicrophoneIsConvertedToTheAdcsRate(int rate, int first, int step) {
        speak(rate, i -> 100 * i, i -> -100 * i);
        rig.runMs(50);
        driver.capture(new PcmFormat(22050, 16, 2), 0, 4000);
        rig.runMs(20);
        for (int i = 0; i < 20; i++) {
            assertThat((int) rig.vram().getShort(4 * i)).isEqualTo(first + step * i);
            assertThat((int) rig.vram().getShort(4 * i + 2)).isEqualTo(-first - step * i);
        }
        assertThat(rig.vram().getInt(4 * 300)).as("after the file's end").isZero();
    }

    @Test
    void monoBytesAreTheUnsignedMeanAndWrapInTheirRing() {
        speak(11025, i -> 512 * (i % 10), i -> 0);
        driver.capture(new PcmFormat(11025, 8, 1), 1, 3);
        rig.board.run(4 * 2268);
        assertThat(rig.vram().getLong(0)).isEqualTo(0x82818300L);
    }

    @Test
    void aRecordingKeepsInStepWithBoardTime() {
        Path path = folder.resolve("out.wav");
        rig.vram().putInt(RING, 0x22221111);
        SoundRecorder recorder =
                new SoundRecorder(rig.board.clock, rig.board.kaga, new OutputGuard().claim(path, FileFormat.WAV));
        rig.runMs(100);
        driver.loop(new PcmFormat(22050, 16, 2), RING, 4);
        Checkpoint earlier = Checkpoint.of(rig.board, null);
        rig.runMs(50);
        earlier.restore(rig.board);
        rig.runMs(100);
        driver.loop(CD, RING, 4);
        rig.runMs(100);
        driver.stop();
        rig.runMs(100);
        recorder.close();

        WavReader sound = WavReader.open(path);
        assertThat(sound.rate()).isEqualTo(44100);
        assertThat(sound.frames()).isEqualTo(4 * 4410);
        for (int i = 0; i < sound.frames(); i++) {
            assertThat(sound.sample(i, 1)).as("frame %d", i).isEqualTo(i >= 4410 + 4 && i <= 3 * 4410 ? 0x2222 : 0);
        }
    }
}
