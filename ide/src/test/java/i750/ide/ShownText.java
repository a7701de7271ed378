package i750.ide;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.text.Text;

/** Reads the text that a window is showing. It belongs to the JavaFX thread. */
final class ShownText {
    private ShownText() {}

    /** All that is showing in the nodes that {@code selector} finds, a piece to a line. It may end in one {@code :state}. */
    static String of(Node root, String selector) {
        // JavaFX's own lookup takes no notice of a state.
        String[] parts = selector.split(":", 2);
        return root.lookupAll(parts[0]).stream()
                .filter(node ->
                        parts.length == 1 || node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(parts[1])))
                .flatMap(ShownText::texts)
                .collect(Collectors.joining("\n"));
    }

    private static Stream<String> texts(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        if (node instanceof Text text) {
            return Stream.ofNullable(text.getText()).filter(piece -> !piece.isEmpty());
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(ShownText::texts)
                : Stream.empty();
    }
}
