package i750.ide.help;

import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.model.Worker;
import i750.ide.ui.Controls;
import i750.toolchain.Installation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows a page of the manual, or what a search of all of them has found. */
public final class HelpView implements AutoCloseable {
    public static final String ID = "help";

    private final Workbench workbench;
    private final Worker worker;
    private final ObservableList<Passage> shown = FXCollections.observableArrayList();
    private final ListView<Passage> list = Controls.list(shown, this::row, this::choose);
    private final TextField search = Controls.field("help-search", "Search the manual");
    private final MenuButton pages = new MenuButton("Pages");
    private final Deque<Passage> visited = new ArrayDeque<>();
    private @Nullable Handbook handbook;

    public HelpView(Workbench workbench) {
        this.workbench = workbench;
        worker = new Worker("help", workbench::say);
    }

    public Node view() {
        Controls.wrapRows(list);
        list.setId("help");
        list.getStyleClass().add("manual");
        list.setPlaceholder(Controls.hint("The manual has nothing with those words."));
        search.textProperty()
                .addListener((property, before, now) -> withManual(manual -> {
                    if (isSearching()) {
                        shown.setAll(manual.search(search.getText()));
                        list.scrollTo(0);
                    } else if (!visited.isEmpty()) {
                        display(manual, visited.element());
                    }
                }));
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> Controls.steer(list, event));
        search.setOnAction(event -> shown.stream()
                .skip(Math.max(0, list.getSelectionModel().getSelectedIndex()))
                .findFirst()
                .ifPresent(this::choose));
        withManual(manual -> {
            manual.titles()
                    .forEach(title -> pages.getItems().add(Controls.item(title.text(), () -> go(manual, title))));
            if (visited.isEmpty()) {
                manual.follow("", "tutorial.md").ifPresent(start -> go(manual, start));
            }
        });
        BorderPane view = new BorderPane();
        view.setTop(Controls.styled(
                Controls.row(search, Controls.tool(Feather.ARROW_LEFT, "Back", this::back), search, pages), "bar"));
        view.setCenter(list);
        view.setMinSize(0, 0);
        return view;
    }

    /** Opens a link such as {@code ide.md#keys}. */
    public void open(String link) {
        workbench.reveal(ID);
        withManual(manual -> manual.follow("", link)
                .ifPresentOrElse(
                        passage -> go(manual, passage),
                        () -> workbench.say("The manual is missing from " + Installation.manual())));
    }

    /** Shows what defines a word of {@code line}, trying each of its {@code spellings}; failing that, it searches. */
    public void explain(List<String> spellings, String line, boolean script) {
        workbench.reveal(ID);
        withManual(manual -> spellings.stream()
                .flatMap(word -> manual.define(word, line, script).stream())
                .findFirst()
                .ifPresentOrElse(passage -> go(manual, passage), () -> search.setText(spellings.get(0))));
    }

    @Override
    public void close() {
        worker.close();
    }

    /** The manual is read once, off the JavaFX thread. Requests are served in order. */
    private void withManual(Consumer<Handbook> action) {
        worker.ask(
                () -> handbook = Objects.requireNonNullElseGet(handbook, () -> new Handbook(Installation.manual())),
                action);
    }

    private boolean isSearching() {
        return !search.getText().isBlank();
    }

    private void choose(Passage passage) {
        if (isSearching()) {
            withManual(manual -> go(manual, passage));
        }
    }

    private void back() {
        if (!isSearching() && visited.size() > 1) {
            visited.pop();
        }
        withManual(manual -> Optional.ofNullable(visited.poll()).ifPresent(passage -> go(manual, passage)));
    }

    private void go(Handbook manual, Passage passage) {
        visited.push(passage);
        search.clear();
        display(manual, passage);
    }

    private void display(Handbook manual, Passage passage) {
        // Rows wrap, so the list can find one only once it has its width, and has measured this page.
        layOut();
        shown.setAll(manual.page(passage.page()));
        layOut();
        int index = shown.indexOf(passage);
        list.scrollTo(Math.max(0, index - (passage.isHeading() ? 0 : 1)));
        list.getSelectionModel().select(passage.isHeading() ? -1 : index);
    }

    private void layOut() {
        if (list.getScene() != null) {
            list.getScene().getRoot().applyCss();
            list.getScene().getRoot().layout();
        }
    }

    private Node row(Passage passage) {
        if (isSearching()) {
            return new VBox(
                    Controls.label(passage.page().replace(".md", "") + ": " + passage.heading(), "link-text"),
                    Controls.label(Wording.oneLine(passage.text())));
        }
        GridPane row = Controls.styled(
                new GridPane(),
                "passage",
                passage.kind().name().toLowerCase(Locale.ROOT).replace('_', '-') + "-passage");
        for (int at = 0; at < passage.cells().size(); at++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * passage.shares().get(at));
            row.getColumnConstraints().add(column);
            row.add(
                    new TextFlow(passage.cells().get(at).stream()
                            .map(words -> text(passage, words))
                            .toArray(Node[]::new)),
                    at,
                    0);
        }
        return row;
    }

    private Text text(Passage passage, Passage.Words words) {
        Text text = Controls.styled(
                new Text(words.text()), words.code() ? "mono" : "prose", words.strong() ? "strong" : "plain");
        if (words.link().matches("([\\w-]+\\.md)?(#.+)?") && !words.link().isEmpty()) {
            text.getStyleClass().add("link");
            text.setOnMouseClicked(
                    event -> open(words.link().startsWith("#") ? passage.page() + words.link() : words.link()));
        }
        return text;
    }
}
