package i750.ide.views;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyEvent;

/** A magnification. A factor of 0 fits the room that there is. */
record Zoom(double factor) {
    static final Zoom FIT = new Zoom(0);

    static ComboBox<Zoom> choice(String id, double... factors) {
        ComboBox<Zoom> box = Widgets.choice(id, "Zoom", List.of(FIT));
        for (double each : factors) {
            box.getItems().add(new Zoom(each));
        }
        return box;
    }

    /** Moves {@code box} to its next factor above or below {@code present} for a typed + or -, or to fit for 0. */
    static void type(KeyEvent key, ComboBox<Zoom> box, double present) {
        switch (key.isShortcutDown() ? "" : key.getCharacter()) {
            case "+", "=" -> step(box, present, true);
            case "-" -> step(box, present, false);
            case "0" -> box.setValue(FIT);
            default -> {}
        }
    }

    static void step(ComboBox<Zoom> box, double present, boolean in) {
        box.getItems().stream()
                .filter(zoom -> zoom.factor() > 0 && (in ? zoom.factor() > present : zoom.factor() < present))
                .reduce((first, second) -> in ? first : second)
                .ifPresent(box::setValue);
    }

    @Override
    public String toString() {
        return factor == 0 ? "Fit" : Math.round(factor * 100) + "%";
    }
}
