package i750.ide.views;

import i750.debugger.session.Debugger;
import i750.debugger.session.SoundSample;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.simulator.kaga.Ticks;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** What the DAC has just played. */
final class SoundView extends SessionView {
    private static final int MILLISECONDS_WHILE_RUNNING = 20;

    /** How much the drawing is magnified. What is heard stays the same. */
    private record Gain(int factor) {
        @Override
        public String toString() {
            return factor == Waveform.FITTING_GAIN ? "Fit the peak" : "Gain ×" + factor;
        }
    }

    private final Waveform left = new Waveform("Left", SoundSample::left);
    private final Waveform right = new Waveform("Right", SoundSample::right);
    private final ComboBox<TimeSpan> stretch = TimeSpan.choice("sound-stretch", new TimeSpan(20), 5, 20, 100, 1000);
    private final ComboBox<Gain> gain = Widgets.choice(
            "sound-gain",
            "Gain",
            IntStream.of(1, 2, 4, 16, 64, 256, Waveform.FITTING_GAIN)
                    .mapToObj(Gain::new)
                    .toList());
    private final CheckBox play = new CheckBox("Play aloud");
    private final Label status = Controls.label("", "muted");

    SoundView(Workbench workbench, SoundPlayback playback) {
        super(workbench);
        play.setId("sound-play");
        play.selectedProperty().bindBidirectional(playback.aloud);
        Label advice = Widgets.foot("sound-advice");
        advice.getStyleClass().add("muted");
        advice.textProperty().bind(playback.advice);
        stretch.valueProperty().addListener((unused, before, now) -> refresh());
        gain.valueProperty().addListener((unused, before, now) -> refresh());
        status.setId("sound-status");
        left.setId("sound-left");
        VBox.setVgrow(left, Priority.ALWAYS);
        VBox.setVgrow(right, Priority.ALWAYS);
        body.setTop(Widgets.strip(status, stretch, gain, play, status));
        body.setCenter(new VBox(left, right, advice));
    }

    @Override
    Function<Debugger, Runnable> look() {
        // The waveform comes from a replay, which has to be short during a run.
        TimeSpan length = simulation.isRunning() && stretch.getValue().milliseconds() > MILLISECONDS_WHILE_RUNNING
                ? new TimeSpan(MILLISECONDS_WHILE_RUNNING)
                : stretch.getValue();
        return debugger -> {
            List<SoundSample> samples = debugger.sound(length.cycles());
            long ticks = Ticks.at(length.cycles());
            long start = Ticks.at(debugger.status().now().cycle()) - ticks;
            return () -> {
                left.show(samples, start, ticks, gain.getValue().factor());
                right.show(samples, start, ticks, gain.getValue().factor());
                status.setText(
                        samples.isEmpty()
                                ? "The DAC played nothing in this time."
                                : Wording.count(Ticks.HERTZ
                                                / samples.get(samples.size() - 1)
                                                        .ticks()) + " samples a second");
            };
        };
    }
}
