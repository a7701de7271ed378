package i750.simulator.vscga;

import static i750.isa.registers.VscgaRegisters.CAP_CST;
import static i750.isa.registers.VscgaRegisters.MEM_CMD;
import static i750.isa.registers.VscgaRegisters.VU_PITCH;
import static i750.isa.registers.VscgaRegisters.Y_ODD;
import static org.assertj.core.api.Assertions.assertThat;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryControlTest {
    private final Bench bench = new Bench();
    private final Bus bus = bench.board.bus;
    private final BusTime time = bench.board.vscga.busTime();

    @ParameterizedTest
    @CsvSource({
        "0x000, 6, 4, 4, 4, 7",
        "0x003, 12, 4, 7, 7, 10",
        "0x00C, 6, 7, 4, 4, 7",
        "0x010, 7, 5, 5, 4, 8",
        "0x020, 7, 5, 5, 5, 8",
        "0x080, 8, 5, 5, 4, 8",
        "0x340, 6, 4, 4, 4, 14"
    })
    void timingsSetWhatEachAccessCosts(int memCmd, int fifo, int write, int transfer, int refresh, int register) {
        bench.write(MEM_CMD, memCmd);
        long host = time.cycles(Master.HOST);
        for (int i = 0; i < 4; i++) {
            bus.read(Master.PB, 2 * i, 2);
        }
        bus.write(Master.AUDIO, 0, 4, 0);
        bus.readBlock(Master.DISPLAY, 0, new byte[640], 0, 640);
        bench.read(Y_ODD);
        bench.board.run(25_000_000);

        assertThat(time.cycles(Master.PB)).isEqualTo(fifo);
        assertThat(time.cycles(Master.AUDIO)).isEqualTo(write);
        assertThat(time.cycles(Master.DISPLAY)).isEqualTo(transfer);
        assertThat(time.cycles(Master.REFRESH)).isEqualTo(64_000L * refresh);
        assertThat(time.cycles(Master.HOST) - host).isEqualTo(register);
    }

    @Test
    void newTimingsDoNotChangeThePast() {
        bus.write(Master.AUDIO, 0, 4, 0);
        bench.write(MEM_CMD, 0x0C);
        bus.write(Master.AUDIO, 0, 4, 0);
        assertThat(time.cycles(Master.AUDIO)).isEqualTo(4 + 7);
        assertThat(Arrays.stream(Master.values()).mapToLong(time::cycles).sum())
                .isEqualTo(4 + 7 + time.cycles(Master.HOST));
    }

    @Test
    void captureIsChargedABurstALine() {
        CaptureSetup.of(CaptureFormat.YVU9, 256, 240)
                .orElseThrow()
                .registers(0, 0x10000, false)
                .forEach(bench::write);
        bench.runFields(1);
        assertThat(time.cycles(Master.CAPTURE)).isEqualTo(240 * (2 + 2 * 64) + 60 * (2 + 2 * 32));
    }

    @Test
    void smallChipsEndAtFourMegabytes() {
        bus.resize(8 << 20);
        bench.words(0x3FFFFC, 1, 2);
        bench.write(MEM_CMD, 0x1000).words(0x3FFFFC, 3, 4);
        assertThat(bench.board.read(0x400000, 4)).isEqualTo(-1);
        bench.write(MEM_CMD, 0);
        assertThat(bench.bytes(0x3FFFFC, 5)).containsExactly(3, 0, 0, 0, 2);
    }

    @Test
    void registersTakeAnyWidth() {
        bench.write(Y_ODD, 0x11223344).board.write(Y_ODD.address() + 2, 1, 0xAB);
        assertThat(bench.read(Y_ODD)).isEqualTo(0x11AB3344);
        assertThat(bench.board.read(Y_ODD.address() + 2, 2)).isEqualTo(0x11AB);
        bench.words(VU_PITCH.address(), -1);
        assertThat(bench.board.read(VU_PITCH.address(), 4)).isEqualTo(0x581E00FF);
        bench.board.write(CAP_CST.address() + 1, 1, 0);
        assertThat(bench.read(CAP_CST)).isEqualTo(0x401E);
        assertThat(bench.write(MEM_CMD, 5).read(MEM_CMD)).isEqualTo(-1);
        assertThat(bench.board.vscga.peek(MEM_CMD)).isEqualTo(5);
    }
}
