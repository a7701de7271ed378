package i750.simulator.chip;

import i750.media.Picture;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A display's two pictures: the one that it is drawing, and the last that it finished. */
public final class FramePair implements Stateful {
    private final List<Runnable> listeners = new ArrayList<>();
    private Picture drawing = new Picture(0, 0);
    private Picture finished = drawing;

    /** The picture being drawn. At a new size it starts black; otherwise it holds an older frame. */
    public Picture drawing(int width, int height) {
        if (drawing.width() != width || drawing.height() != height) {
            drawing = new Picture(width, height);
        }
        return drawing;
    }

    /** Makes the picture being drawn the finished one, and tells the listeners. */
    public void finish() {
        Picture spare = finished;
        finished = drawing;
        drawing = spare;
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).run();
        }
    }

    public @Nullable Picture finished() {
        return finished.width() == 0 ? null : finished;
    }

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public void state(State state) {
        drawing = walk(state, "drawing", drawing);
        finished = walk(state, "finished", finished);
    }

    private static Picture walk(State state, String name, Picture picture) {
        return new Picture(
                state.of(name + "Width", picture.width()),
                state.of(name + "Height", picture.height()),
                state.of(name, picture.pixels()));
    }
}
