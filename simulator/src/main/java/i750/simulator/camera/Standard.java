package i750.simulator.camera;

import i750.simulator.chip.Display.Rate;
import i750.simulator.clock.Clock;

/** The timing of interlaced video. Lines count from the start of the even field, which has the odd line over. */
public enum Standard {
    NTSC(525, 240, 20, 30_000, 1001),
    PAL(625, 288, 22, 25, 1);

    private final int lines;
    private final int activeLines;
    private final int firstActiveLine;

    /** It shows {@code frames} in {@code seconds}. */
    private final int frames;

    private final int seconds;

    /** A line lasts {@code cycles / parts} cycles of the board's clock. */
    private final long cycles;

    private final long parts;

    Standard(int lines, int activeLines, int firstActiveLine, int frames, int seconds) {
        this.lines = lines;
        this.activeLines = activeLines;
        this.firstActiveLine = firstActiveLine;
        this.frames = frames;
        this.seconds = seconds;
        // Both rates share this factor with the clock; leaving it in would overflow after hours of board time.
        this.cycles = Clock.HERTZ * seconds / 625;
        this.parts = (long) frames * lines / 625;
    }

    /** The lines in a frame, blanked ones included. */
    public int lines() {
        return lines;
    }

    /** Lines a second. */
    public Rate lineRate() {
        return new Rate((long) frames * lines, seconds);
    }

    /** The lines of picture in a field. */
    public int activeLines() {
        return activeLines;
    }

    /** How many blanked lines a field starts with. */
    public int firstActiveLine() {
        return firstActiveLine;
    }

    /** The line of the frame at which the odd field starts. */
    public int oddFieldLine() {
        return (lines + 1) / 2;
    }

    /** The cycles from the start of line 0 to the start of {@code line}, which may be many frames on. */
    public long lineStart(long line) {
        return line * cycles / parts;
    }

    /** The line that is under way {@code elapsed} cycles after the start of line 0. */
    public long lineAt(long elapsed) {
        return ((elapsed + 1) * parts - 1) / cycles;
    }
}
