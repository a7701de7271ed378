package i750.ide.model;

import java.util.function.Supplier;
import javafx.scene.Node;

/**
 * A tab of the window. Its content is made when it is first shown.
 *
 * @param id its name in the settings and in {@link Workbench#reveal}
 */
public record View(String id, String title, Area area, Supplier<Node> content) {
    public enum Area {
        /** The large pane beside the editor. */
        MACHINE,
        /** The pane below that. */
        STATE,
        /** The pane below the editor. */
        LOG
    }
}
