package i750.ide.layout;

import i750.ide.model.Settings;
import i750.ide.model.View;
import i750.ide.ui.Controls;
import i750.ide.ui.Overlay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** Shows the editor, the tree and the views as they are arranged, and lets the user arrange them. */
public final class Panes implements AutoCloseable {
    public static final String TREE = "files";
    public static final String EDITOR = "editor";
    /** From this width on, the tree has a column of its own. */
    private static final double WIDE = 1600;

    private final Settings settings;
    private final Overlay overlay;
    private final Stage stage;
    private final List<View> views;
    private final Map<String, Node> contents = new HashMap<>();
    private final Map<String, StringProperty> titles = new HashMap<>();
    private final Map<Tile.Leaf, Node> panes = new HashMap<>();
    private final StackPane root = new StackPane();
    private final StringProperty treeShown;
    private final ViewWindows windows;
    private Arrangement arrangement;
    private Optional<Tile.Leaf> maximised = Optional.empty();

    /** {@code setUp} gives the scene of a view's own window its styles and keys. */
    public Panes(
            Settings settings,
            Stage stage,
            Overlay overlay,
            Node tree,
            Node editor,
            List<View> views,
            Consumer<Scene> setUp) {
        this.settings = settings;
        this.stage = stage;
        this.overlay = overlay;
        this.views = views;
        contents.put(TREE, tree);
        contents.put(EDITOR, editor);
        titles.put(TREE, new SimpleStringProperty("Files"));
        titles.put(EDITOR, new SimpleStringProperty("Editor"));
        views.forEach(view -> titles.put(view.id(), new SimpleStringProperty(view.title())));
        treeShown = settings.text("files.shown", "true");
        arrangement = StoredArrangement.read(settings, views, stage.getWidth() >= WIDE);
        windows = new ViewWindows(
                settings, setUp, leaf -> change(() -> List.copyOf(leaf.ids).forEach(arrangement::sendHome)));
        root.setMinSize(0, 0);
        root.sceneProperty().addListener((property, before, now) -> arrange());
        stage.showingProperty().addListener((property, before, now) -> Platform.runLater(this::showWindows));
    }

    public Node node() {
        return root;
    }

    /** Brings a view, the tree or the editor into sight. */
    public void reveal(String id) {
        Tile.Leaf leaf = leafOf(id);
        leaf.chosen = id;
        boolean covered = maximised
                .filter(other -> !other.equals(leaf) && !arrangement.windows.contains(leaf))
                .isPresent();
        if (covered || (id.equals(TREE) && !hasTree())) {
            treeShown.set(Boolean.toString(hasTree() || id.equals(TREE)));
            maximised = Optional.empty();
            arrange();
        } else if (panes.get(leaf) instanceof TabPane tabs && leaf.hasTabs()) {
            tabs.getSelectionModel().select(leaf.ids.indexOf(id));
        }
    }

    /** Reveals it, and gives the keyboard to the first control in it. */
    public void focus(String id) {
        reveal(id);
        Node pane = panes.get(leafOf(id));
        if (pane == null || pane.getScene() == null) {
            return;
        }
        pane.getScene().getRoot().applyCss();
        pane.getScene().getWindow().requestFocus();
        List<Node> controls = controls(content(id)).toList();
        controls.stream()
                .filter(node -> !(node instanceof ButtonBase))
                .findFirst()
                .or(() -> controls.stream().findFirst())
                .orElse(pane)
                .requestFocus();
    }

    public void retitle(String id, String title) {
        title(id).set(title);
    }

    public void toggleTree() {
        treeShown.set(Boolean.toString(!hasTree()));
        arrange();
    }

    /** Gives the whole window to the pane that has the focus, or gives it back. */
    public void toggleMaximised() {
        Set<Node> around = Stream.iterate(stage.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                .collect(Collectors.toSet());
        toggle(arrangement
                .root
                .leaves()
                .filter(leaf -> leaf.hasTabs() && around.contains(panes.get(leaf)))
                .findFirst()
                .orElse(leafOf(EDITOR)));
    }

    /** Asks which view to move, and then where to. */
    public void chooseMove() {
        overlay.pick(
                "Move which view?",
                views.stream()
                        .map(view -> new Overlay.Choice(view.title(), "", () -> chooseMove(view.id())))
                        .toList());
    }

    public void reset() {
        change(() -> arrangement = StoredArrangement.usual(views, stage.getWidth() >= WIDE));
    }

    @Override
    public void close() {
        windows.close();
    }

    private void chooseMove(String id) {
        List<Overlay.Choice> places =
                new ArrayList<>(List.of(new Overlay.Choice("In its own window", "", () -> detach(id))));
        for (Tile.Leaf leaf : arrangement.leaves().toList()) {
            for (Arrangement.Where where : Arrangement.Where.values()) {
                if (arrangement.canMove(id, where, leaf)) {
                    List<String> others = leaf.ids.stream()
                            .filter(other -> !other.equals(id))
                            .map(other -> title(other).get())
                            .toList();
                    places.add(new Overlay.Choice(
                            where.words + " " + String.join(", ", others), "", () -> move(id, where, leaf)));
                }
            }
        }
        overlay.pick("Put " + title(id).get(), places);
    }

    private void move(String id, Arrangement.Where where, Tile.Leaf target) {
        change(() -> arrangement.move(id, where, target));
    }

    private void detach(String id) {
        change(() -> arrangement.detach(id));
    }

    private void change(Runnable change) {
        change.run();
        maximised = Optional.empty();
        keep();
        arrange();
    }

    private void keep() {
        StoredArrangement.write(arrangement, settings);
    }

    private void toggle(Tile.Leaf leaf) {
        maximised = maximised.isPresent() ? Optional.empty() : Optional.of(leaf);
        arrange();
    }

    private boolean hasTree() {
        return !treeShown.get().equals("false");
    }

    private Tile.Leaf leafOf(String id) {
        return arrangement.leafOf(id).orElseThrow();
    }

    private StringProperty title(String id) {
        return Objects.requireNonNull(titles.get(id));
    }

    /** A view is made when it is first shown. */
    private Node content(String id) {
        return contents.computeIfAbsent(
                id,
                unused -> views.stream()
                        .filter(view -> view.id().equals(id))
                        .findFirst()
                        .orElseThrow()
                        .content()
                        .get());
    }

    private void arrange() {
        if (root.getScene() == null) {
            return;
        }
        Optional<Node> focused = Optional.ofNullable(root.getScene().getFocusOwner());
        panes.values().stream()
                .filter(TabPane.class::isInstance)
                .flatMap(pane -> ((TabPane) pane).getTabs().stream())
                .forEach(tab -> tab.setContent(null));
        panes.clear();
        root.getChildren().setAll(build(maximised.isPresent() ? maximised.get() : arrangement.root));
        showWindows();
        // What is in a pane joins the scene, and can take the focus, only once it is styled.
        root.getScene().getRoot().applyCss();
        focused.ifPresent(Node::requestFocus);
    }

    private void showWindows() {
        if (stage.isShowing() && root.getScene() != null) {
            windows.show(
                    arrangement.windows,
                    this::build,
                    leaf -> title(leaf.ids.get(0)).get(),
                    stage);
        }
    }

    private Node build(Tile tile) {
        if (tile instanceof Tile.Pair pair) {
            List<Tile> shown = Stream.of(pair.first, pair.second)
                    .filter(part -> hasTree() || !part.equals(leafOf(TREE)))
                    .toList();
            return shown.size() == 1 ? build(shown.get(0)) : split(pair);
        }
        Tile.Leaf leaf = (Tile.Leaf) tile;
        Node pane = panes.computeIfAbsent(leaf, unused -> leaf.hasTabs() ? tabs(leaf) : content(leaf.chosen));
        return new DropZone(
                pane,
                (id, where) -> arrangement.leafOf(id).isPresent() && arrangement.canMove(id, where, leaf),
                (id, where) -> move(id, where, leaf));
    }

    private TabPane tabs(Tile.Leaf leaf) {
        TabPane pane = Controls.styled(new TabPane(), "panes");
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.setMinSize(0, 0);
        leaf.ids.forEach(id -> pane.getTabs().add(tab(id)));
        pane.getSelectionModel().select(leaf.ids.indexOf(leaf.chosen));
        pane.getSelectionModel().getSelectedItem().setContent(content(leaf.chosen));
        pane.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            leaf.chosen = (String) now.getUserData();
            now.setContent(content(leaf.chosen));
            keep();
        });
        pane.setOnMouseClicked(event -> {
            boolean onTabs = event.getY()
                    < pane.lookup(".tab-header-area").getLayoutBounds().getHeight();
            if (event.getClickCount() == 2 && onTabs && !arrangement.windows.contains(leaf)) {
                toggle(leaf);
            }
        });
        DropZone.letDrag(pane);
        return pane;
    }

    private Tab tab(String id) {
        Tab tab = new Tab();
        tab.textProperty().bind(title(id));
        tab.setId("tab-" + id);
        tab.setUserData(id);
        tab.setContextMenu(new ContextMenu(
                Controls.item("Move…", () -> chooseMove(id)),
                Controls.item("Move to Its Own Window", () -> detach(id)),
                Controls.item("Reset Layout", this::reset)));
        return tab;
    }

    private SplitPane split(Tile.Pair pair) {
        SplitPane split = new SplitPane(build(pair.first), build(pair.second));
        split.setOrientation(pair.orientation);
        split.setMinSize(0, 0);
        if (pair.first instanceof Tile.Leaf leaf) {
            split.setId("split-" + leaf.ids.get(0));
        }
        Runnable restore = () -> split.setDividerPosition(0, pair.share);
        restore.run();
        // Only a drag is remembered: a window that is still finding its size moves the dividers too.
        split.widthProperty().addListener((property, before, now) -> restore.run());
        split.heightProperty().addListener((property, before, now) -> restore.run());
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!event.isStillSincePress()) {
                pair.share = StoredArrangement.limited(split.getDividerPositions()[0]);
                keep();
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
