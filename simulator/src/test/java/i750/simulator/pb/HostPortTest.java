package i750.simulator.pb;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.registers.PbRegisters;
import i750.simulator.board.Board;
import i750.simulator.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HostPortTest {
    private static final long INT = 0x19L << 40;
    private static final long PROFILE = 0x1AL << 40;

    private final Board board = new Board();
    private final Pb pb = board.pb;
    private final HostPort port = new HostPort(pb, board.clock);

    private int read(int offset) {
        return board.read(PbRegisters.HOST_PORT + 2 * offset, 2);
    }

    private void write(int offset, int value) {
        board.write(PbRegisters.HOST_PORT + 2 * offset, 2, value);
    }

    @Test
    void eachBusHasItsOwnCodes() {
        write(0x30, 0x1234);
        write(0x40 + 0x11, 0x5678);
        assertThat(pb.get(Operand.R8)).isEqualTo(0x1234);
        assertThat(read(0x40 + 0x31)).isEqualTo(0x5678);
        assertThat(read(0x01)).isEqualTo(0xFFFC);
        assertThat(board.read(PbRegisters.HOST_PORT + 2 * 0x30, 4)).isEqualTo(0x56781234);
    }

    @Test
    void aByteWriteChangesHalfARegister() {
        write(0x09, 0x1234);
        board.write(PbRegisters.HOST_PORT + 2 * 0x09 + 1, 1, 0xAB);
        assertThat(read(0x09)).isEqualTo(0xAB34);
        assertThat(board.read(PbRegisters.HOST_PORT + 2 * 0x09 + 1, 1)).isEqualTo(0xAB);
    }

    @Test
    void aByteWriteAtAnEvenAddressChangesTheLowHalf() {
        write(0x09, 0x1234);
        board.write(PbRegisters.HOST_PORT + 2 * 0x09, 1, 0xAB);
        assertThat(List.of(read(0x09), read(0x0A))).containsExactly(0x12AB, 0);
    }

    @Test
    void aByteWriteKeepsTheOtherHalfOfControl() {
        write(0x80, 0x8015);
        board.write(PbRegisters.CONTROL.address() + 1, 1, 0);
        assertThat(port.peek(PbRegisters.CONTROL)).isEqualTo(0x0015);
        write(0x80, 0x8015);
        board.write(PbRegisters.CONTROL.address(), 1, 0x08);
        assertThat(port.peek(PbRegisters.CONTROL)).isEqualTo(0x8008);
    }

    @Test
    void onlyAWriteOfFourBytesReachesTheNextRegister() {
        board.write(PbRegisters.HOST_PORT + 2 * 0x0A, 4, 0x9ABC5678);
        write(0x09, 1);
        assertThat(List.of(pb.get(Operand.R1), pb.get(Operand.R2), pb.get(Operand.R3)))
                .containsExactly(1, 0x5678, 0x9ABC);
    }

    @Test
    void thePortIs512BytesWithGapsThatFloat() {
        assertThat(IntStream.of(-1, 0, 511, 512).mapToObj(at -> port.answers(PbRegisters.HOST_PORT + at)))
                .containsExactly(false, true, true, false);
        assertThat(List.of(read(0x40), read(0x82), read(0xBF), read(0xC0))).containsExactly(0xFFFF, 0xFFFF, 0xFFFF, 0);
    }

    @Test
    void aWriteEndsTheEnginesRun() {
        board.clock.limit = 100;
        write(0x09, 1);
        assertThat(board.clock.limit).isZero();
    }

    @Test
    void aDebuggerReadsAndSetsRegistersWithoutSideEffects() {
        assertThat(port.chip()).isSameAs(PbRegisters.CHIP);
        port.poke(PbRegisters.FLAGS, Interrupts.SHUTDOWN);
        port.poke(PbRegisters.CONTROL, 0x8005);
        port.poke(PbRegisters.IN_C, 1);
        assertThat(port.peek(PbRegisters.FLAGS)).isEqualTo(0x1000);
        assertThat(port.peek(PbRegisters.STATUS)).isEqualTo(0x0401);
        assertThat(port.peek(PbRegisters.IN_C)).isZero();
        assertThat(read(0x80)).isEqualTo(0x1000);
    }

    @Test
    void pcLoadsAtOnceAndCancelsAPendingLoad() {
        pb.jump = 9;
        write(0x13, 0x205);
        assertThat(List.of(pb.pc, pb.jump)).containsExactly(5, Pb.NO_JUMP);
    }

    @Test
    void controlSetsTheFormatTheHaltBitAndTheEnables() {
        assertThat(read(0x81)).isEqualTo(1);
        write(0x80, 0x0084);
        assertThat(pb.code.format()).isEqualTo(Format.PA);
        assertThat(read(0x81)).isEqualTo(0x8400);
    }

    @Test
    void aSingleStepRunsOneWordAndHalts() {
        pb.code.store(0, PROFILE | 1);
        pb.code.store(1, PROFILE | 2);
        write(0x80, 0x8002);
        board.run(100);
        assertThat(pb.pc).isEqualTo(1);
        assertThat(read(0x81)).isEqualTo(5);
    }

    @Test
    void aSecondIntIsFlaggedAndReadingClearsBoth() {
        pb.code.store(0, INT | 1);
        pb.code.store(1, INT | 2);
        pb.code.store(2, 2);
        write(0x80, 0x8000);
        board.run(1);
        assertThat(pb.interrupts.flags).isEqualTo(0x2000);
        assertThat(pb.interrupts.isRequested()).isFalse();
        write(0x80, 0x8004);
        assertThat(pb.interrupts.isRequested()).isTrue();
        board.run(10);
        assertThat(board.bus.peek(PbRegisters.FLAGS.address() + 1)).isEqualTo(0x28);
        assertThat(read(0x80)).isEqualTo(0x2800);
        assertThat(read(0x80)).isZero();
    }

    @Test
    void slotsShowTheMovingPointers() {
        board.operands.write(Operand.IN1_HI, 1);
        board.operands.write(Operand.IN1_LO, 0x10);
        read(0x20);
        assertThat(List.of(read(0xC0 + 10), read(0xE0 + 11))).containsExactly(0x12, 1);
        assertThat(read(0xC0 + 25)).isEqualTo(0x3FFF);
        write(0xC0 + 3, 2);
        write(0xC0 + 6, 3);
        write(0xC0 + 14, 4);
        write(0xC0 + 18, 8);
        write(0xC0 + 24, 640);
        write(0xC0 + 25, 7);
        assertThat(List.of(pb.out1.pointer, pb.out2.pointer, pb.in2.pointer, pb.decoder.address()))
                .containsExactly(0x20000, 3, 4, 8);
        assertThat(List.of(pb.get(Operand.YPITCH), read(0xC0 + 24), read(0xC0 + 25)))
                .containsExactly(640, 640, 7);
    }

    @Test
    void aSlotIsHalfOfItsPointer() {
        pb.in1.pointer = 0x123456;
        write(0xC0 + 11, 0x21);
        assertThat(pb.in1.pointer).isEqualTo(0x213456);
        write(0xC0 + 10, 0x8001);
        assertThat(pb.in1.pointer).isEqualTo(0x218001);
    }

    @Test
    void aFifoThatPointsAtItsOwnPortDoesNotRecurse() {
        pb.in1.pointer = PbRegisters.HOST_PORT + 2 * 0x20;
        assertThat(read(0x20)).isEqualTo(0xFFFF);
    }

    @Test
    void anUnansweredAccessIsReportedOnceForEachWord() {
        List<Report> reports = new ArrayList<>();
        board.reports.listen(reports::add);
        long readIn1ToR1 = 0x09 << 18 | 0x20 << 12;
        pb.code.store(0, readIn1ToR1 | 1);
        pb.code.store(1, readIn1ToR1);
        pb.in1.pointer = 0x800000;
        pb.halted = false;
        board.run(10);
        assertThat(pb.get(Operand.R1)).isEqualTo(0xFFFF);
        assertThat(reports).extracting(Report::subject).containsExactly("word 0x000", "word 0x001");
        assertThat(reports.get(1).text()).contains("0x800002", "cycle 1");
    }
}
