package i750.ide.views;

import i750.debugger.session.SoundSample;
import i750.ide.model.Wording;
import i750.ide.ui.Controls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;

/** One channel of sound over a stretch of time, at the DAC's full scale. */
final class Waveform extends Pane {
    private static final double FULL_SCALE = 32_768;

    private final Polyline trace = new Polyline();
    private final Line axis = new Line();
    private final Label caption = Controls.label("", "muted", "channel");
    private final String name;
    private final ToIntFunction<SoundSample> channel;
    private List<SoundSample> samples = List.of();
    private long from;
    private long ticks = 1;

    Waveform(String name, ToIntFunction<SoundSample> channel) {
        this.name = name;
        this.channel = channel;
        getStyleClass().add("waveform");
        trace.getStyleClass().add("trace");
        axis.getStyleClass().add("axis");
        trace.setManaged(false);
        axis.setManaged(false);
        getChildren().addAll(axis, trace, caption);
        setMinSize(0, 0);
        setPrefSize(100, 50);
        layoutBoundsProperty().addListener((unused, before, now) -> draw());
    }

    /** Shows the {@code length} ticks from {@code start}. */
    void show(List<SoundSample> played, long start, long length) {
        samples = played;
        from = start;
        ticks = length;
        int peak = played.stream()
                .mapToInt(sample -> Math.abs(channel.applyAsInt(sample)))
                .max()
                .orElse(0);
        caption.setText(name + (peak == 0 ? ", silent" : ", peak " + Wording.count(peak)));
        draw();
    }

    /** Each column of pixels gets the lowest and highest level that the DAC held in its time. */
    private void draw() {
        int width = Math.max(1, (int) getWidth() - 1);
        double middle = getHeight() / 2;
        int[] low = new int[width];
        int[] high = new int[width];
        Arrays.fill(low, Integer.MAX_VALUE);
        Arrays.fill(high, Integer.MIN_VALUE);
        for (SoundSample sample : samples) {
            long last = Math.min(width - 1, (sample.tick() + sample.ticks() - 1 - from) * width / ticks);
            for (int x = (int) Math.max(0, (sample.tick() - from) * width / ticks); x <= last; x++) {
                low[x] = Math.min(low[x], channel.applyAsInt(sample));
                high[x] = Math.max(high[x], channel.applyAsInt(sample));
            }
        }
        List<Double> points = new ArrayList<>();
        double unit = Math.max(0, middle - 2) / FULL_SCALE;
        int previous = 0;
        for (int x = 0; x < width; x++) {
            boolean silent = low[x] > high[x];
            boolean rises = !silent && previous <= (low[x] + high[x]) / 2;
            int first = silent ? 0 : rises ? low[x] : high[x];
            previous = silent ? 0 : rises ? high[x] : low[x];
            points.addAll(List.of(x + 0.25, middle - first * unit, x + 0.75, middle - previous * unit));
        }
        trace.getPoints().setAll(points);
        axis.setEndX(width);
        axis.setStartY(middle);
        axis.setEndY(middle);
    }
}
