package i750.simulator.db;

import i750.isa.Operand;
import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;
import i750.media.Picture;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.clock.Clock;
import i750.simulator.report.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A board whose processor is halted, with what the tests of the display need. */
final class Bench {
    static final int LIST = 0x100000;
    static final int VU = 0x80000;

    /** 128 T-cycles by 40 lines are not blanked. */
    static final Raster SMALL = new Raster(10_000_000, 400, 120, 20, 40, 168, 4, 10, 50);

    final Board board = new Board();
    final Db db = board.db;
    final List<Report> reports = new ArrayList<>();

    Bench() {
        board.reports.listen(reports::add);
        point(Operand.VPTR_HI, Operand.VPTR_LO, LIST);
        point(Operand.VU_HI, Operand.VU_LO, VU);
    }

    static RegisterList small(int width, int height, PixelFormat format) {
        return new DisplayMode(SMALL, width, height, format).registers();
    }

    static RegisterList with(RegisterList list, Register register, RegisterField field, int value) {
        return list.set(register, (list.get(register) & ~field.mask()) | field.of(value));
    }

    static int[] hex(String words) {
        return Arrays.stream(words.trim().split("\\s+", -1))
                .mapToInt(word -> Integer.parseUnsignedInt(word, 16))
                .toArray();
    }

    void point(Operand high, Operand low, int address) {
        board.pb.put(high, address >>> 16);
        board.pb.put(low, address);
    }

    void pitches(int y, int vu) {
        board.pb.put(Operand.YPITCH, y);
        board.pb.put(Operand.VUPITCH, vu);
    }

    void store(int address, int... words) {
        for (int i = 0; i < words.length; i++) {
            board.write(address + 4 * i, 4, words[i]);
        }
    }

    void bytes(int address, int... values) {
        for (int i = 0; i < values.length; i++) {
            board.bus.vram[address + i] = (byte) values[i];
        }
    }

    void fill(int address, int length, int value) {
        Arrays.fill(board.bus.vram, address, address + length, (byte) value);
    }

    void start(long hertz, int... words) {
        store(LIST, words);
        db.setBoardClock(hertz);
        db.reset();
    }

    void start(RegisterList list) {
        start(SMALL.hertz(), list.words());
    }

    /** Runs until {@code count} more fields have ended, or the chip stops. */
    void fields(int count) {
        long end = db.fields() + count;
        while (db.fields() < end && db.isRunning()) {
            step();
        }
    }

    void step() {
        board.advance(Clock.NEVER, Long.MAX_VALUE, false);
    }

    /** The line of the field that the beam is in, once its HLIN has been sent. */
    int line() {
        return board.pb.get(Operand.LCNT) - 1;
    }

    /** Runs a field, and gives the display's reads in it as "line:address+length". */
    List<String> transfers(int from, int to) {
        List<String> seen = new ArrayList<>();
        board.bus.watcher = (master, address, length, write) -> {
            if (master == Master.DISPLAY && address >= from && address < to) {
                seen.add(line() + ":" + (address - from) + "+" + length);
            }
        };
        fields(1);
        board.bus.watcher = null;
        return seen;
    }

    Picture frame() {
        return Objects.requireNonNull(db.frame());
    }

    Scan scan() {
        return Objects.requireNonNull(db.scan());
    }

    int[] column(int x) {
        int[] column = new int[frame().height()];
        Arrays.setAll(column, y -> frame().pixel(x, y));
        return column;
    }

    List<String> messages() {
        return reports.stream().map(Report::text).toList();
    }
}
