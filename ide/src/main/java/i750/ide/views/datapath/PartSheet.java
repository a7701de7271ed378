package i750.ide.views.datapath;

import i750.ide.ui.Controls;
import i750.isa.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;

/** A surface of named parts (cells and wires) that an {@link Activity} lights and labels. */
class PartSheet extends Pane {
    static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");

    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final PseudoClass ON_A = PseudoClass.getPseudoClass("on-a");
    private static final PseudoClass ON_B = PseudoClass.getPseudoClass("on-b");
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");
    /** A longer name than this gets smaller letters, to fit its cell. */
    private static final int SHORT_NAME = 6;

    private static final double TIP_WIDTH = 380;
    private static final double ARROW = 7;
    private static final double TAG_WIDTH = 38;
    private static final double TAG_HEIGHT = 16;

    private final Map<Node, String> parts = new LinkedHashMap<>();
    private final List<Consumer<Activity>> labels = new ArrayList<>();
    private final Tooltip tip = new Tooltip();
    private Activity shown = new Activity(List.of(), null);

    void show(Activity activity, @Nullable Field marked) {
        shown = activity;
        parts.forEach((node, part) -> {
            Activity.Tone tone = activity.tone(part);
            node.pseudoClassStateChanged(LIT, tone != null);
            node.pseudoClassStateChanged(ON_A, tone == Activity.Tone.A);
            node.pseudoClassStateChanged(ON_B, tone == Activity.Tone.B);
            node.pseudoClassStateChanged(MARKED, activity.isCausedBy(part, marked));
            if (node instanceof Group) {
                node.setViewOrder(tone == null ? 0 : -1);
            }
        });
        labels.forEach(label -> label.accept(activity));
    }

    /** Makes {@code node} light up with {@code part}. Its id is the part's name, in letters that a selector takes. */
    final <T extends Node> T part(String part, T node) {
        node.setId("part-" + part.replace("*", "at-").replace('.', '-'));
        parts.put(node, part);
        getChildren().add(node);
        return node;
    }

    /** A unit's outline and title. */
    final void unit(String title, double x, double y, double width, double height) {
        Label label = new Label(title);
        label.setAlignment(Pos.TOP_CENTER);
        getChildren().add(place(label, "unit", x, y, width, height));
    }

    /** A name with its value to the right. */
    final Region cell(String part, String name, double x, double y, double width, double height) {
        Label title = name(part, name);
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        HBox box = new HBox(title, value(part));
        box.setAlignment(Pos.CENTER);
        return slot(part, place(box, "slot", x, y, width, height));
    }

    /** A name with its value below. */
    final Region tall(String part, String name, double x, double y, double width, double height) {
        VBox box = Controls.styled(new VBox(-2, name(part, name), value(part)), "tall");
        box.setAlignment(Pos.CENTER);
        return slot(part, place(box, "slot", x, y, width, height));
    }

    /** A line through {@code points}, with an arrow at the last. Its last stretch is level or upright. */
    final Group wire(String part, double... points) {
        int last = points.length - 2;
        double x = points[last];
        double y = points[last + 1];
        double dx = Math.signum(x - points[last - 2]) * ARROW;
        double dy = Math.signum(y - points[last - 1]) * ARROW;
        double[] shaft = points.clone();
        shaft[last] -= dx;
        shaft[last + 1] -= dy;
        Polyline line = new Polyline(shaft);
        line.getStyleClass().add("shaft");
        Polygon head = new Polygon(x, y, x - dx - dy * 0.6, y - dy - dx * 0.6, x - dx + dy * 0.6, y - dy + dx * 0.6);
        head.getStyleClass().add("head");
        Group wire = new Group(line, head);
        wire.getStyleClass().add("wire");
        return part(part, wire);
    }

    /** The value on a wire, centred on a point. It shows only while there is one. */
    final void tag(String part, double x, double y) {
        Label tag = place(new Label(), "tag", x - TAG_WIDTH / 2, y - TAG_HEIGHT / 2, TAG_WIDTH, TAG_HEIGHT);
        tag.setViewOrder(-2);
        part(part, tag).setId(tag.getId() + "-value");
        labels.add(activity -> {
            tag.setText(activity.value(part));
            tag.setVisible(!tag.getText().isEmpty());
        });
    }

    static <T extends Region> T place(T region, String style, double x, double y, double width, double height) {
        region.getStyleClass().add(style);
        region.relocate(x, y);
        region.setMinSize(width, height);
        region.setPrefSize(width, height);
        region.setMaxSize(width, height);
        return region;
    }

    private Region slot(String part, Region box) {
        box.setOnMouseEntered(unused -> {
            Tooltip.uninstall(box, tip);
            if (!shown.tip(part).isEmpty()) {
                tip.setText(shown.tip(part));
                tip.setWrapText(true);
                tip.setMaxWidth(TIP_WIDTH);
                Tooltip.install(box, tip);
            }
        });
        return part(part, box);
    }

    private Label name(String part, String name) {
        Label label = new Label(name);
        label.getStyleClass().add("name");
        label.setEllipsisString("…");
        labels.add(activity -> {
            label.setText(activity.name(part, name));
            label.pseudoClassStateChanged(LONG, label.getText().length() > SHORT_NAME);
        });
        return label;
    }

    private Label value(String part) {
        Label label = new Label();
        label.getStyleClass().add("value");
        label.setMinWidth(USE_PREF_SIZE);
        labels.add(activity -> label.setText(activity.value(part)));
        return label;
    }
}
