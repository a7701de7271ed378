package i750.ide.views;

import i750.ide.ui.Controls;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The bars, choices and marks that the views share, in the styles of {@code views.css}. */
final class Widgets {
    static final PseudoClass HAS_CHANGED = PseudoClass.getPseudoClass("changed");

    /** Stands beside a value that has changed. */
    static final String CHANGED = "●";

    private static final double WIDEST_TIP = 420;

    private Widgets() {}

    /** A row of controls that wraps when it is short of room. */
    static FlowPane bar(Node... controls) {
        FlowPane bar = new FlowPane(controls);
        bar.getStyleClass().add("view-bar");
        bar.setMinWidth(0);
        return bar;
    }

    /** A row of controls that never wraps: {@code elastic} gives or takes the room. */
    static HBox strip(Region elastic, Node... controls) {
        HBox strip = Controls.styled(Controls.row(elastic, controls), "view-bar");
        strip.setMinWidth(0);
        return strip;
    }

    /** A line at the foot of a view, which takes no room while it is empty. */
    static Label foot(String id) {
        Label foot = Controls.label("", "view-foot");
        foot.setId(id);
        foot.setWrapText(true);
        foot.managedProperty().bind(foot.textProperty().isNotEmpty());
        foot.visibleProperty().bind(foot.managedProperty());
        return foot;
    }

    /** Controls to the right of a table, for a pane too low to have a bar. */
    static VBox side(Region... controls) {
        for (Region control : controls) {
            control.setMaxWidth(Double.MAX_VALUE);
        }
        return Controls.styled(new VBox(controls), "view-side");
    }

    static Button button(String id, String text, String tip, Runnable action) {
        Button button = Controls.button(text, action);
        button.setId(id);
        button.setTooltip(new Tooltip(tip));

        return button;
    }

    static TextField field(String id, String prompt, int columns) {
        TextField field = Controls.field(id, prompt);
        field.setAccessibleText(prompt);
        field.setPrefColumnCount(columns);
        return field;
    }

    /** A drop-down list on its first choice. */
    static <T> ComboBox<T> choice(String id, String name, List<T> choices) {
        ComboBox<T> box = new ComboBox<>();
        box.setId(id);
        box.setAccessibleText(name);
        box.getItems().setAll(choices);
        box.getSelectionModel().selectFirst();
        return box;
    }

    /** Buttons side by side, of which exactly one is down: the one for the value of {@code chosen}. */
    static <T> HBox segments(ObjectProperty<T> chosen, List<T> choices) {
        HBox box = new HBox();
        ToggleGroup group = new ToggleGroup();
        for (T choice : choices) {
            ToggleButton button = new ToggleButton(choice.toString());
            int at = box.getChildren().size();
            button.getStyleClass().add(at == 0 ? "left-pill" : at == choices.size() - 1 ? "right-pill" : "center-pill");
            button.setToggleGroup(group);
            button.setSelected(choice.equals(chosen.get()));
            button.setOnAction(unused -> button.setSelected(true));
            button.selectedProperty().addListener((unused, before, now) -> {
                if (now) {
                    chosen.set(choice);
                }
            });
            chosen.addListener((unused, before, now) -> button.setSelected(choice.equals(now)));
            box.getChildren().add(button);
        }
        return box;
    }

    static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(WIDEST_TIP);
        return tip;
    }
}
