package i750.ide.views;

import i750.simulator.clock.Clock;
import java.util.Arrays;
import javafx.scene.control.ComboBox;

/** A length of board time that ends at the present. */
record TimeSpan(int milliseconds) {
    static TimeSpan of(long cycles) {
        return new TimeSpan((int) (cycles * 1000 / Clock.HERTZ));
    }

    /** A list of {@code lengths}, in milliseconds. */
    static ComboBox<TimeSpan> choice(String id, TimeSpan initial, int... lengths) {
        ComboBox<TimeSpan> box = Widgets.choice(
                id,
                "Length of time",
                Arrays.stream(lengths).mapToObj(TimeSpan::new).toList());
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
