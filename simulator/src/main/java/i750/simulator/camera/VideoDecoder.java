package i750.simulator.camera;

import i750.media.Channel;
import i750.media.Plane;
import java.util.Arrays;

/**
 * The stand-in for the digital television chip set that feeds PC Video. Its syncs run from the board's start, so all
 * that it gives follows from the time. A picture of a television's size comes pixel for pixel, and any other is
 * stretched to 720x480.
 */
public final class VideoDecoder {
    public static final int SYNC_LINES = 3;
    /** Lines from the end of vertical sync to the picture. */
    public static final int BLANK_LINES = 6;

    private static final int WIDTH = 720;
    private static final int HEIGHT = 480;
    private static final int NARROWEST = 640;
    private static final int WIDEST = 1024;
    private static final int TALLEST_NTSC = 486;
    private static final int TALLEST_PAL = 576;
    private static final int YUV_BLACK = 0x108080;

    /** Where the raster is at one moment: its line of the field, and the cycles of its frame and of its next line. */
    public record Beam(boolean odd, int line, long frameStart, long nextLine) {}

    private final Camera camera;
    private final Digitizer digitizer;
    private int generation = -1;
    private int width;
    private int height;

    public VideoDecoder(Camera camera) {
        this.camera = camera;
        this.digitizer = camera.digitizer();
    }

    public int width() {
        measure();
        return width;
    }

    public int height() {
        measure();
        return height;
    }

    private void measure() {
        if (generation != camera.generation()) {
            generation = camera.generation();
            Plane own = camera.plane(0, Channel.Y);
            boolean exact = own.width() >= NARROWEST
                    && own.width() <= WIDEST
                    && own.height() >= HEIGHT
                    && own.height() <= TALLEST_PAL;
            width = exact ? own.width() : WIDTH;
            height = exact ? own.height() : HEIGHT;
        }
    }

    public Beam beam(long cycle) {
        Standard standard = height() > TALLEST_NTSC ? Standard.PAL : Standard.NTSC;
        long line = standard.lineAt(cycle);
        int inFrame = (int) (line % standard.lines());
        boolean odd = inFrame >= standard.oddFieldLine();
        return new Beam(
                odd,
                odd ? inFrame - standard.oddFieldLine() : inFrame,
                standard.lineStart(line - inFrame),
                standard.lineStart(line + 1));
    }

    /** Fills {@code into} with frame line {@code y}, as {@code 0xRRGGBB} or {@code 0xYYUUVV}; blanking is black. */
    public void line(Beam beam, int y, boolean rgb, int[] into) {
        int shown = y >= 0 && y < height() ? width : 0;
        Arrays.fill(into, shown, into.length, rgb ? 0 : YUV_BLACK);
        if (shown > 0) {
            byte[] high = digitizer.plane(rgb ? Channel.RED : Channel.Y, width, height, beam.frameStart());
            byte[] middle = digitizer.plane(rgb ? Channel.GREEN : Channel.U, width, height, beam.frameStart());
            byte[] low = digitizer.plane(rgb ? Channel.BLUE : Channel.V, width, height, beam.frameStart());
            for (int x = 0, at = y * shown; x < shown; x++, at++) {
                into[x] = (high[at] & 0xFF) << 16 | (middle[at] & 0xFF) << 8 | (low[at] & 0xFF);
            }
        }
    }
}
