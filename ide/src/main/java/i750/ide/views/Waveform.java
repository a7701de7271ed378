package i750.ide.views;

import i750.debugger.session.SoundSample;
import i750.ide.model.Wording;
import i750.ide.ui.Controls;
import i750.simulator.kaga.Ticks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.text.Text;

/** One channel of sound over a stretch of time, with its levels and the time along the axes. */
final class Waveform extends Pane {
    private static final int FULL_SCALE = 32_768;
    /** Asks for the largest gain at which the peak still fits. */
    static final int FITTING_GAIN = 0;

    private static final int MOST_GAIN = 1024;
    private static final double LEFT_EMS = 4.6;
    private static final double FOOT_EMS = 2;
    private static final double TICK_EMS = 8;

    private final Polyline trace = new Polyline();
    private final Group axes = new Group();
    private final Label caption = Controls.label("", "muted", "channel");
    private final String name;
    private final ToIntFunction<SoundSample> channel;
    private List<SoundSample> samples = List.of();
    private long from;
    private long ticks = 1;
    private int range = FULL_SCALE;

    Waveform(String name, ToIntFunction<SoundSample> channel) {
        this.name = name;
        this.channel = channel;
        getStyleClass().add("waveform");
        trace.getStyleClass().add("trace");
        trace.setManaged(false);
        axes.setManaged(false);
        getChildren().addAll(axes, trace, caption);
        setMinSize(0, 0);
        setPrefSize(100, 50);
        layoutBoundsProperty().addListener((unused, before, now) -> draw());
    }

    /** Shows the {@code length} ticks from {@code start}, magnified by {@code gain}. */
    void show(List<SoundSample> played, long start, long length, int gain) {
        samples = played;
        from = start;
        ticks = length;
        int peak = played.stream()
                .mapToInt(sample -> Math.abs(channel.applyAsInt(sample)))
                .max()
                .orElse(0);
        range = FULL_SCALE
                / (gain != FITTING_GAIN
                        ? gain
                        : peak == 0 ? 1 : Math.min(MOST_GAIN, Integer.highestOneBit(FULL_SCALE / peak)));
        caption.setText(name + (peak == 0 ? ", silent" : ", peak " + Wording.count(peak)));
        draw();
    }

    /** Each column of pixels gets the lowest and highest level that the DAC held in its time. */
    private void draw() {
        double em = caption.getFont().getSize();
        double left = Math.rint(LEFT_EMS * em);
        int width = Math.max(1, (int) (getWidth() - left - em));
        double middle = Math.rint((getHeight() - FOOT_EMS * em + em) / 2);
        double reach = Math.max(0, middle - em);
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
        IntToDoubleFunction height = level -> middle - reach * Math.max(-1, Math.min(1, (double) level / range));
        int previous = 0;
        for (int x = 0; x < width; x++) {
            boolean silent = low[x] > high[x];
            boolean rises = !silent && previous <= (low[x] + high[x]) / 2;
            int first = silent ? 0 : rises ? low[x] : high[x];
            previous = silent ? 0 : rises ? high[x] : low[x];
            points.addAll(List.of(
                    left + x + 0.25, height.applyAsDouble(first), left + x + 0.75, height.applyAsDouble(previous)));
        }
        trace.getPoints().setAll(points);
        caption.relocate(left, em);
        axes.getChildren().clear();
        for (int step = -2; step <= 2; step += reach > 3 * em ? 1 : 2) {
            double y = Math.rint(height.applyAsDouble(step * range / 2)) + 0.5;
            rule(left, y, left + width, y);
            figure(Wording.count(step * (range / 2L)), left - em / 2, y + em / 3, 1);
        }
        drawTimes(left, width, middle - reach, middle + reach, em);
    }

    /** Marks round numbers of milliseconds before the present. */
    private void drawTimes(double left, int width, double top, double bottom, double em) {
        double length = 1000.0 * ticks / Ticks.HERTZ;
        double least = length * TICK_EMS * em / width;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double gap = decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
        for (int tick = 0; tick * gap <= length; tick++) {
            double x = Math.rint(left + width - tick * gap / length * width) + 0.5;
            rule(x, top, x, bottom);
            figure(
                    tick == 0 ? "now" : String.format(Locale.ROOT, gap < 1 ? "%,.1f ms" : "%,.0f ms", -tick * gap),
                    x,
                    bottom + 1.5 * em,
                    tick == 0 ? 1 : 0.5);
        }
    }

    private void rule(double x1, double y1, double x2, double y2) {
        axes.getChildren().add(Controls.styled(new Line(x1, y1, x2, y2), "axis"));
    }

    /** {@code before} is the share of the text's width that lies to the left of {@code x}. */
    private void figure(String text, double x, double y, double before) {
        Text figure = Controls.styled(new Text(text), "muted");
        figure.translateXProperty().bind(figure.layoutBoundsProperty().map(bounds -> x - before * bounds.getWidth()));
        figure.setY(y);
        axes.getChildren().add(figure);
    }
}
