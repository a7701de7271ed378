package i750.ide.run;

import i750.ide.model.Workbench;
import i750.simulator.clock.Clock;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ChoiceBox;

/** How fast a run goes. */
public enum Speed {
    ONE("1 cycle/s", 1),
    FOUR("4 cycles/s", 4),
    TWENTY("20 cycles/s", 20),
    THOUSANDTH("0.1% speed", Clock.HERTZ / 1000.0),
    TWENTIETH("5% speed", Clock.HERTZ / 20.0),
    REAL_TIME("Real time", Clock.HERTZ),
    FLAT_OUT("Flat out", Double.POSITIVE_INFINITY);

    private final String title;
    private final double hertz;

    Speed(String title, double hertz) {
        this.title = title;
        this.hertz = hertz;
    }

    /** The control that chooses the speed. The choice is remembered. */
    public static ChoiceBox<Speed> chooser(Workbench workbench) {
        ChoiceBox<Speed> box = new ChoiceBox<>(FXCollections.observableArrayList(values()));
        StringProperty setting = workbench.settings().text("speed", "");
        box.valueProperty().addListener((property, before, now) -> {
            workbench.simulation().pace().set(now.hertz);
            setting.set(now.name().toLowerCase(Locale.ROOT));
        });
        box.setValue(Stream.of(values())
                .filter(speed -> speed.name().equalsIgnoreCase(setting.get()))
                .findFirst()
                .orElse(REAL_TIME));
        box.setId("speed");
        box.setAccessibleText("Speed");
        box.setFocusTraversable(false);
        return box;
    }

    /** The speed {@code steps} faster, or the nearest that there is. */
    public Speed plus(int steps) {
        List<Speed> all = List.of(values());
        return all.get(Math.max(0, Math.min(all.size() - 1, all.indexOf(this) + steps)));
    }

    @Override
    public String toString() {
        return title;
    }
}
