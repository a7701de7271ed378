package i750.ide.layout;

import i750.ide.ui.Controls;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Lies around a pane, and takes a view's tab that is dragged there: to an edge to lie beside it, or among its tabs. */
final class DropZone extends StackPane {
    private static final DataFormat VIEW = new DataFormat("application/x-i750-view");
    /** How much of the pane, from each edge, counts as that edge. */
    private static final double RIM = 0.25;

    private static final double TAB_ROW = 32;

    private final Region preview = Controls.styled(new Region(), "drop-preview");

    DropZone(Node pane, BiPredicate<String, Arrangement.Where> accepts, BiConsumer<String, Arrangement.Where> drop) {
        preview.setManaged(false);
        preview.setMouseTransparent(true);
        preview.setVisible(false);
        getChildren().addAll(pane, preview);
        setMinSize(0, 0);
        addEventFilter(DragEvent.DRAG_OVER, event -> {
            boolean wanted =
                    event.getDragboard().getContent(VIEW) instanceof String id && accepts.test(id, where(event));
            show(where(event), wanted);
            if (wanted) {
                event.acceptTransferModes(TransferMode.MOVE);
                event.consume();
            }
        });
        addEventHandler(DragEvent.DRAG_EXITED, event -> preview.setVisible(false));
        addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            Arrangement.Where where = where(event);
            if (event.getDragboard().getContent(VIEW) instanceof String id && accepts.test(id, where)) {
                event.setDropCompleted(true);
                event.consume();
                Platform.runLater(() -> drop.accept(id, where));
            }
        });
    }

    /** Lets the tabs of {@code pane} be dragged. Each tab's user data is its view's id. */
    static void letDrag(TabPane pane) {
        pane.addEventFilter(
                MouseEvent.DRAG_DETECTED,
                event -> Stream.iterate((Node) event.getTarget(), Objects::nonNull, Node::getParent)
                        .filter(node -> node.getStyleClass().contains("tab"))
                        .findFirst()
                        .ifPresent(header -> {
                            Dragboard board = header.startDragAndDrop(TransferMode.MOVE);
                            board.setContent(Map.of(
                                    VIEW,
                                    pane.getSelectionModel().getSelectedItem().getUserData()));
                            event.consume();
                        }));
    }

    private Arrangement.Where where(DragEvent event) {
        double x = event.getX() / getWidth();
        double y = event.getY() / getHeight();
        double nearest = Math.min(Math.min(x, 1 - x), Math.min(y, 1 - y));
        if (nearest > RIM || event.getY() < TAB_ROW) {
            return Arrangement.Where.WITH;
        }
        return nearest == x
                ? Arrangement.Where.LEFT
                : nearest == 1 - x
                        ? Arrangement.Where.RIGHT
                        : nearest == y ? Arrangement.Where.ABOVE : Arrangement.Where.BELOW;
    }

    private void show(Arrangement.Where where, boolean wanted) {
        double width =
                where == Arrangement.Where.LEFT || where == Arrangement.Where.RIGHT ? getWidth() / 2 : getWidth();
        double height =
                where == Arrangement.Where.ABOVE || where == Arrangement.Where.BELOW ? getHeight() / 2 : getHeight();
        preview.resizeRelocate(
                where == Arrangement.Where.RIGHT ? width : 0,
                where == Arrangement.Where.BELOW ? height : 0,
                width,
                height);
        preview.setVisible(wanted);
    }
}
