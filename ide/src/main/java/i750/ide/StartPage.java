package i750.ide;

import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.ide.model.Failures;
import i750.ide.ui.Controls;
import i750.toolchain.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The first screen: the samples, the folders opened last, and the ways to open others. */
final class StartPage extends ScrollPane {
    private static final double PICTURE_HEIGHT = 84;
    private static final double CARD_EMS = 25;

    private final FileOpener opening;
    private final SampleCopies samples;
    private final GridPane cards = Controls.styled(new GridPane(), "samples");
    private final List<Button> buttons = new ArrayList<>();

    StartPage(FileOpener opening, SampleCopies samples, MenuCommands commands) {
        this.opening = opening;
        this.samples = samples;
        Label tagline = Controls.label(
                "Write microcode for Intel's 82750 pixel processor, and watch each word move through the machine.",
                "muted");
        HBox header = Controls.row(
                tagline,
                Controls.label("i750", "brand"),
                tagline,
                action(Feather.FILE_PLUS, commands.named("New Project")),
                action(Feather.CODE, commands.named("New C Project")),
                action(Feather.FOLDER, commands.named("Open Folder")),
                action(Feather.FILE, commands.named("Open File")));
        header.setSpacing(12);
        VBox page = Controls.styled(new VBox(header), "start-page");
        if (!opening.recent().isEmpty()) {
            FlowPane recent = new FlowPane(8, 4, Controls.label("Recent", "heading"));
            opening.recent().forEach(folder -> recent.getChildren().add(link(folder)));
            page.getChildren().add(recent);
        }
        Label advice = Controls.label("Open one, and press Run. You work on a copy, so change what you like.", "muted");
        page.getChildren().add(Controls.row(advice, Controls.label("Samples", "heading"), advice));
        try {
            Sample.all().forEach(sample -> buttons.add(card(sample)));
            page.getChildren().add(cards);
        } catch (InputException e) {
            page.getChildren().add(Controls.hint(Failures.describe(e)));
        }
        widthProperty()
                .addListener(
                        (property, before, now) -> arrange(tagline.getFont().getSize()));
        tagline.fontProperty().addListener((property, before, now) -> arrange(now.getSize()));
        arrange(tagline.getFont().getSize());
        setId("start");
        setContent(page);
        setFitToWidth(true);
    }

    private void arrange(double em) {
        int columns = (int) Math.max(1, Math.min(4, getWidth() / (CARD_EMS * em)));
        if (columns != cards.getColumnConstraints().size()) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / columns);
            cards.getColumnConstraints().setAll(Collections.nCopies(columns, column));
            for (int i = 0; i < buttons.size(); i++) {
                GridPane.setConstraints(buttons.get(i), i % columns, i / columns);
            }
            cards.getChildren().setAll(buttons);
        }
    }

    private Button card(Sample sample) {
        Label summary = Controls.label(sample.summary(), "muted", "summary");
        summary.setWrapText(true);
        VBox text = new VBox(3, Controls.label(sample.name(), "strong"), summary);
        HBox content = new HBox(10, picture(sample), text);
        Button card = Controls.styled(new Button(null, content), "sample");
        card.setId("sample-" + sample.name());
        card.setAccessibleText(sample.name() + ". " + sample.summary());
        card.setMaxWidth(Double.MAX_VALUE);
        card.setMinWidth(0);
        card.setPrefWidth(0);
        content.prefWidthProperty().bind(card.widthProperty());
        card.setOnAction(event -> samples.open(sample));
        card.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                card.fire();
            }
        });
        return card;
    }

    /** What the sample shows or, for one with no picture, an icon. */
    private static Node picture(Sample sample) {
        StackPane frame = Controls.styled(new StackPane(), "thumbnail");
        frame.setMinSize(PICTURE_HEIGHT, PICTURE_HEIGHT);
        frame.setMaxSize(PICTURE_HEIGHT, PICTURE_HEIGHT);
        var url = StartPage.class.getResource("samples/" + sample.name() + ".png");
        if (url == null) {
            boolean sounds = InputFiles.text(sample.script()).text().contains(".wav");
            frame.getChildren().add(new FontIcon(sounds ? Feather.MUSIC : Feather.CPU));
        } else {
            ImageView view = new ImageView(new Image(url.toExternalForm(), true));
            view.setFitWidth(PICTURE_HEIGHT);
            view.setFitHeight(PICTURE_HEIGHT);
            frame.getChildren().add(view);
        }
        return frame;
    }

    private Node link(Path folder) {
        Hyperlink link = new Hyperlink(String.valueOf(folder.getFileName()));
        link.setMnemonicParsing(false);
        link.setTooltip(new Tooltip(folder.toString()));
        link.setOnAction(event -> opening.open(folder));
        return link;
    }

    private static Node action(Ikon icon, MenuCommand command) {
        Button button = Controls.button(command.title(), command.action());
        button.setGraphic(new FontIcon(icon));
        button.setId(command.title().toLowerCase(Locale.ROOT).replace(' ', '-'));
        return button;
    }
}
