package i750.ide.model;

import i750.debugger.trace.Profile;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;

/** The profile of the cycles that led to the present moment. It is counted once the session has come to rest. */
public final class LatestProfile {
    private static final long DEFAULT_CYCLES = 2_000_000;

    private final ObjectProperty<Optional<Profile>> profile = new SimpleObjectProperty<>(Optional.empty());
    private final LongProperty cycles = new SimpleLongProperty(DEFAULT_CYCLES);

    LatestProfile(Simulation simulation) {
        PauseTransition rest = new PauseTransition(Duration.millis(400));
        rest.setOnFinished(event -> {
            if (simulation.state().get() == Simulation.State.PAUSED) {
                long span = cycles.get();
                simulation.ask(debugger -> debugger.profile(span), counted -> profile.set(Optional.of(counted)));
            }
        });
        simulation.changes().addListener((property, before, now) -> rest.playFromStart());
        simulation.sessions().addListener((property, before, now) -> profile.set(Optional.empty()));
        cycles.addListener((property, before, now) -> rest.playFromStart());
    }

    public ReadOnlyObjectProperty<Optional<Profile>> profile() {
        return profile;
    }

    /** How far back the profile reaches. */
    public LongProperty cycles() {
        return cycles;
    }
}
