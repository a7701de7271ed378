package i750.debugger.session;

import i750.media.MemoryPicture;
import i750.media.Picture;
import java.util.List;

/**
 * A picture in memory, as it is now.
 *
 * @param title its preset's; empty if it is the user's own
 * @param pointers where the FIFOs and the decoder stand in it, from the top down
 */
public record ViewedPicture(String title, MemoryPicture shape, Picture picture, List<Pointer> pointers) {
    /** One or more names, such as {@code in1 out1}, and their pixel. */
    public record Pointer(String names, int x, int y) {}
}
