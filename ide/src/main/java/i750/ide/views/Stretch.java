package i750.ide.views;

import i750.simulator.clock.Clock;
import java.util.Arrays;
import javafx.scene.control.ComboBox;

/** A length of board time that ends at the present. */
record Stretch(int milliseconds) {
    static Stretch of(long cycles) {
        return new Stretch((int) (cycles * 1000 / Clock.HERTZ));
    }

    /** A list of {@code lengths}, in milliseconds. */
    static ComboBox<Stretch> choice(String id, Stretch initial, int... lengths) {
        ComboBox<Stretch> box = Widgets.choice(
                id,
                "Length of time",
                Arrays.stream(lengths).mapToObj(Stretch::new).toList());
        box.setValue(initial);
        return box;
    }

    long cycles() {
        return (long) milliseconds * Clock.HERTZ / 1000;
    }

    @Override
    public String toString() {
        return "Last " + (milliseconds < 1000 ? milliseconds + " ms" : milliseconds / 1000 + " s");
    }
}
