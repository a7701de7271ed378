package i750.simulator.g332;

import i750.simulator.chip.Display;
import i750.simulator.chip.FramePair;
import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.OptionalInt;

/** Walks the raster, with one event a line. It keeps the screen description that it was started with. */
final class TimingGenerator implements Stateful {
    final FramePair frames = new FramePair();
    long fields;
    long halfLines;

    private final Clock clock;
    private final Clock.Timer timer;
    private final PixelPort path;

    private long dotClock = 1;
    private long halfLinePixels = 1;
    private int syncEnd;
    private int pictureStart;
    private int pictureEnd;
    private int fieldEnd = 1;
    private int width;
    private int height;
    private boolean interlaced;

    private int halfLine;
    /** The half lines between the last event and the next. */
    private int stride;
    /** The part of a cycle by which the next event is early, over {@link #dotClock}. */
    private long remainder;

    private boolean secondField;
    /** Top of screen for the even and the odd rows of the finished picture. */
    private final int[] shownTop = new int[2];

    private int firstFieldTop;
    private int shownBits;

    TimingGenerator(Clock clock, PixelPort path) {
        this.clock = clock;
        this.path = path;
        this.timer = clock.timer("g332", this::tick);
    }

    boolean isRunning() {
        return timer.isSet();
    }

    /** Starts at the beginning of frame sync. */
    void start(ScreenDescription screen) {
        dotClock = screen.dotClock();
        halfLinePixels = screen.halfLinePixels();
        syncEnd = screen.syncEnd();
        pictureStart = screen.pictureStart();
        pictureEnd = screen.pictureEnd();
        fieldEnd = screen.fieldHalfLines();
        width = screen.width();
        height = screen.height();
        interlaced = screen.interlaced();
        halfLine = 0;
        remainder = 0;
        secondField = false;
        schedule();
        beginLine();
    }

    void stop() {
        timer.cancel();
    }

    private void tick() {
        halfLine += stride;
        halfLines += stride;
        boolean frameDone = false;
        if (halfLine == fieldEnd) {
            halfLine = 0;
            fields++;
            secondField = interlaced && !secondField;
            frameDone = !secondField;
            firstFieldTop = secondField || !interlaced ? path.top() : firstFieldTop;
        }
        schedule();
        if (frameDone) {
            shownTop[0] = firstFieldTop;
            shownTop[1] = path.top();
            shownBits = path.bitsPerPixel();
            frames.finish();
        }
        beginLine();
    }

    private void beginLine() {
        if (halfLine == pictureStart) {
            path.beginField();
        }
        if (halfLine >= pictureStart && halfLine < pictureEnd) {
            int line = (halfLine - pictureStart) / 2;
            int y = interlaced ? 2 * line + (secondField ? 1 : 0) : line;
            if (y < height) {
                path.transferRows(line, width / ScreenDescription.UNIT);
                path.draw(frames.drawing(width, height), y);
            }
        }
    }

    private void schedule() {
        stride = Math.min(2, (halfLine < pictureStart ? pictureStart : fieldEnd) - halfLine);
        long time = remainder + stride * halfLinePixels * Clock.HERTZ;
        remainder = time % dotClock;
        timer.at(clock.now + time / dotClock);
    }

    boolean inVerticalSync() {
        return isRunning() && halfLine < syncEnd;
    }

    Display.Rate frameRate() {
        return new Display.Rate(dotClock, halfLinePixels * fieldEnd * (interlaced ? 2 : 1));
    }

    OptionalInt addressOf(int x, int y, int shownWidth) {
        return shownBits == 0
                ? OptionalInt.empty()
                : OptionalInt.of(shownTop[y % 2] + (y * shownWidth + x) * shownBits / 8);
    }

    @Override
    public void state(State state) {
        state.part("frames", frames);
        fields = state.of("fields", fields);
        halfLines = state.of("halfLines", halfLines);
        dotClock = state.of("dotClock", dotClock);
        halfLinePixels = state.of("halfLinePixels", halfLinePixels);
        syncEnd = state.of("syncEnd", syncEnd);
        pictureStart = state.of("pictureStart", pictureStart);
        pictureEnd = state.of("pictureEnd", pictureEnd);
        fieldEnd = state.of("fieldEnd", fieldEnd);
        width = state.of("width", width);
        height = state.of("height", height);
        interlaced = state.of("interlaced", interlaced);
        halfLine = state.of("halfLine", halfLine);
        stride = state.of("stride", stride);
        remainder = state.of("remainder", remainder);
        secondField = state.of("secondField", secondField);
        state.of("shownTop", shownTop);
        firstFieldTop = state.of("firstFieldTop", firstFieldTop);
        shownBits = state.of("shownBits", shownBits);
    }
}
