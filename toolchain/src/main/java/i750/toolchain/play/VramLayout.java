package i750.toolchain.play;

import i750.media.avi.Clip;
import i750.simulator.db.Bitmap;
import i750.simulator.db.DisplayMode;
import i750.simulator.db.PixelFormat;
import java.util.ArrayList;
import java.util.List;

/** Where the player keeps things in 2 MB of VRAM. */
record VramLayout(DisplayMode mode) {
    /** One picture on the screen, one waiting for its field, and one being decoded. */
    static final int BUFFERS = 3;

    static final int SECTORS = 0x103800;
    static final int SOUND = 0x1CF000;
    static final int SOUND_BYTES = 0x10000;
    static final int PROGRAM = 0x1E0000;
    static final int TABLES = 0x1F0000;
    static final int LIST = 0x1FF000;
    static final int LIST_BYTES = 0x1000;

    /** One plane of one buffer. */
    record Plane(int address, int width, int height, int pitch) {}

    VramLayout(Clip.Video video) {
        this(DisplayMode.of(video.width(), video.height(), PixelFormat.YVU9));
    }

    Bitmap bitmap(int buffer) {
        return mode.bitmapAt(buffer * mode.bytes());
    }

    Plane y(int buffer) {
        return new Plane(
                bitmap(buffer).address(),
                mode.width(),
                mode.height(),
                bitmap(buffer).pitch());
    }

    Plane v(int buffer) {
        return chroma(bitmap(buffer), 0);
    }

    Plane u(int buffer) {
        return chroma(bitmap(buffer), 1);
    }

    /** The display wants the rows of V and U to alternate. */
    private Plane chroma(Bitmap bitmap, int firstRow) {
        int address = bitmap.vu() + firstRow * bitmap.vuPitch();
        return new Plane(address, mode.width() / 4, mode.height() / 4, 2 * bitmap.vuPitch());
    }

    /** The planes in the order in which a frame codes them. */
    List<Plane> planes(int buffer) {
        return List.of(y(buffer), v(buffer), u(buffer));
    }

    /** The decoder's parameters, as {@code indeo2.uc} lists them. */
    int[] parameters(int frame, int buffer, int previous) {
        List<Integer> words = new ArrayList<>(List.of(frame, frame >> 16, TABLES, TABLES >> 16));
        for (int i = 0; i < 3; i++) {
            Plane to = planes(buffer).get(i);
            int from = planes(previous).get(i).address();
            words.addAll(List.of(to.width() / 2, to.height(), to.pitch()));
            words.addAll(List.of(to.address(), to.address() >> 16, from, from >> 16));
        }
        return words.stream().mapToInt(word -> word & 0xFFFF).toArray();
    }
}
