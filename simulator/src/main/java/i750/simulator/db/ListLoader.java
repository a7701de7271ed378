package i750.simulator.db;

import static java.util.Map.entry;

import i750.isa.registers.DbRegisters;
import i750.isa.registers.Register;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a register list from the bus, and loads it if its checksum is right. */
final class ListLoader {
    /** The words, checksum included, that fit in the 256 T-cycles of the load after a reset. */
    static final int FIRST_LIMIT = 85;

    /** Where a later list is given up as having no end [C]. */
    static final int LIMIT = 4096;

    /** The registers of the 82750DA by their old numbers, besides its 16 CLUT entries (table 4-6). */
    private static final Map<Integer, Register> DA_NUMBERS = Map.ofEntries(
            entry(0x31, DbRegisters.BURST_STOP),
            entry(0x32, DbRegisters.BURST_START),
            entry(0x34, DbRegisters.ALPHA),
            entry(0x38, DbRegisters.REGX),
            entry(0x43, DbRegisters.MISC),
            entry(0x45, DbRegisters.PIXEL),
            entry(0x46, DbRegisters.BORDER_COLOUR),
            entry(0x49, DbRegisters.HLIN),
            entry(0x4A, DbRegisters.BLANK_COLOUR),
            entry(0x4C, DbRegisters.DFL),
            entry(0x51, DbRegisters.ACTIVE_STOP),
            entry(0x52, DbRegisters.ACTIVE_START),
            entry(0x54, DbRegisters.EQUALIZATION),
            entry(0x58, DbRegisters.SERRATION),
            entry(0x61, DbRegisters.BLANK_STOP),
            entry(0x62, DbRegisters.BLANK_START),
            entry(0x64, DbRegisters.SYNC_STOP),
            entry(0x68, DbRegisters.SYNC_START),
            entry(0x70, DbRegisters.BASE));

    private static final int DA_CLUT = 16;

    /** How a load ended. */
    sealed interface Result {}

    /** The list had {@code words} words, checksum included. */
    record Loaded(int words) implements Result {}

    record Refused(Problem problem) implements Result {}

    private final Bus bus;
    private final LoadedRegisters registers;
    private final Consumer<Problem> problems;
    private byte[] fetched = new byte[0];
    private int[] words = new int[0];

    ListLoader(Bus bus, LoadedRegisters registers, Consumer<Problem> problems) {
        this.bus = bus;
        this.registers = registers;
        this.problems = problems;
    }

    Result load(int address, int limit) {
        int stop = findStop(address, limit - 1);
        int length = stop < 0 ? limit : stop + 2;
        if (fetched.length < 4 * length) {
            fetched = new byte[4 * length];
        }
        bus.readBlock(Master.DISPLAY, address, fetched, 0, 4 * length);
        if (stop < 0) {
            return new Refused(Problem.of(
                    DbRegisters.STOP,
                    "the register list at 0x%06X (vptr) has no stop word and checksum within %d words%s",
                    address,
                    limit,
                    limit == FIRST_LIMIT ? ", the most that the load after a reset can take" : ""));
        }
        int sum = 0;
        for (int i = 0; i <= stop; i++) {
            sum ^= words[i];
        }
        int checksum = RegisterList.wordAt(bus, address + 4 * (stop + 1));
        if (sum != checksum) {
            return new Refused(Problem.of(
                    DbRegisters.STOP,
                    "the register list at 0x%06X has the checksum 0x%08X, but its %d words give 0x%08X",
                    address,
                    checksum,
                    stop + 1,
                    sum));
        }
        commit(address, stop);
        return new Loaded(length);
    }

    /** Reads into {@link #words} up to the stop word, and gives its index or -1. */
    private int findStop(int address, int limit) {
        boolean enabled = registers.has(DbRegisters.MISC, DbRegisters.ENABLE);
        int rows = 0;
        for (int i = 0; i < limit; i++) {
            if (i == words.length) {
                words = Arrays.copyOf(words, 2 * i + 32);
            }
            words[i] = RegisterList.wordAt(bus, address + 4 * i);
            int number = words[i] >>> 24;
            if (rows > 0) {
                rows--;
            } else if (enabled ? number == DbRegisters.STOP.address() : words[i] < 0) {
                return i;
            } else if (number == DbRegisters.MISC.address()) {
                enabled = DbRegisters.ENABLE.get(words[i]) != 0;
            } else if (enabled && number == DbRegisters.CURSOR.address()) {
                rows = LoadedRegisters.CURSOR_ROWS;
            }
        }
        return -1;
    }

    private void commit(int address, int stop) {
        int next = 0;
        while (next < stop) {
            int word = words[next++];
            boolean enabled = registers.has(DbRegisters.MISC, DbRegisters.ENABLE);
            int number = enabled ? word >>> 24 : fromDa(word >>> 24);
            if (!registers.load(number, word)) {
                problems.accept(Problem.of(
                        enabled ? DbRegisters.STOP : DbRegisters.MISC,
                        "the word 0x%08X at 0x%06X is ignored: %s",
                        word,
                        address + 4 * (next - 1),
                        enabled
                                ? "no register has its number"
                                : "until ENABLE is set the chip is an 82750DA, which has no register of that number"));
            } else if (number == DbRegisters.CURSOR.address()) {
                System.arraycopy(words, next, registers.cursor, 0, LoadedRegisters.CURSOR_ROWS);
                next += LoadedRegisters.CURSOR_ROWS;
            }
        }
    }

    private static int fromDa(int number) {
        return number < DA_CLUT
                ? number
                : DA_NUMBERS.getOrDefault(number, DbRegisters.STOP).address();
    }
}
