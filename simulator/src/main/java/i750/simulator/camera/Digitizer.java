package i750.simulator.camera;

import i750.media.Channel;
import i750.media.Plane;
import java.util.EnumMap;
import java.util.Map;

/** One chip's view of the camera, at the size that the chip samples. It is only a cache, and has no state to save. */
public final class Digitizer {
    private final Camera camera;
    private final Map<Channel, Held> planes = new EnumMap<>(Channel.class);
    private int generation = -1;
    private long cycle;
    private int frame;

    private record Held(int frame, Plane plane) {}

    Digitizer(Camera camera) {
        this.camera = camera;
    }

    /**
     * The whole frame that the camera shows at {@code at}, stretched to the given size; black if there is no camera.
     * Asking again costs nothing. The caller must not change the array.
     */
    public byte[] plane(Channel channel, int width, int height, long at) {
        if (generation != camera.generation()) {
            planes.clear();
        }
        if (generation != camera.generation() || cycle != at) {
            generation = camera.generation();
            cycle = at;
            frame = camera.frameAt(at);
        }
        Held held = planes.get(channel);
        if (held == null || held.plane.width() != width || held.plane.height() != height) {
            held = new Held(-1, new Plane(width, height));
        }
        if (held.frame != frame) {
            camera.plane(frame, channel).stretchTo(held.plane);
            planes.put(channel, new Held(frame, held.plane));
        }
        return held.plane.samples();
    }
}
