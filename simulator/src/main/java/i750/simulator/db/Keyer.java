package i750.simulator.db;

import i750.media.Picture;
import org.jspecify.annotations.Nullable;

/** What stands between the chip's outputs and the monitor. */
public interface Keyer {
    /** The picture that the monitor shows for a finished frame, which the chip copies; null if it passes unchanged. */
    @Nullable
    Picture key(Scan scan);
}
