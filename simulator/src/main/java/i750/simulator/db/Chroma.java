package i750.simulator.db;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.chip.LineCache;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Arrays;

/** The VU interpolator: two rows each of V and U, fetched as in tables 2-1 and 2-2, and the values between them. */
final class Chroma implements Stateful {
    /** How many lines before the first line's own transfer the first row is fetched. */
    static final int LEAD = 4;

    private static final int ROW = 256;
    private static final int U_ROWS = 2 * ROW;

    /** V and U are worked on together, in the halves of an int. */
    private static final int BOTH = 0x10001;

    /** How chroma is laid out and expanded. No samples means that the interpolator is off. */
    record Mode(int samples, int expansion, boolean interlaced, boolean lineReplicate) {
        int transferBytes() {
            return interlaced ? 2 * samples : samples;
        }

        /** Lines of a field from one row to the next. */
        int period() {
            return expansion * (lineReplicate ? 2 : 1) / (interlaced ? 2 : 1);
        }
    }

    private final Bus bus;
    private final WorkingPointers pointers;

    /** V's even row, V's odd row, then U's. */
    private final byte[] rows = new byte[4 * ROW];

    private final byte[] pair = new byte[2 * ROW];
    private final int[] blend = new int[ROW + 1];

    private boolean running;

    /** The line to be shown next, counted from the first that has chroma. */
    private int phase;

    private int transfers;

    Chroma(Bus bus, WorkingPointers pointers) {
        this.bus = bus;
        this.pointers = pointers;
    }

    void stop() {
        running = false;
    }

    /**
     * Makes the transfers that come before {@code line} of the picture, which is negative in the lead. An interpolator
     * that is started within the picture has no lead, and fetches its first rows at once. It says whether any was due.
     */
    boolean transfer(Mode mode, int line) {
        if (running && line > -LEAD) {
            phase++;
        } else {
            running = true;
            phase = Math.min(0, line);
            transfers = 0;
        }
        int due = rowsDue(mode, phase) + (mode.interlaced ? 0 : rowsDue(mode, phase - 1));
        boolean any = transfers < due;
        for (; transfers < due; transfers++) {
            if (mode.interlaced) {
                bus.readBlock(Master.DISPLAY, pointers.nextChroma(), pair, 0, 2 * mode.samples);
                System.arraycopy(pair, 0, rows, start(transfers), mode.samples);
                System.arraycopy(pair, mode.samples, rows, U_ROWS + start(transfers), mode.samples);
            } else {
                int at = (transfers % 2) * U_ROWS + start(transfers / 2);
                bus.readBlock(Master.DISPLAY, pointers.nextChroma(), rows, at, mode.samples);
            }
        }
        return any;
    }

    private static int rowsDue(Mode mode, int line) {
        return line < -LEAD ? 0 : line < 0 ? 1 : 2 + line / mode.period();
    }

    private static int start(int row) {
        return (row % 2) * ROW;
    }

    /** Stores {@code U << 16 | V << 8} for {@code count} pixels of this line, and for up to three more. */
    void interpolate(Mode mode, boolean evenField, boolean roundToOdd, int[] into, int count) {
        int position = position(mode, evenField);
        int upper = start(position / mode.expansion);
        int lower = ROW - upper;
        int weight = (position % mode.expansion) * (4 / mode.expansion);
        int columns = Math.min(mode.samples, (count + mode.expansion - 1) / mode.expansion);
        int needed = Math.min(columns + 1, mode.samples);
        for (int i = 0; i < needed; i++) {
            blend[i] = sample(upper + i) * (4 - weight) + sample(lower + i) * weight;
        }
        blend[mode.samples] = blend[mode.samples - 1];
        spread(mode.expansion, columns, into);
        if (columns * mode.expansion < count) {
            Arrays.fill(into, columns * mode.expansion, count, 4 * blend[columns]);
        }
        round(into, count, roundToOdd ? BOTH : 0);
    }

    /** Interpolates {@link #blend} across the line, in sixteenths. */
    private void spread(int expansion, int columns, int[] into) {
        int[] row = blend;
        if (expansion == 4) {
            for (int i = 0; i < columns; i++) {
                int left = 4 * row[i];
                int step = row[i + 1] - row[i];
                into[4 * i] = left;
                into[4 * i + 1] = left + step;
                into[4 * i + 2] = left + 2 * step;
                into[4 * i + 3] = left + 3 * step;
            }
        } else {
            for (int i = 0; i < columns; i++) {
                into[2 * i] = 4 * row[i];
                into[2 * i + 1] = 2 * (row[i] + row[i + 1]);
            }
        }
    }

    /** Notes the rows that this line is made from, and gives its place among them. */
    int noteIn(LineCache.Line line, Mode mode, boolean evenField) {
        line.from(1, rows, 0, mode.samples == 0 ? 0 : rows.length);
        return Math.floorMod(position(mode, evenField), 2 * mode.expansion);
    }

    /** The fetched U sample at the upper left of the block that holds value {@code x} of this line. */
    int blockU(Mode mode, boolean evenField, int x) {
        int row = start(position(mode, evenField) / mode.expansion);
        return rows[U_ROWS + row + Math.min(x / mode.expansion, mode.samples - 1)] & 0xFF;
    }

    /** This line's place in the sequence of interpolated lines. */
    private int position(Mode mode, boolean evenField) {
        int line = mode.lineReplicate ? phase / 2 : phase;
        return mode.interlaced ? 2 * line + (evenField ? 1 : 0) : line;
    }

    private int sample(int at) {
        return (rows[U_ROWS + at] & 0xFF) << 16 | (rows[at] & 0xFF);
    }

    private static void round(int[] sixteenths, int count, int odd) {
        for (int x = 0; x < count; x++) {
            int inexact = ((sixteenths[x] & (15 * BOTH)) + 15 * BOTH) >> 4;
            int both = sixteenths[x] >> 4 | (inexact & odd);
            sixteenths[x] = (both & 0xFF0000) | (both & 0xFF) << 8;
        }
    }

    @Override
    public void state(State state) {
        state.of("rows", rows);
        running = state.of("running", running);
        phase = state.of("phase", phase);
        transfers = state.of("transfers", transfers);
    }
}
