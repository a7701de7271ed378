package i750.simulator.camera;

import i750.common.text.InputException;
import i750.media.Channel;
import i750.media.Footage;
import i750.media.Plane;
import i750.simulator.chip.Wiring;
import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Shows a file. A clip plays at its own rate from the moment that it is connected, over and over. */
public final class Camera implements Stateful {
    private final Wiring wiring;
    private String path = "";
    private long connectedAt;

    private @Nullable Footage footage;
    private boolean unreadable;

    /** Changes whenever the file or its timing does, so that digitizers drop what they hold. */
    private int generation;

    public Camera(Wiring wiring) {
        this.wiring = wiring;
    }

    /** Connects a PNG, JPEG or Y4M file. If that throws {@link InputException}, nothing has changed. */
    public void connect(Path file) {
        footage = Footage.open(file);
        unreadable = false;
        path = file.toAbsolutePath().toString();
        connectedAt = wiring.clock().now;
        generation++;
    }

    public boolean isConnected() {
        return !path.isEmpty();
    }

    /** A new view of the camera, for one chip. */
    public Digitizer digitizer() {
        return new Digitizer(this);
    }

    int generation() {
        return generation;
    }

    int frameAt(long cycle) {
        Footage shown = footage();
        return shown == null ? 0 : shown.frameAt(Math.max(0, cycle - connectedAt), Clock.HERTZ);
    }

    Plane plane(int frame, Channel channel) {
        Footage shown = footage();
        try {
            if (shown != null) {
                return shown.plane(frame, channel);
            }
        } catch (InputException e) {
            lose(e);
        }
        return Plane.flat(channel.of(0));
    }

    private @Nullable Footage footage() {
        if (footage == null && isConnected() && !unreadable) {
            try {
                footage = Footage.open(Path.of(path));
            } catch (InputException e) {
                lose(e);
            }
        }
        return footage;
    }

    private void lose(InputException cause) {
        footage = null;
        unreadable = true;
        wiring.reports()
                .device(
                        "camera",
                        path,
                        "the picture is now black: "
                                + cause.diagnostics().get(0).message());
    }

    @Override
    public void state(State state) {
        String before = path;
        long connectedBefore = connectedAt;
        path = state.of("path", path);
        connectedAt = state.of("connectedAt", connectedAt);
        if (!path.equals(before) || connectedAt != connectedBefore) {
            footage = path.equals(before) ? footage : null;
            unreadable = false;
            generation++;
        }
    }
}
