package i750.api;

import i750.common.text.Spelling;
import i750.simulator.board.Board;
import i750.simulator.board.Location;
import i750.simulator.board.Locations;
import i750.simulator.clock.Clock;
import i750.simulator.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A simulated board, as its host sees it. Time passes only in the {@code run} methods. It is for one thread. */
public final class Machine {
    /** Cycles in a second of board time. */
    public static final long HERTZ = Clock.HERTZ;

    private final Board board = new Board();
    private final Locations locations = new Locations(board);
    private final List<String> warnings = new ArrayList<>();
    private @Nullable String fault;

    /** A fresh board with 2 MB of VRAM. Its processor is halted, and its other chips are in reset. */
    public Machine() {

        board.reports.listen(report -> {
            if (report.kind() == Report.Kind.FATAL) {
                fault = fault == null ? report.text() : fault;
            } else if (report.first()) {
                warnings.add(report.text());
            }
        });
    }

    /** Stores a program's resident part in the processor, and points {@code pc} at its entry. */
    public void load(Binary binary) {
        board.pb.load(binary.program().image());
    }

    /** The value of anything that a script's {@code expect NAME=VALUE} can name. It has no side effect. */
    public long get(String name) {
        LongSupplier reader = find(name).reader();
        if (reader == null) {
            throw new IllegalArgumentException(name + " cannot be read");
        }
        return reader.getAsLong();
    }

    /** Writes anything that a script's {@code set} can name, with the side effects. Excess bits are dropped. */
    public void set(String name, long value) {
        Location location = find(name);
        LongConsumer writer = location.writer();
        if (writer == null) {
            throw new IllegalArgumentException(name + " cannot be written");
        }
        writer.accept(value & (-1L >>> (Long.SIZE - location.bits())));
    }

    /** Reads 1, 2 or 4 bytes on the bus, as a little-endian number. */
    public int read(int address, int bytes) {
        return board.read(address, width(bytes));
    }

    /** Writes 1, 2 or 4 bytes on the bus. */
    public void write(int address, int bytes, int value) {
        board.write(address, width(bytes), value);
    }

    /** Reads a block on the bus. */
    public byte[] readBytes(int address, int length) {
        return board.readBytes(address, length);
    }

    /** Writes a block on the bus. */
    public void writeBytes(int address, byte[] bytes) {
        board.writeBytes(address, bytes);
    }

    /** Board time so far. */
    public long cycles() {
        return board.clock.now;
    }

    /** Lets {@code cycles} pass. The processor runs unless its halt bit is set. */
    public void run(long cycles) {
        runUntil(() -> false, cycles);
    }

    /**
     * Like {@link #run}, but it stops as soon as the processor's interrupt line is active, and says whether it is.
     * {@code PB_CONTROL} enables interrupts, and reading {@code PB_FLAGS} on the bus ends them.
     */
    public boolean runToInterrupt(long maxCycles) {
        return runUntil(board.pb.interrupts::isRequested, maxCycles);
    }

    /**
     * Clears the halt bit, and runs until the next word is {@code halt}.
     *
     * @throws I750Exception if that takes more than {@code maxCycles}
     */
    public void runToHalt(long maxCycles) {
        board.pb.halted = false;
        if (!runUntil(board.pb::isAtHalt, maxCycles)) {
            throw new I750Exception(String.format(
                    Locale.ROOT,
                    "the program did not halt within %,d cycles; it is at 0x%03X",
                    maxCycles,
                    board.pb.pc));
        }
    }

    /** What the chips have reported so far: unanswered accesses, wrong settings, overruns. Each comes once. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private boolean runUntil(BooleanSupplier reached, long maxCycles) {
        boolean ended = board.runUntil(() -> fault != null || reached.getAsBoolean(), maxCycles);
        String message = fault;
        if (message != null) {
            fault = null;
            throw new I750Exception(message);
        }
        return ended;
    }

    private Location find(String name) {
        return locations
                .find(name)
                .orElseThrow(() -> new IllegalArgumentException("no register is named " + name
                        + Spelling.nearest(name, locations.names())
                                .map(near -> "; did you mean " + near + "?")
                                .orElse("")));
    }

    private static int width(int bytes) {
        if (bytes != 1 && bytes != 2 && bytes != 4) {
            throw new IllegalArgumentException("an access has 1, 2 or 4 bytes, not " + bytes);
        }
        return bytes;
    }
}
