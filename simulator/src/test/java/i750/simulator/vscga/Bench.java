package i750.simulator.vscga;

import i750.isa.registers.Register;
import i750.simulator.board.Board;
import i750.simulator.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A board, reached as the host reaches it, and what it has reported. */
final class Bench {
    final Board board = new Board();
    final List<Report> reports = new ArrayList<>();

    /** A sample of a test clip: plane 0 is Y, 1 is U and 2 is V. */
    interface Samples {
        int at(int frame, int plane, int x, int y);
    }

    Bench() {
        board.reports.listen(reports::add);
    }

    Bench write(Register register, long value) {
        board.write(register.address(), register.bits() / 8, (int) value);
        return this;
    }

    int read(Register register) {
        return board.read(register.address(), register.bits() / 8);
    }

    void words(int address, int... values) {
        for (int i = 0; i < values.length; i++) {
            board.write(address + 4 * i, 4, values[i]);
        }
    }

    int at(int address) {
        return board.bus.peek(address);
    }

    byte[] bytes(int address, int length) {
        return Arrays.copyOfRange(board.bus.vram, address, address + length);
    }

    List<String> messages() {
        return reports.stream().map(Report::text).toList();
    }

    void runFields(int count) {
        long end = board.vscga.fields() + count;
        while (board.vscga.fields() < end && board.vscga.isCapturing()) {
            board.advance(Long.MAX_VALUE, Long.MAX_VALUE, false);
        }
    }

    /** Connects a 4:4:4 clip at NTSC's rate. */
    void show(Path file, int width, int height, int frames, Samples samples) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(
                ("YUV4MPEG2 W" + width + " H" + height + " F30000:1001 C444\n").getBytes(StandardCharsets.UTF_8));
        byte[] data = new byte[3 * width * height];
        for (int frame = 0; frame < frames; frame++) {
            for (int i = 0; i < data.length; i++) {
                data[i] = (byte) samples.at(frame, i / (width * height), i % width, i / width % height);
            }
            out.writeBytes("FRAME\n".getBytes(StandardCharsets.UTF_8));
            out.writeBytes(data);
        }
        board.camera.connect(Files.write(file, out.toByteArray()));
    }
}
