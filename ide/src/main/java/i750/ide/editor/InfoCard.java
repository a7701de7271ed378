package i750.ide.editor;

import i750.editor.Hover;
import i750.editor.Markdown;
import i750.ide.ui.Controls;
import i750.ide.ui.Overlay;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The card that explains what is under the pointer. */
final class InfoCard {
    /** How long the pointer rests before a card appears. */
    static final int DELAY_MILLISECONDS = 450;

    private static final int MOST_ROWS = 18;

    /** A table's cell with fewer letters than this is never cut short. */
    private static final int SHORT_CELL = 16;

    private final Overlay overlay;
    private final VBox card = Controls.styled(new VBox(), "floating-card", "info-card");
    private final PauseTransition delay = new PauseTransition(Duration.millis(DELAY_MILLISECONDS));
    private int hidings;

    InfoCard(Overlay overlay) {
        this.overlay = overlay;
        card.setId("hover");
        card.setMouseTransparent(true);
    }

    /** Runs {@code action} if the pointer rests. */
    void later(Runnable action) {
        delay.setOnFinished(event -> action.run());
        delay.playFromStart();
    }

    /** Tells whether the card has stayed wanted since this call. */
    BooleanSupplier stillWanted() {
        int then = hidings;
        return () -> hidings == then;
    }

    void show(List<Hover.Block> blocks, Bounds anchor) {
        if (!blocks.isEmpty()) {
            card.getChildren().setAll(blocks.stream().map(InfoCard::block).toList());
            overlay.showCard(card, anchor);
        }
    }

    void hide() {
        hidings++;
        delay.stop();
        overlay.hideCard(card);
    }

    private static Node block(Hover.Block block) {
        if (block instanceof Hover.Table table) {
            GridPane grid = Controls.styled(new GridPane(), "facts");
            for (int row = 0; row < Math.min(MOST_ROWS, table.rows().size()); row++) {
                for (String cell : table.rows().get(row)) {
                    Label label = Controls.label(Markdown.plain(cell), row == 0 ? "muted" : "cell-text");
                    if (label.getText().length() < SHORT_CELL) {
                        label.setMinWidth(Region.USE_PREF_SIZE);
                    }
                    grid.addRow(row, label);
                }
            }
            return grid;
        }
        Label label = block instanceof Hover.Code code
                ? Controls.label(code.text().lines().limit(MOST_ROWS).collect(Collectors.joining("\n")), "mono", "code")
                : Controls.label(Markdown.plain(((Hover.Prose) block).markdown()));
        label.setWrapText(true);
        return label;
    }
}
