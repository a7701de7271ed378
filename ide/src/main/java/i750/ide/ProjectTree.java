package i750.ide;

import atlantafx.base.theme.Tweaks;
import i750.ide.files.FileType;
import i750.ide.files.Folders;
import i750.ide.model.Worker;
import i750.ide.ui.Controls;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The files of the open folder. A folder is listed, off the JavaFX thread, only while it is expanded. */
final class ProjectTree implements AutoCloseable {
    private record Entry(Path path, boolean isFolder) {
        @Override
        public String toString() {
            return String.valueOf(path.getFileName());
        }
    }

    private final class Item extends TreeItem<Entry> {
        private boolean listed;

        Item(Entry entry) {
            super(entry, Controls.styled(new FontIcon(icon(entry)), "file-icon"));
            expandedProperty().addListener((property, before, now) -> refresh());
        }

        @Override
        public boolean isLeaf() {
            return !getValue().isFolder();
        }

        void refresh() {
            if (isExpanded()) {
                Path folder = getValue().path();
                listing++;
                worker.ask(
                        () -> Folders.entries(folder).stream()
                                .map(path -> new Entry(path, Files.isDirectory(path)))
                                .toList(),
                        this::show);
            }
        }

        private void openTowardsWanted() {
            for (TreeItem<Entry> child : getChildren()) {
                if (wanted.equals(Optional.of(child.getValue().path()))) {
                    wanted = Optional.empty();
                    tree.getSelectionModel().select(child);
                    tree.scrollTo(Math.max(0, tree.getRow(child) - 1));
                } else if (wanted.filter(
                                path -> path.startsWith(child.getValue().path()))
                        .isPresent()) {
                    child.setExpanded(true);
                }
            }
        }

        private void show(List<Entry> entries) {
            listing--;
            Map<Entry, TreeItem<Entry>> old = new LinkedHashMap<>();
            getChildren().forEach(child -> old.put(child.getValue(), child));
            if (!entries.equals(List.copyOf(old.keySet()))) {
                getChildren()
                        .setAll(entries.stream()
                                .map(entry -> old.computeIfAbsent(entry, Item::new))
                                .toList());
                if (listed) {
                    changed.run();
                }
            }
            listed = true;
            openTowardsWanted();
            getChildren().forEach(child -> ((Item) child).refresh());
        }
    }

    private final TreeView<Entry> tree = Controls.styled(new TreeView<>(), Tweaks.EDGE_TO_EDGE);
    private final Label title = Controls.label("", "strong");
    private final BorderPane root = Controls.styled(new BorderPane(tree), "project");
    private final Worker worker;
    private final Runnable changed;
    private int listing;
    /** What is to be chosen, once the folders above it have been listed. */
    private Optional<Path> wanted = Optional.empty();

    /** {@code changed} hears that files have come or gone. */
    ProjectTree(Consumer<Path> open, Runnable newFile, Runnable changed, Consumer<String> say) {
        this.changed = changed;
        worker = new Worker("folders", say);
        tree.setId("files");
        tree.setShowRoot(false);
        Runnable openSelected =
                () -> Optional.ofNullable(tree.getSelectionModel().getSelectedItem())
                        .filter(TreeItem::isLeaf)
                        .ifPresent(item -> open.accept(item.getValue().path()));
        tree.setOnMouseClicked(event -> {
            boolean onRow = Stream.iterate(
                            event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                    .takeWhile(node -> !node.getStyleClass().contains("tree-disclosure-node"))
                    .anyMatch(node -> node instanceof TreeCell<?> cell && !cell.isEmpty());
            if (onRow && event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
                openSelected.run();
            }
        });
        tree.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                openSelected.run();
            }
        });
        root.setTop(Controls.styled(
                Controls.row(title, title, Controls.tool(Feather.FILE_PLUS, "New file", newFile)), "project-title"));
        root.setMinWidth(0);
    }

    Node node() {
        return root;
    }

    Optional<Path> folder() {
        return Optional.ofNullable(tree.getRoot()).map(item -> item.getValue().path());
    }

    void setFolder(Path folder) {
        Item item = new Item(new Entry(folder, true));
        tree.setRoot(item);
        title.setText(Objects.requireNonNullElse(folder.getFileName(), folder).toString());
        title.setTooltip(new Tooltip(folder.toString()));
        item.setExpanded(true);
    }

    /** Gives the rows a menu, and the Delete key its meaning. */
    void offer(ContextMenu menu, Consumer<Path> delete) {
        tree.setContextMenu(menu);
        tree.addEventHandler(
                KeyEvent.KEY_PRESSED,
                event -> chosen().filter(file -> event.getCode() == KeyCode.DELETE)
                        .ifPresent(delete));
    }

    Optional<Path> chosen() {
        return Optional.ofNullable(tree.getSelectionModel().getSelectedItem())
                .map(item -> item.getValue().path())
                .filter(path -> !folder().equals(Optional.of(path)));
    }

    boolean hasFocus() {
        return tree.getScene() != null && tree.equals(tree.getScene().getFocusOwner());
    }

    void reveal(Path file) {
        wanted = Optional.of(file);
        refresh();
    }

    void refresh() {
        if (listing == 0 && tree.getRoot() instanceof Item item) {
            item.refresh();
        }
    }

    @Override
    public void close() {
        worker.close();
    }

    private static Ikon icon(Entry entry) {
        return entry.isFolder() ? Feather.FOLDER : FileType.of(entry.path()).icon();
    }
}
