package i750.simulator.db;

import static i750.isa.registers.DbRegisters.ALPHA;

import i750.isa.registers.DbRegisters;
import i750.media.Picture;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.chip.LineCache;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Gathers lines into frames: the one being drawn, the last finished, and what the keyer made of that. */
final class FrameAssembler implements Stateful {
    private static final int[] NONE = {};

    private final Bus bus;
    private final LoadedRegisters registers;
    private final Chroma chroma;

    /** Made for the first line, since most boards never show one. */
    private @Nullable PixelPath path;

    private final LineCache lines = new LineCache();
    private byte[] bitmap = new byte[0];
    private Scan drawing = new Scan();
    private Scan finished = new Scan();
    private int[] keyed = NONE;
    private int keyedWidth;

    FrameAssembler(Bus bus, LoadedRegisters registers, Chroma chroma) {
        this.bus = bus;
        this.registers = registers;
        this.chroma = chroma;
    }

    /** Forgets a frame that was not finished. */
    void abandon() {
        drawing.clear();
    }

    /** Notes the border and blanking of a line. */
    void surround(Timing timing, PixelMode mode, int line, boolean even) {
        int alpha = registers.get(ALPHA, DbRegisters.ALPHA0);
        boolean ownAlpha = registers.has(DbRegisters.MISC, DbRegisters.BORDER_ALPHA);
        int blank = path().output(registers.get(DbRegisters.BLANK_COLOUR), alpha);
        int border = path().output(
                        registers.get(DbRegisters.BORDER_COLOUR),
                        ownAlpha ? registers.get(ALPHA, DbRegisters.ALPHA_BORDER) : alpha);
        int half = 2 * line + (even ? 1 : 0);
        drawing.surround(
                row(timing, line, even),
                timing.blanks(half) || timing.blanks(half + 1) ? blank : border,
                blank,
                (timing.blankStart().dot() + mode.delay()) % timing.dots(),
                (timing.blankStop().dot() + mode.delay()) % timing.dots());
    }

    /** Fetches and draws an active line, and says whether all of it was kept. */
    boolean draw(Timing timing, PixelMode mode, int line, boolean even, int address) {
        int doubled = mode.doubles() ? 1 : 0;
        int wanted = mode.pixelsIn(timing.activeDots());
        int row = row(timing, line, even);
        int count = row < Scan.LIMIT ? Math.min(wanted, Scan.LIMIT >> doubled) : 0;
        if (count > 0) {
            int length = (count * mode.bytes() + 3) & ~3;
            if (bitmap.length < length) {
                bitmap = new byte[length];
            }
            bus.readBlock(Master.DISPLAY, address, bitmap, 0, length);
            int at = drawing.activate(row, timing.activeStart().dot() + mode.delay(), mode, count << doubled, address);
            LineCache.Line known = lines.line(row).from(0, bitmap, 0, length);
            long version = (long) registers.version << Integer.SIZE | chroma.noteIn(known, mode.chroma(), even);
            if (known.isStale(version, count << doubled)) {
                path().draw(mode, even, bitmap, count, known.pixels);
            }
            System.arraycopy(known.pixels, 0, drawing.pixels, at, count << doubled);
            path().drawCursor(timing, mode, line - Timing.LINE_DELAY, count, drawing.pixels, at);
        }
        return count == wanted;
    }

    /** Ends the frame, and says whether it has a picture. */
    boolean finish(Timing timing, Keyer keyer) {
        Scan done = drawing;
        drawing = finished;
        finished = done;
        drawing.clear();
        done.finish(timing);
        key(keyer);
        return !done.isEmpty();
    }

    /** Turns the outputs off, so that the last picture goes black. */
    void blackOut(Keyer keyer) {
        finished.blackOut();
        key(keyer);
    }

    private void key(Keyer keyer) {
        Picture picture = finished.isEmpty() ? null : keyer.key(finished);
        if (picture == null) {
            keyed = NONE;
        } else {
            keyed = keyed.length == picture.pixels().length ? keyed : new int[picture.pixels().length];
            System.arraycopy(picture.pixels(), 0, keyed, 0, keyed.length);
            keyedWidth = picture.width();
        }
    }

    @Nullable
    Scan scan() {
        return finished.isEmpty() ? null : finished;
    }

    boolean isKeyed() {
        return keyed.length > 0;
    }

    @Nullable
    Picture picture() {
        if (isKeyed()) {
            return new Picture(keyedWidth, keyed.length / keyedWidth, keyed);
        }
        return finished.isEmpty() ? null : finished.picture();
    }

    OptionalInt addressOf(int x, int y) {
        return isKeyed() ? OptionalInt.empty() : finished.addressOf(x, y);
    }

    private static int row(Timing timing, int line, boolean even) {
        return even ? 2 * line + 1 : timing.interlaced() ? 2 * line : line;
    }

    private PixelPath path() {
        if (path == null) {
            path = new PixelPath(registers, chroma);
        }
        return path;
    }

    @Override
    public void state(State state) {
        state.part("drawing", drawing);
        state.part("finished", finished);
        keyed = state.of("keyed", keyed);
        keyedWidth = state.of("keyedWidth", keyedWidth);
    }
}
