package i750.host.driver;

import i750.isa.registers.KagaRegisters;
import i750.isa.registers.Register;
import i750.simulator.board.Board;
import i750.simulator.kaga.DspCommand;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** A board, with what it has reported and played. */
final class Rig {
    record Sample(long start, int ticks, int left, int right) {}

    final Board board = new Board();
    final List<String> reports = new ArrayList<>();
    final List<Sample> played = new ArrayList<>();

    Rig() {
        board.reports.listen(report -> reports.add(report.text()));
        board.kaga.listen((start, ticks, left, right) -> played.add(new Sample(start, ticks, left, right)));
    }

    int read(Register register) {
        return board.read(register.address(), register.bits() / 8);
    }

    void write(Register register, int value) {
        board.write(register.address(), register.bits() / 8, value);
    }

    int ask(int... words) {
        for (int word : words) {
            write(KagaRegisters.MDSP, word);
        }
        return read(KagaRegisters.MDVI);
    }

    /** The whole of a count whose low half {@code command} gives. */
    int count(DspCommand command) {
        return ask(command.word()) | ask(DspCommand.HIGH.word()) << 16;
    }

    int dspRead(Register register) {
        return ask(DspCommand.READ.word() | register.address());
    }

    void dspWrite(Register register, int value) {
        ask(DspCommand.WRITE.word() | register.address(), value);
    }

    void runMs(int milliseconds) {
        board.run(25_000L * milliseconds);
    }

    ByteBuffer vram() {
        return ByteBuffer.wrap(board.bus.vram).order(ByteOrder.LITTLE_ENDIAN);
    }
}
