package i750.ide.editor;

import i750.common.text.Span;
import i750.ide.files.Documents;
import i750.ide.files.Folders;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.model.Worker;
import i750.ide.ui.Controls;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;

/** Searches the text files of the open folder, as they are in the editor or else on disk. */
public final class FindInFiles implements AutoCloseable {
    public static final String ID = "search";
    private static final int MOST_LINES = 1000;

    private final Workbench workbench;
    private final Documents documents;
    private final Worker worker;
    private final TextField wanted = Controls.field("search-text", "Find in files");
    private final SearchOptions options = new SearchOptions(this::search);
    private final Label count = Controls.label("", "muted");
    private final ObservableList<Span> found = FXCollections.observableArrayList();
    /** Goes up with each search, so that one that has been overtaken stops. */
    private final AtomicInteger round = new AtomicInteger();

    public FindInFiles(Workbench workbench, Documents documents) {
        this.workbench = workbench;
        this.documents = documents;
        worker = new Worker("search", workbench::say);
        wanted.textProperty().addListener((property, before, now) -> search());
        workbench.folder().addListener((property, before, now) -> wanted.clear());
    }

    public Node view() {
        ListView<Span> list = Controls.list(found, this::row, workbench::show);
        list.setId("found");
        wanted.addEventFilter(KeyEvent.KEY_PRESSED, event -> Controls.steer(list, event));
        wanted.setOnAction(event -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .ifPresentOrElse(workbench::show, this::search));
        BorderPane view = new BorderPane();
        view.setTop(Controls.styled(Controls.row(wanted, wanted, options, count), "bar"));
        view.setCenter(list);
        view.setId("search");
        return view;
    }

    /** Searches for {@code text} or, if that is empty or more than a line, again for the last text. */
    public void start(String text) {
        if (!text.isEmpty() && !text.contains("\n")) {
            wanted.setText(text);
        }
        wanted.selectAll();
        search();
    }

    @Override
    public void close() {
        round.incrementAndGet();
        worker.close();
    }

    private void search() {
        int mine = round.incrementAndGet();
        Optional<Pattern> pattern = options.pattern(wanted.getText());
        Optional<Path> folder = workbench.folder().get();
        if (pattern.isEmpty() || folder.isEmpty()) {
            found.clear();
            count.setText(wanted.getText().isEmpty() ? "" : "Bad pattern");
            return;
        }
        Map<Path, String> open = documents.texts();
        worker.ask(
                () -> Folders.files(folder.get()).stream()
                        .takeWhile(file -> round.get() == mine)
                        .flatMap(file -> matches(file, open, pattern.get()))
                        .limit(MOST_LINES)
                        .toList(),
                lines -> {
                    if (round.get() == mine) {
                        found.setAll(lines);
                        count.setText((lines.size() == MOST_LINES ? "The first " : "")
                                + lines.size()
                                + (lines.size() == 1 ? " line" : " lines"));
                    }
                });
    }

    private static Stream<Span> matches(Path file, Map<Path, String> open, Pattern pattern) {
        List<String> lines = open.containsKey(file) ? open.get(file).lines().toList() : Documents.linesOnDisk(file);
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(index -> LimitedSearch.matches(pattern, lines.get(index), 1).stream()
                        .map(match -> new Span(
                                file.toString(), index + 1, match.start() + 1, match.end() + 1, lines.get(index))));
    }

    private Node row(Span place) {
        Label text = Controls.label(Wording.oneLine(place.lineText()), "mono");
        String file = workbench
                .folder()
                .get()
                .map(folder -> folder.relativize(Path.of(place.file())).toString())
                .orElse("");
        return Controls.row(text, text, Controls.label(file + ":" + place.line(), "muted"));
    }
}
