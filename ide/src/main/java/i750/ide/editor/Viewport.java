package i750.ide.editor;

import java.util.Optional;
import javafx.geometry.Bounds;
import org.fxmisc.richtext.CodeArea;

/**
 * The part of a text that is in sight, estimated from its scroll bar.
 *
 * @param top the first line, counted from 0
 * @param lines how many there is room for
 */
record Viewport(double top, double lines) {
    static Viewport of(CodeArea area) {
        double lineHeight = Math.max(
                1,
                area.totalHeightEstimateProperty().getOrElse(0.0)
                        / area.getParagraphs().size());
        return new Viewport(area.estimatedScrollYProperty().getOrElse(0.0) / lineHeight, area.getHeight() / lineHeight);
    }

    /** Where a character is in the scene, if it is in sight. */
    static Optional<Bounds> bounds(CodeArea area, int offset) {
        boolean isCharacter =
                offset < area.getLength() && !area.getText(offset, offset + 1).equals("\n");
        return (isCharacter ? area.getCharacterBoundsOnScreen(offset, offset + 1) : area.getCaretBounds())
                .map(area::screenToLocal)
                .map(area::localToScene);
    }
}
