package i750.simulator.debug;

import i750.simulator.media.Picture;
import org.jspecify.annotations.Nullable;

/**
 * One display.
 *
 * @param whyStopped empty while it runs
 * @param picture a copy of the last that it finished
 */
public record Screen(String id, String whyStopped, long fields, long lines, @Nullable Picture picture) {}
