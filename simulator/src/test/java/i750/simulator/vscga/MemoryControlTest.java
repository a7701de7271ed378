package i750.simulator.vscga;

import static i750.isa.registers.VscgaRegisters.CAP_CST;
import static i750.isa.registers.VscgaRegisters.MEM_CMD;
import static i750.isa.registers.VscgaRegisters.VU_PITCH;
import static i750.isa.registers.VscgaRegisters.Y_ODD;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.registers.PbRegisters;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.db.DisplayDriver;
import i750.simulator.db.DisplayMode;
import i750.simulator.db.PixelFormat;
import i750.simulator.pb.Pb;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryControlTest {
    private static final int IN1 = PbRegisters.HOST_PORT + 2 * Port.A_SOURCE.code(Format.PB, Operand.IN1);

    private final Bench bench = new Bench();
    private final Bus bus = bench.board.bus;
    private final BusTime time = bench.board.vscga.busTime();

    @ParameterizedTest
    @CsvSource({
        "0x000, 6, 4, 4, 4, 3",
        "0x003, 12, 4, 7, 7, 3",
        "0x00C, 6, 7, 4, 4, 3",
        "0x010, 6, 4, 4, 4, 3",
        "0x020, 7, 5, 5, 5, 3",
        "0x080, 8, 5, 5, 4, 3",
        "0x340, 6, 4, 4, 4, 10"
    })
    void timingsSetWhatEachAccessCosts(int memCmd, int fifo, int write, int transfer, int refresh, int strobe) {
        bench.write(MEM_CMD, memCmd);
        for (int i = 0; i < 4; i++) {
            bench.board.read(IN1, 2);
        }
        time.chargeWord(Master.AUDIO, true);
        bus.readBlock(Master.DISPLAY, 0, new byte[640], 0, 640);
        bench.board.pb.refreshes = 1;
        assertThat(time.cycles(Master.PB)).isEqualTo(fifo);
        assertThat(time.cycles(Master.AUDIO)).isEqualTo(write);
        assertThat(time.cycles(Master.DISPLAY)).isEqualTo(transfer);
        assertThat(time.cycles(Master.REFRESH)).isEqualTo(refresh);
        assertThat(time.cycles(Master.HOST)).isZero();
        bench.board.operands.write(Operand.IN1_HI, Y_ODD.address() >> 16);
        bench.board.operands.write(Operand.IN1_LO, Y_ODD.address() & 0xFFFF);
        bench.board.read(IN1, 2);
        assertThat(time.cycles(Master.PB)).isEqualTo(2 * fifo + strobe);
    }

    @Test
    void refreshIsACountForEachDisplayLine() {
        bench.board.run(100_000);
        assertThat(time.cycles(Master.REFRESH)).isZero();
        DisplayMode mode = DisplayMode.of(640, 480, PixelFormat.GREY8);
        new DisplayDriver(bus, bench.board.db, mode).start(DisplayDriver.LIST, mode.bitmapAt(0));
        bench.board.run(100_000);
        long lines = bench.board.db.lines();
        bench.board.write(PbRegisters.Slot.address(PbRegisters.Slot.REFRESH), 2, 3);
        bench.board.run(100_000);
        assertThat(lines).isGreaterThan(100);
        assertThat(time.cycles(Master.REFRESH)).isEqualTo(4 * (15 * lines + 3 * (bench.board.db.lines() - lines)));
    }

    /** The count is worked out only now and then, so it is held to one that looks at every access. */
    @Test
    void aFifoIsChargedForEachGroupThatItEnters() {
        Random random = new Random(1);
        Pb pb = bench.board.pb;
        long groups = 0;
        int held = -1;
        for (int i = 0; i < 20_000; i++) {
            int choice = random.nextInt(20);
            if (i == 0 || choice == 0) {
                bench.board.operands.write(Operand.OUT1_LO, 0x8000 + random.nextInt(24));
                held = -1;
            } else if (choice == 1) {
                bench.board.operands.write(Operand.OUT1_C, random.nextInt(64));
            } else {
                groups += pb.out1.pointer / 8 == held ? 0 : 1;
                held = pb.out1.pointer / 8;
                bench.board.operands.write(choice == 2 ? Operand.OUT1_SKIP : Operand.OUT1, 0);
            }
            assertThat(time.cycles(Master.PB)).isEqualTo(6 * groups);
        }
    }

    @Test
    void newTimingsDoNotChangeThePast() {
        time.chargeWord(Master.AUDIO, true);
        bench.write(MEM_CMD, 0x0C);
        time.chargeWord(Master.AUDIO, true);
        assertThat(time.cycles(Master.AUDIO)).isEqualTo(4 + 7);
        assertThat(Arrays.stream(Master.values()).mapToLong(time::cycles).sum()).isEqualTo(4 + 7);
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
