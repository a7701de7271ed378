package i750.host.driver;

import static i750.isa.registers.KagaRegisters.ACS;
import static i750.isa.registers.KagaRegisters.BOOT;
import static i750.isa.registers.KagaRegisters.DCS;
import static i750.isa.registers.KagaRegisters.MDSP;
import static i750.isa.registers.KagaRegisters.MDVI;
import static i750.isa.registers.KagaRegisters.RVRADD0;
import static i750.isa.registers.KagaRegisters.RVRADD1;
import static i750.isa.registers.KagaRegisters.SRCS;
import static i750.isa.registers.KagaRegisters.VRDAT0;
import static i750.isa.registers.KagaRegisters.VRDAT1;
import static i750.isa.registers.KagaRegisters.WVRADD0;
import static i750.isa.registers.KagaRegisters.WVRADD1;
import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.registers.KagaRegisters;
import i750.media.PcmFormat;
import i750.simulator.clock.Clock;
import i750.simulator.kaga.DspCommand;
import i750.simulator.state.Checkpoint;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AudioRegistersTest {
    private final Rig rig = new Rig();

    @Test
    void resettingTheDspLeavesThePlaybackDividerRunning() {
        rig.vram().putShort(0, (short) 1234);
        new AudioDriver(rig.board).loop(new PcmFormat(44_100, 16, 1), 0, 2);
        rig.runMs(1);
        rig.write(KagaRegisters.DCS, (int) KagaRegisters.ARST.mask());
        rig.played.clear();
        rig.runMs(10);
        assertThat(rig.board.kaga.peek(KagaRegisters.SRCS)).isEqualTo(11);
        assertThat(rig.played).hasSize(441).allMatch(sample -> sample.left() == 1234);
    }

    @Test
    void theAdcRunsWithoutACaptureCommand() {
        new AudioDriver(rig.board);
        assertThat(rig.board.clock.nextEvent()).isEqualTo(Clock.NEVER);
        for (int period = 0; period < 3; period++) {
            rig.board.run(560);
            assertThat(KagaRegisters.CINT.get(rig.dspRead(KagaRegisters.ACS))).isZero();
            rig.board.run(7);
            assertThat(KagaRegisters.CINT.get(rig.dspRead(KagaRegisters.ACS))).isOne();
            rig.dspRead(KagaRegisters.CPAL);
        }
        rig.dspWrite(KagaRegisters.ACS, (int) KagaRegisters.TEST.mask());
        rig.dspWrite(KagaRegisters.CPAL, 0x1111);
        rig.dspWrite(KagaRegisters.CPAR, 0x2222);
        rig.dspWrite(KagaRegisters.SRCS, 11);
        rig.runMs(1);
        assertThat(rig.dspRead(KagaRegisters.CPAL)).isEqualTo(0x2222);
        assertThat(rig.dspRead(KagaRegisters.CPAR)).isEqualTo(0x1111);
    }

    @Test
    void bootsAByteAtATime() {
        assertThat(rig.read(DCS)).isEqualTo(0x0101);
        rig.write(BOOT, 0x12);
        assertThat(rig.read(DCS)).isEqualTo(0x0100);
        rig.write(DCS, 0);
        assertThat(rig.read(DCS)).as("BR, BG and BRDY").isEqualTo(0x0601);
        rig.write(BOOT, 0x34);
        assertThat(rig.read(DCS)).isEqualTo(0x0601);
        rig.write(DCS, 0);
        assertThat(rig.read(DCS)).as("DVINT and BRDY").isEqualTo(0x2001);
        assertThat(rig.read(MDVI)).isEqualTo(DspCommand.READY);
        assertThat(rig.board.clock.nextEvent()).isEqualTo(Clock.NEVER);
    }

    @Test
    void onlyTheHighByteOfMdviClearsTheInterrupt() {
        rig.write(DCS, 0x4000);
        rig.write(DCS, 0x4000);
        rig.board.read(MDVI.address(), 1);
        rig.board.kaga.peek(MDVI);
        assertThat(rig.board.kaga.isInterrupting()).isTrue();
        rig.board.read(MDVI.address() + 1, 1);
        assertThat(rig.board.kaga.isInterrupting()).isFalse();
    }

    @Test
    void aMessageWaitsWhileTheDspIsStopped() {
        new AudioDriver(rig.board);
        rig.write(DCS, 0x0400);
        rig.write(MDSP, DspCommand.STATUS.word());
        assertThat(rig.read(DCS)).as("AINT").isEqualTo(0x1601);
        rig.write(DCS, 0);
        assertThat(rig.read(DCS)).as("DVINT").isEqualTo(0x2001);
    }

    @Test
    void talkingToADspInResetIsReported() {
        rig.ask(DspCommand.FEED.word(), 1, 0);
        assertThat(rig.reports).singleElement().asString().contains("82750LA DCS", "not running");
    }

    @Test
    void anUnknownCommandIsRefused() {
        new AudioDriver(rig.board);
        assertThat(rig.ask(0x7700)).isEqualTo(DspCommand.REFUSED);
        assertThat(rig.reports).singleElement().asString().contains("MDSP", "0x7700");
    }

    @ParameterizedTest
    @CsvSource({"0x000B, 44100, 44100", "0x0117, 22050, 22050", "0x030F, 11025, 33075", "0x0300, 11025, 0"})
    void dividersGiveTheirRates(int srcs, int capture, int playback) {
        new AudioDriver(rig.board);
        rig.dspWrite(SRCS, srcs);
        rig.ask(DspCommand.CAPTURE.word(), 0, 0, 0x100, 0, 0, 0);
        rig.runMs(1000);
        assertThat(rig.count(DspCommand.CAPTURED)).isEqualTo(capture);
        assertThat(rig.played).hasSize(playback);
    }

    @Test
    void dmaWritesEnabledBytesAndStepsOn() {
        new AudioDriver(rig.board);
        rig.dspWrite(ACS, 0x1D);
        rig.dspWrite(WVRADD0, 0x2340);
        rig.dspWrite(WVRADD1, 1);
        rig.dspWrite(VRDAT0, 0x2211);
        rig.dspWrite(VRDAT1, 0x4433);
        rig.dspWrite(VRDAT1, 0x6655);
        assertThat(rig.vram().getLong(0x12340)).isEqualTo(0x6655001144330011L);
        assertThat(rig.dspRead(WVRADD0)).isEqualTo(0x2348);
    }

    @ParameterizedTest
    @CsvSource({"0x2F, 0x6655", "0x0F, 0x2211"})
    void dmaReadsOnOnlyWithRauto(int acs, int third) {
        new AudioDriver(rig.board);
        rig.vram().putLong(0x10000, 0x8877665544332211L);
        rig.dspWrite(ACS, acs);
        rig.dspWrite(RVRADD0, 0);
        rig.dspWrite(RVRADD1, 1);
        assertThat(new int[] {rig.dspRead(VRDAT0), rig.dspRead(VRDAT1), rig.dspRead(VRDAT0)})
                .containsExactly(0x2211, 0x4433, third);
    }

    @Test
    void dmaCannotWriteItsOwnChip() {
        new AudioDriver(rig.board);
        rig.dspWrite(ACS, 0xF);
        rig.dspWrite(WVRADD0, 4);
        rig.dspWrite(WVRADD1, 0xFA);
        rig.dspWrite(VRDAT1, 0x0100);
        assertThat(rig.read(DCS)).isEqualTo(0x0001);
    }

    @Test
    void randomCommandsDoNoHarmAndRunTheSameFromASavedState() {
        Random random = new Random(750);
        for (int round = 0; round < 40; round++) {
            Rig other = new Rig();
            new AudioDriver(other.board);
            meddle(other, random.nextLong());
            Checkpoint middle = Checkpoint.of(other.board, null);
            long seed = random.nextLong();
            meddle(other, seed);

            Rig restored = new Rig();
            middle.restore(restored.board);
            meddle(restored, seed);
            assertThat(differences(
                            Checkpoint.of(restored.board, null).fields(),
                            Checkpoint.of(other.board, null).fields()))
                    .isEmpty();
        }
    }

    private static void meddle(Rig rig, long seed) {
        Random random = new Random(seed);
        List<DspCommand> commands = List.of(DspCommand.values());
        for (int i = 0; i < 60; i++) {
            DspCommand command = commands.get(random.nextInt(commands.size()));
            rig.write(MDSP, command.word() | random.nextInt(13));
            for (int operand = 0; operand < command.operands(); operand++) {
                int[] likely = {0, 0, 4, 64, 11025, random.nextInt(0x10000)};
                rig.write(MDSP, operand % 2 == 1 && random.nextInt(8) > 0 ? 0 : likely[random.nextInt(likely.length)]);
            }
            rig.board.write(0xFA0008 + random.nextInt(14), 1, random.nextInt(256));
            rig.board.run(random.nextInt(5000));
        }
    }
}
