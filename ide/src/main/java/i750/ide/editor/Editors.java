package i750.ide.editor;

import i750.common.text.Span;
import i750.debugger.trace.Profile;
import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.ide.ui.Overlay;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.TwoDimensional.Bias;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The editor's tabs: one for each open document, picture or binary. */
public final class Editors {

    /** On a screen as wide as this, the encoded words are shown until the user hides them. */
    private static final int ROOM_FOR_WORDS = 1600;

    private final Workbench workbench;
    private final Documents documents;
    private final LiveAnalysis analysis;
    private final Overlay overlay;
    private final InfoCard card;
    final SourceFinder finder;
    private final IntegerProperty pointedLine = new SimpleIntegerProperty();
    private final StringProperty wordsShown;
    private final TabPane tabs = Controls.styled(new TabPane(), "panes");
    private final StackPane root;
    private final ObjectProperty<Optional<Document>> active = new SimpleObjectProperty<>(Optional.empty());
    private Consumer<SourceView> opened = view -> {};

    public Editors(Workbench workbench, Documents documents, LiveAnalysis analysis, Overlay overlay) {
        this.workbench = workbench;
        this.documents = documents;
        this.analysis = analysis;
        this.overlay = overlay;
        card = new InfoCard(overlay);
        finder = new SourceFinder(documents, analysis, workbench.simulation());
        wordsShown = workbench
                .settings()
                .text(
                        "editor.words",
                        Boolean.toString(Screen.getPrimary().getVisualBounds().getWidth() >= ROOM_FOR_WORDS));
        tabs.setId("editors");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        tabs.setTabDragPolicy(TabPane.TabDragPolicy.REORDER);
        tabs.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            card.hide();
            active.set(view().map(view -> view.document));
        });
        tabs.visibleProperty().bind(Bindings.isNotEmpty(tabs.getTabs()));
        Label empty = Controls.hint("No file is open. Choose one in the tree, or press Ctrl+P.");
        empty.visibleProperty().bind(tabs.visibleProperty().not());
        root = new StackPane(empty, tabs);
        root.setMinSize(0, 0);
        documents.all().addListener((ListChangeListener<Document>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(this::addTab);
                change.getRemoved()
                        .forEach(document -> tabs.getTabs().removeIf(tab -> document.equals(tab.getUserData())));
            }
        });
        InvalidationListener redraw = changed -> views().forEach(view -> view.gutter.redraw());
        workbench.breakpoints().all().addListener(redraw);
        workbench.breakpoints().refusals().addListener(redraw);
        workbench.marks().addListener((InvalidationListener) changed -> views().forEach(this::mark));
        workbench.profiling().profile().addListener((property, before, now) -> views().forEach(this::heat));
        analysis.facts().addListener((property, before, now) -> views().forEach(this::inform));
        analysis.problems().addListener((InvalidationListener) changed -> views().forEach(this::inform));
    }

    public Node node() {
        return root;
    }

    public ReadOnlyObjectProperty<Optional<Document>> active() {
        return active;
    }

    /** The line of the document in front that the pointer is on; 0 if it is elsewhere. */
    ReadOnlyIntegerProperty pointedLine() {
        return pointedLine;
    }

    /** The user's files that have a tab, in order. */
    public Stream<Path> files() {
        return tabs.getTabs().stream().flatMap(tab -> file(tab).stream());
    }

    /** The user's file in front. */
    public Optional<Path> front() {
        return Optional.ofNullable(tabs.getSelectionModel().getSelectedItem()).flatMap(Editors::file);
    }

    /** Brings a document to the front, with the keyboard's focus. */
    public void show(Document document) {
        select(document);
        focus();
    }

    public void focus() {
        overlay.root().applyCss();
        active.get().ifPresent(document -> document.area().requestFocus());
    }

    /** Opens a place, and puts the caret there. */
    public void show(Span place) {
        finder.find(
                place,
                document -> {
                    select(document).goTo(place.line(), place.column());
                    focus();
                },
                () -> workbench.say(place.file() + " cannot be opened"));
    }

    /** Shows a file that is no text in a tab of its own. */
    public void showOther(Path file, Node content) {
        closeOther(file);
        Tab tab = new Tab(String.valueOf(file.getFileName()), content);
        tab.setUserData(file);
        tabs.getTabs().add(tab);
        tabs.getSelectionModel().select(tab);
    }

    /** Shows or hides each line's encoded word. */
    public void toggleWords() {
        wordsShown.set(Boolean.toString(!showsWords()));
        views().forEach(view -> view.gutter.showWords(showsWords()));
    }

    public void closeActive() {
        active.get()
                .ifPresentOrElse(
                        document -> documents.close(List.of(document), this::focus),
                        () -> tabs.getTabs().remove(tabs.getSelectionModel().getSelectedItem()));
    }

    public void closeOther(Path file) {
        tabs.getTabs().removeIf(tab -> file.equals(tab.getUserData()));
    }

    public void closeOthers() {
        tabs.getTabs().removeIf(tab -> tab.getUserData() instanceof Path);
    }

    public void nextTab(int step) {
        if (!tabs.getTabs().isEmpty()) {
            tabs.getSelectionModel()
                    .select(Math.floorMod(
                            tabs.getSelectionModel().getSelectedIndex() + step,
                            tabs.getTabs().size()));
            focus();
        }
    }

    Optional<SourceView> view() {
        Tab tab = tabs.getSelectionModel().getSelectedItem();
        return tab != null && tab.getContent() instanceof SourceView view ? Optional.of(view) : Optional.empty();
    }

    /** Has {@code action} see each new tab. */
    void onOpened(Consumer<SourceView> action) {
        opened = action;
    }

    private static Optional<Path> file(Tab tab) {
        if (tab.getUserData() instanceof Document document) {
            return Optional.of(document.path()).filter(path -> document.isUsers());
        }
        return tab.getUserData() instanceof Path path ? Optional.of(path) : Optional.empty();
    }

    SourceView select(Document document) {
        Tab tab = tabs.getTabs().stream()
                .filter(each -> document.equals(each.getUserData()))
                .findFirst()
                .orElseThrow();
        tabs.getSelectionModel().select(tab);
        return (SourceView) tab.getContent();
    }

    Stream<SourceView> views() {
        return tabs.getTabs().stream()
                .map(Tab::getContent)
                .filter(SourceView.class::isInstance)
                .map(SourceView.class::cast);
    }

    private boolean showsWords() {
        return wordsShown.get().equals("true");
    }

    private void addTab(Document document) {
        SourceView view = new SourceView(document, workbench, analysis, overlay, card);
        view.gutter.showWords(showsWords());
        CodeArea area = document.area();
        area.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> pointedLine.set(area.offsetToPosition(
                                        area.hit(event.getX(), event.getY()).getInsertionIndex(), Bias.Forward)
                                .getMajor()
                        + 1));
        area.addEventHandler(MouseEvent.MOUSE_EXITED, event -> pointedLine.set(0));
        Tab tab = new Tab(null, view);
        tab.textProperty().bind(document.dirty().map(dirty -> document.name() + (dirty ? " \u2022" : "")));
        tab.setTooltip(new Tooltip(document.path().toString()));
        tab.setUserData(document);
        if (document.origin() != Document.Origin.FILE) {
            tab.setGraphic(new FontIcon(Feather.LOCK));
        }
        tab.setOnCloseRequest(event -> {
            event.consume();
            documents.close(List.of(document), () -> {});
        });
        document.notice()
                .addListener((property, before, now) ->
                        now.ifPresent(notice -> tabs.getSelectionModel().select(tab)));
        tabs.getTabs().add(tab);
        // A tab joins the scene only once it is styled.
        overlay.root().applyCss();
        heat(view);
        opened.accept(view);
    }

    private void inform(SourceView view) {
        Path file = view.document.path();
        LiveAnalysis.Facts facts = analysis.facts().get().getOrDefault(file, LiveAnalysis.Facts.NONE);
        view.colouring.know(facts, analysis.problemsIn(file));
        view.gutter.know(facts.lines());
        heat(view);
    }

    private void mark(SourceView view) {
        view.colouring.mark(workbench.marks().stream()
                .filter(span -> SourceFinder.isIn(span, view.document))
                .toList());
    }

    private void heat(SourceView view) {
        Optional<Profile> profile = workbench.profiling().profile().get();
        view.gutter.heat(
                profile.stream()
                        .flatMap(counted -> counted.lines(true).stream())
                        .filter(line -> SourceFinder.isIn(line.span(), view.document)
                                && view.document.reads(
                                        line.span().line(), line.span().lineText()))
                        .collect(Collectors.toMap(line -> line.span().line(), Profile.Line::cycles, Long::sum)),
                profile.map(Profile::busy).orElse(0L));
    }
}
