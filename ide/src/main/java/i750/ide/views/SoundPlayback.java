package i750.ide.views;

import i750.ide.model.Simulation;
import i750.ide.model.Workbench;
import i750.simulator.clock.Clock;
import i750.simulator.kaga.SoundListener;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** Plays each session's sound on the sound device, whether its view is on screen or not. Without one it carries on. */
final class SoundPlayback implements SoundListener {
    final BooleanProperty aloud = new SimpleBooleanProperty();

    /** Why the sound is not heard as it should be; empty if it is. */
    final StringProperty advice = new SimpleStringProperty("");

    private final Simulation simulation;
    private final Supplier<Optional<Speaker>> device;
    private boolean missing;
    private volatile boolean wanted;
    private volatile @Nullable Speaker speaker;

    /** {@code device} is opened when there is first something to hear. */
    SoundPlayback(Workbench workbench, Supplier<Optional<Speaker>> device) {
        this.simulation = workbench.simulation();
        this.device = device;
        StringProperty setting = workbench.settings().text("view.sound", "on");
        aloud.set(!setting.get().equals("off"));
        aloud.addListener((unused, before, now) -> {
            setting.set(now ? "on" : "off");
            missing = false;
            decide();
        });
        simulation.pace().addListener((unused, before, now) -> decide());
        simulation.sessions().addListener((unused, before, now) -> attach());
        decide();
    }

    @Override
    public void sample(long start, int ticks, int left, int right) {
        if (wanted && speaker == null) {
            speaker = device.get().orElse(null);
            if (speaker == null) {
                wanted = false;
                Platform.runLater(() -> {
                    missing = true;
                    decide();
                });
            }
        }
        Speaker open = speaker;
        if (wanted && open != null) {
            open.sample(start, ticks, left, right);
        }
    }

    private void attach() {
        Speaker open = speaker;
        speaker = null;
        if (open != null) {
            open.close();
        }
        if (simulation.state().get() != Simulation.State.NONE) {
            simulation.change(debugger -> debugger.listen(this));
        }
    }

    private void decide() {
        double pace = simulation.pace().get();
        wanted = aloud.get() && !missing && pace >= Clock.HERTZ;
        advice.set(
                missing
                        ? "There is no sound device, so nothing is heard."
                        : aloud.get() && pace != Clock.HERTZ ? "Run in real time to hear all of it." : "");
    }
}
