package i750.simulator.chip;

import i750.media.IndexedPicture;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The stand-in for a VGA card or an external RGB source: a still picture, with the timing of the 640x480 mode. */
public final class VgaCard implements Stateful {
    public static final long DOT_HERTZ = 25_175_000;
    public static final int DOTS_A_LINE = 800;
    public static final int LINES_A_FRAME = 525;
    public static final int WIDTH = 640;
    public static final int HEIGHT = 480;
    public static final int SYNC_DOTS = 96;
    public static final int SYNC_LINES = 2;

    /** From the end of each sync pulse to the picture. */
    public static final int BACK_PORCH_DOTS = 48;

    public static final int BACK_PORCH_LINES = 33;

    private String path = "";
    private @Nullable IndexedPicture picture;

    public void connect(Path file) {
        picture = IndexedPicture.read(file);
        path = file.toAbsolutePath().toString();
    }

    /** What the card shows, or null if no file is connected. Its syncs run either way. */
    public @Nullable IndexedPicture picture() {
        return picture;
    }

    @Override
    public void state(State state) {
        String wanted = state.of("path", path);
        if (!wanted.equals(path)) {
            picture = wanted.isEmpty() ? null : IndexedPicture.read(Path.of(wanted));
            path = wanted;
        }
    }
}
