package i750.toolchain.play;

import static i750.media.jpeg.JpegFrame.BLOCK;
import static i750.media.jpeg.JpegFrame.covering;

import i750.common.text.InputException;
import i750.media.avi.Clip;
import i750.media.jpeg.JpegFrame;
import i750.simulator.bus.Bus;
import i750.simulator.db.Bitmap;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Where JPEG pictures lie in VRAM: the buffers, each with its planes in whole units and then its screen; the list of
 * copies; and a scan's bytes. If that does not fit under the player's other areas it goes above them, in more VRAM.
 */
final class JpegLayout {
    static final int MEGABYTE = 1 << 20;

    /** Bytes in a {@code struct copy}. */
    static final int COPY = 14;

    final JpegFrame frame;
    final JpegScreen screen;
    final int buffers;

    private final int base;
    private final int bufferBytes;
    private final int copiesBytes;
    private final int end;

    /** Refuses a picture that is too large for the most VRAM that a board can have. */
    JpegLayout(Clip clip, JpegFrame frame) {
        this.frame = frame;
        screen = JpegScreen.of(frame);
        buffers = clip.isStill() ? 1 : VramLayout.BUFFERS;
        long buffer = planesBefore(frame.components().size())
                + (long) BLOCK * covering(screen.mode().bytes() - (screen.showsInPlace() ? plain().vu() : 0), BLOCK);
        copiesBytes = COPY * (JpegScreen.MOST_COPIES + covering(frame.height(), BLOCK));
        long bytes = buffers * buffer + copiesBytes + clip.video().largest() + 2;
        base = bytes <= VramLayout.SECTORS ? 0 : Bus.DEFAULT_VRAM;
        if (base + bytes > Bus.MAX_VRAM) {
            throw new InputException(
                    clip.path().toString(),
                    String.format(
                            Locale.ROOT,
                            "at %dx%d it needs %.1f MB of VRAM, and a board has at most %d; `ffmpeg -i %s -vf"
                                    + " scale=1280:1280:force_original_aspect_ratio=decrease %s` makes it smaller",
                            frame.width(),
                            frame.height(),
                            (double) (base + bytes) / MEGABYTE,
                            Bus.MAX_VRAM / MEGABYTE,
                            clip.isStill() ? "IN.jpg" : "IN.avi",
                            clip.isStill() ? "OUT.jpg" : "-c:v mjpeg -c:a copy OUT.avi"));
        }
        bufferBytes = (int) buffer;
        end = (int) (base + bytes);
    }

    int megabytes() {
        return covering(Math.max(end, Bus.DEFAULT_VRAM), MEGABYTE);
    }

    /** Where a buffer begins, and the one before it ends. */
    int buffer(int number) {
        return base + number * bufferBytes;
    }

    int copies() {
        return buffer(buffers);
    }

    int data() {
        return copies() + copiesBytes;
    }

    List<VramLayout.Plane> planes(int buffer) {
        return IntStream.range(0, frame.components().size())
                .mapToObj(i -> new VramLayout.Plane(
                        buffer(buffer) + (int) planesBefore(i), frame.width(i), frame.height(i), pitch(i)))
                .toList();
    }

    Bitmap bitmap(int buffer) {
        int own = buffer(buffer) + (int) planesBefore(frame.components().size());
        return screen.showsInPlace()
                ? new Bitmap(buffer(buffer), pitch(0), own, plain().vuPitch())
                : screen.mode().bitmapAt(own);
    }

    private Bitmap plain() {
        return screen.mode().bitmapAt(0);
    }

    private int pitch(int component) {
        return BLOCK * frame.columns() * frame.components().get(component).across();
    }

    private long planesBefore(int component) {
        return IntStream.range(0, component)
                .mapToLong(i -> (long) pitch(i)
                        * BLOCK
                        * frame.rows()
                        * frame.components().get(i).down())
                .sum();
    }
}
