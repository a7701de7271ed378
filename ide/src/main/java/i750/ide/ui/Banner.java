package i750.ide.ui;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A strip with a warning and the buttons that settle it. It takes no room while it is hidden. */
public final class Banner extends HBox {
    public Banner(String id) {
        setId(id);
        getStyleClass().addAll("bar", "banner");
        hide();
    }

    public void show(String text, List<Overlay.Answer> answers) {
        Label label = Controls.label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        getChildren().setAll(new FontIcon(Feather.ALERT_TRIANGLE), label, Controls.spring());
        for (Overlay.Answer answer : answers) {
            Button button = Controls.button(answer.title(), answer.action());
            button.setMinWidth(Region.USE_PREF_SIZE);

            getChildren().add(button);
        }
        Controls.show(this, true);
    }

    public void hide() {
        getChildren().clear();
        Controls.show(this, false);
    }
}
