package i750.simulator.pb;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.chip.Wiring;
import i750.simulator.report.Report;
import i750.simulator.report.Reports;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Locale;

/** The statistical decoder: it reads variable-length codes from memory, low bit first. */
public final class Decoder implements Stateful {
    public static final int WRITE_MODE = 0x10;
    public static final int READ_MODE = 0x20;
    public static final int END_MODE = 0x40;
    public static final int FIXED_MODE = 0x80;
    public static final int FIXED_SIZE = 0x1F00;
    public static final int POLARITY = 0x8000;
    public static final int END_FLAG = 0x80;
    public static final int ENTRIES = 8;
    public static final int NOTHING_AHEAD = -1;

    private static final int LONGEST_RUN_IN = 65536;

    public final int[] table = new int[ENTRIES];
    public int index;

    /** The next bit's place: 8 times its byte's address, plus its number. */
    public long position;

    /** The symbol decoded ahead, or {@link #NOTHING_AHEAD}. */
    public int ahead = NOTHING_AHEAD;

    /** The 8-byte groups entered before it was last started, and the position at which that was. */
    private long groups;

    private long origin;

    private final Bus bus;
    private final Reports reports;

    Decoder(Wiring wiring) {
        bus = wiring.bus();
        reports = wiring.reports();
    }

    /** The address of the byte that holds the next bit. */
    public int address() {
        return (int) (position >> 3);
    }

    /** The 8-byte groups that it has entered since the board was made. */
    public long groups() {
        return groups + entered(position);
    }

    /** Counts the groups up to {@code at}, where it is, and gives the position of {@code address}. */
    public long reload(int address, long at) {
        groups += entered(at);
        origin = Integer.toUnsignedLong(address) * 8;
        return origin;
    }

    private long entered(long at) {
        return at > origin ? ((at - 1) >> 6) - (origin >> 6) + 1 : 0;
    }

    void start(int address) {
        position = reload(address, position);
        ahead = NOTHING_AHEAD;
    }

    public void control(int value) {
        if ((value & (WRITE_MODE | READ_MODE)) != 0) {
            index = value % ENTRIES;
        }
    }

    public void store(int value) {
        table[index] = value & 0xFF;
        index = (index + 1) % ENTRIES;
    }

    int read(int control, boolean decodeAhead) {
        if ((control & READ_MODE) != 0) {
            int entry = table[index];
            index = (index + 1) % ENTRIES;
            return entry;
        }
        if ((control & WRITE_MODE) != 0) {
            return 0xFFFF;
        }
        int symbol = ahead != NOTHING_AHEAD ? ahead : decode(control, false);
        ahead = decodeAhead ? decode(control, false) : NOTHING_AHEAD;
        return symbol;
    }

    /** What the next read would give. */
    int peek(int control) {
        if ((control & (READ_MODE | WRITE_MODE)) != 0) {
            return (control & READ_MODE) != 0 ? table[index] : 0xFFFF;
        }
        long start = position;
        int symbol = ahead != NOTHING_AHEAD ? ahead : decode(control, true);
        position = start;
        return symbol;
    }

    /** The size of the entry that is reached after {@code count} run-in bits. */
    public int size(int control, int count) {
        return Math.max(1, (control & FIXED_MODE) != 0 ? (control & FIXED_SIZE) >> 8 : entry(count) & 0x7F);
    }

    /** Whether a run-in bit at that entry is the code's last. */
    public boolean ends(int control, int count) {
        return (control & END_MODE) != 0 && (entry(count) & END_FLAG) != 0;
    }

    private int entry(int count) {
        return table[Math.min(count, ENTRIES - 1)];
    }

    private int decode(int control, boolean peeking) {
        int start = address();
        int runIn = (control & POLARITY) != 0 ? 0 : 1;
        int base = 0;
        for (int count = 0; count < LONGEST_RUN_IN; count++) {
            int size = size(control, count);
            if (nextBit(peeking) != runIn) {
                return finish(base, size, peeking);
            }
            base += size;
            if (ends(control, count)) {
                return finish(base, size, peeking);
            }
        }
        if (!peeking) {
            String message = String.format(
                    Locale.ROOT,
                    "the code that starts at 0x%06X never ends: it has 65,536 run-in bits in a row",
                    start & Bus.ADDRESS_MASK);
            reports.report(Report.Kind.FATAL, Pb.TITLE, "*stat", message);
        }
        return base & 0xFFFF;
    }

    private int finish(int base, int size, boolean peeking) {
        int offset = 0;
        for (int left = size; left > 1; left /= 2) {
            offset = offset * 2 + nextBit(peeking);
        }
        return (base + offset) & 0xFFFF;
    }

    /** A byte counts as read on the bus when its first bit is taken. */
    private int nextBit(boolean peeking) {
        int address = address();
        int bit = (int) position & 7;
        position++;
        return (bit == 0 && !peeking ? bus.read(Master.PB, address, 1) : bus.peek(address)) >> bit & 1;
    }

    @Override
    public void state(State state) {
        state.of("table", table);
        index = state.of("index", index);
        position = state.of("position", position);
        groups = state.of("groups", groups);
        origin = state.of("origin", origin);
        ahead = state.of("ahead", ahead);
    }
}
