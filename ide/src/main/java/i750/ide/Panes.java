package i750.ide;

import i750.ide.model.Settings;
import i750.ide.model.View;
import i750.ide.ui.Controls;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;

/** The resizable panes around the editor, and their tabs. Sizes and chosen tabs are remembered. */
final class Panes {
    static final String TREE = "files";
    static final String EDITOR = "editor";

    /** A remembered divider keeps this share of its pane on either side. */
    private static final double EDGE = 0.02;

    private final Settings settings;
    private final Map<View.Area, TabPane> areas = new EnumMap<>(View.Area.class);
    private final Map<String, Tab> tabs = new HashMap<>();
    private final Node tree;
    private final Node editor;
    private final StackPane root = new StackPane();
    private final StringProperty treeShown;
    private Optional<Node> maximised = Optional.empty();

    Panes(Settings settings, Node tree, Node editor, List<View> views) {
        this.settings = settings;
        this.tree = tree;
        this.editor = editor;
        treeShown = settings.text("files.shown", "true");
        for (View.Area area : View.Area.values()) {
            areas.put(area, area(area, views));
        }
        root.setMinSize(0, 0);
        arrange();
    }

    Node node() {
        return root;
    }

    /** Brings a view, the tree or the editor into sight. */
    void reveal(String id) {
        Tab tab = tabs.get(id);
        if (tab != null) {
            tab.getTabPane().getSelectionModel().select(tab);
        }
        boolean hidden = id.equals(TREE) && !hasTree();
        if (hidden || maximised.filter(pane -> !pane.equals(paneOf(id))).isPresent()) {
            if (hidden) {
                treeShown.set("true");
            }
            maximised = Optional.empty();
            arrange();
        }
    }

    /** Reveals it, and gives the keyboard to the first control in it. */
    void focus(String id) {
        reveal(id);
        style();
        Node content = Optional.ofNullable(tabs.get(id)).map(Tab::getContent).orElse(paneOf(id));
        List<Node> controls = controls(content).toList();
        controls.stream()
                .filter(node -> !(node instanceof ButtonBase))
                .findFirst()
                .or(() -> controls.stream().findFirst())
                .orElse(paneOf(id))
                .requestFocus();
    }

    void retitle(String id, String title) {
        Objects.requireNonNull(tabs.get(id)).setText(title);
    }

    void toggleTree() {
        treeShown.set(Boolean.toString(!hasTree()));
        arrange();
    }

    /** Gives the whole window to the pane that has the focus, or gives it back. */
    void toggleMaximised() {
        Node focused = root.getScene() == null ? null : root.getScene().getFocusOwner();
        toggle(Stream.iterate(focused, Objects::nonNull, Node::getParent)
                .filter(node -> node instanceof TabPane pane && areas.containsValue(pane))
                .findFirst()
                .orElse(editor));
    }

    private void toggle(Node pane) {
        maximised = maximised.isPresent() ? Optional.empty() : Optional.of(pane);
        arrange();
    }

    private boolean hasTree() {
        return !treeShown.get().equals("false");
    }

    private Node paneOf(String id) {
        Tab tab = tabs.get(id);
        return tab != null ? tab.getTabPane() : id.equals(TREE) ? tree : editor;
    }

    private void arrange() {
        Optional<Node> focused = Optional.ofNullable(root.getScene()).map(Scene::getFocusOwner);
        root.getChildren().setAll(maximised.orElseGet(() -> {
            Node left = split("editor", Orientation.VERTICAL, List.of(editor, pane(View.Area.LOG)), 0.72);
            Node right = split(
                    "machine", Orientation.VERTICAL, List.of(pane(View.Area.MACHINE), pane(View.Area.STATE)), 0.72);
            return hasTree()
                    ? split("columns", Orientation.HORIZONTAL, List.of(tree, left, right), 0.11, 0.53)
                    : split("halves", Orientation.HORIZONTAL, List.of(left, right), 0.5);
        }));
        style();
        focused.ifPresent(Node::requestFocus);
    }

    /** What is in a pane joins the scene, and can take the focus, only once it is styled. */
    private void style() {
        Optional.ofNullable(root.getScene()).ifPresent(scene -> scene.getRoot().applyCss());
    }

    private TabPane pane(View.Area area) {
        return Objects.requireNonNull(areas.get(area));
    }

    private TabPane area(View.Area area, List<View> views) {
        TabPane pane = Controls.styled(new TabPane(), "panes");
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.setMinSize(0, 0);
        List<View> own = views.stream().filter(view -> view.area() == area).toList();
        StringProperty chosen = settings.text("tab." + area.name().toLowerCase(Locale.ROOT), "");
        for (View view : own) {
            Tab tab = new Tab(view.title());
            tab.setId("tab-" + view.id());
            tabs.put(view.id(), tab);
            pane.getTabs().add(tab);
            if (view.id().equals(chosen.get())) {
                pane.getSelectionModel().select(tab);
            }
        }
        Runnable fill = () -> {
            Tab tab = pane.getSelectionModel().getSelectedItem();
            if (tab != null && pane.getScene() != null) {
                View view = own.get(pane.getTabs().indexOf(tab));
                chosen.set(view.id());
                if (tab.getContent() == null) {
                    tab.setContent(view.content().get());
                }
            }
        };
        pane.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> fill.run());
        pane.sceneProperty().addListener((property, before, now) -> Platform.runLater(fill));
        pane.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2
                    && event.getY()
                            < pane.lookup(".tab-header-area").getLayoutBounds().getHeight()) {
                toggle(pane);
            }
        });
        return pane;
    }

    private SplitPane split(String name, Orientation orientation, List<Node> parts, double... usual) {
        SplitPane split = new SplitPane(parts.toArray(Node[]::new));
        split.setOrientation(orientation);
        split.setId("split-" + name);
        Runnable restore = () -> {
            for (int i = 0; i < usual.length; i++) {
                split.setDividerPosition(i, settings.number("split." + name + "." + i, usual[i], EDGE, 1 - EDGE));
            }
        };
        restore.run();
        // Only a drag is remembered: a window that is still finding its size moves the dividers too.
        split.widthProperty().addListener((property, before, now) -> restore.run());
        split.heightProperty().addListener((property, before, now) -> restore.run());
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!event.isStillSincePress()) {
                for (int i = 0; i < usual.length; i++) {
                    settings.put(
                            "split." + name + "." + i,
                            Math.max(EDGE, Math.min(1 - EDGE, split.getDividerPositions()[i])));
                }
            }
        });
        return split;
    }

    private static Stream<Node> controls(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        if (node.isFocusTraversable()) {
            return Stream.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(Panes::controls)
                : Stream.empty();
    }
}
