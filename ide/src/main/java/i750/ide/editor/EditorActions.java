package i750.ide.editor;

import i750.assembler.index.Reference;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.editor.Edit;
import i750.editor.Editor;
import i750.editor.Fix;
import i750.editor.Item;
import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.model.Failures;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Overlay;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;

/** What the user can ask of the document in front. */
public final class EditorActions {
    private static final int MOST_PLACES = 100;

    private final Workbench workbench;
    private final Editors editors;
    private final Documents documents;
    private final LiveAnalysis analysis;
    private final Overlay overlay;
    private final Deque<Span> visited = new ArrayDeque<>();

    /** A question about a place. */
    private interface Question<T> {
        T ask(Editor services, Path file, int line, int column);
    }

    public EditorActions(
            Workbench workbench, Editors editors, Documents documents, LiveAnalysis analysis, Overlay overlay) {
        this.workbench = workbench;
        this.editors = editors;
        this.documents = documents;
        this.analysis = analysis;
        this.overlay = overlay;
    }

    /** Gives each tab a context menu from {@code menus}, and go to definition on a click with Ctrl. */
    public void install(Supplier<ContextMenu> menus) {
        editors.onOpened(view -> {
            CodeArea area = view.document.area();
            area.setContextMenu(menus.get());
            area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                if (event.isSecondaryButtonDown() && area.getSelection().getLength() == 0) {
                    area.moveTo(area.hit(event.getX(), event.getY()).getInsertionIndex());
                }
            });
            area.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
                if (event.isShortcutDown() && event.isStillSincePress()) {
                    definition();
                }
            });
        });
    }

    public void edit(Consumer<CodeArea> action) {
        editors.active().get().map(Document::area).filter(CodeArea::isEditable).ifPresent(action);
    }

    public void copy() {
        editors.active().get().ifPresent(document -> document.area().copy());
    }

    public void find(boolean replace) {
        editors.view().ifPresent(view -> view.find.open(replace));
    }

    public void findNext(boolean forwards) {
        editors.view().ifPresent(view -> view.find.next(forwards));
    }

    public void toggleComment() {
        editors.view().ifPresent(view -> view.typing.toggleComment());
    }

    public void complete() {
        editors.view().ifPresent(view -> view.completer.open());
    }

    public void hover() {
        editors.view().ifPresent(view -> view.hovering.show(view.document.area().getCaretPosition()));
    }

    public void toggleBreakpoint() {
        editors.view().ifPresent(view -> view.gutter.toggleBreakpoint(view.document.line()));
    }

    public void editBreakpoint() {
        editors.view().ifPresent(view -> view.editBreakpoint(view.document.line()));
    }

    public void goToLine() {
        editors.view()
                .ifPresent(view -> overlay.prompt(
                        "Go to line", List.of("From 1 to " + view.document.lineCount()), List.of(""), texts -> {
                            if (texts.get(0).matches("\\d{1,9}")) {
                                remember();
                                view.goTo(Integer.parseInt(texts.get(0)), 1);
                            } else {
                                workbench.say("That is not a line number");
                            }
                        }));
    }

    public void definition() {
        askOutsideC(Editor::definition, places -> {
            if (places.size() == 1) {
                jump(places.get(0));
            } else {
                offer(
                        "Definitions",
                        "There is no definition to go to",
                        places.stream().map(this::choice).toList());
            }
        });
    }

    public void references() {
        askOutsideC(
                Editor::references,
                found -> offer(
                        found.size() + (found.size() == 1 ? " reference" : " references"),
                        "There is no name at the caret",
                        found.stream().map(Reference::span).map(this::choice).toList()));
    }

    public void symbols() {
        askOutsideC(
                (services, file, line, column) -> services.outline(file),
                items -> offer(
                        "Go to a symbol",
                        "This file defines no symbols",
                        flatten(items)
                                .map(item -> new Overlay.Choice(
                                        item.name(), "line " + item.span().line(), () -> jump(item.span())))
                                .toList()));
    }

    public void nextProblem() {
        List<LiveAnalysis.Problem> problems = analysis.problems();
        Optional<Document> here = editors.active().get();
        int present = IntStream.range(0, problems.size())
                .filter(index -> here.filter(document -> isAt(problems.get(index), document))
                        .isPresent())
                .max()
                .orElse(-1);
        if (problems.isEmpty()) {
            workbench.say("There are no problems");
        } else {
            Diagnostic next = problems.get((present + 1) % problems.size()).diagnostic();
            jump(next.span());
            workbench.say(next.message());
        }
    }

    public void back() {
        if (!visited.isEmpty()) {
            editors.show(visited.pop());
        }
    }

    public void rename() {
        askOutsideC(
                Editor::renameTarget,
                target -> overlay.prompt(
                        "Rename " + target.text(),
                        List.of("The new name, in every file that uses it"),
                        List.of(target.text()),
                        texts -> ask(
                                (services, file, line, column) -> services.rename(file, line, column, texts.get(0)),
                                this::apply)));
    }

    public void format() {
        askOutsideC((services, file, line, column) -> services.format(file), edits -> {
            apply(edits);
            workbench.say(edits.isEmpty() ? "There is nothing to format" : "Formatted");
        });
    }

    public void quickFix() {
        ask((services, file, line, column) -> services.fixes(file, line, line), fixes -> {
            Map<Path, String> texts = documents.texts();
            List<Overlay.Choice> choices =
                    fixes.stream().map(fix -> choice(fix, texts)).toList();
            editors.active()
                    .get()
                    .filter(document -> !fixes.isEmpty())
                    .flatMap(document ->
                            Viewport.bounds(document.area(), document.area().getCaretPosition()))
                    .ifPresentOrElse(
                            caret -> overlay.pick("Quick fixes", choices, caret),
                            () -> offer("Quick fixes", "There is no quick fix for this line", choices));
        });
    }

    private <T> void askOutsideC(Question<T> question, Consumer<T> then) {
        if (editors.active().get().filter(Document::isC).isPresent()) {
            workbench.say("That works in microcode and scripts, but not in C; Ctrl+Shift+F finds a name in every file");
        } else {
            ask(question, then);
        }
    }

    /** The answer is dropped if a text is edited first, as its places would be wrong. */
    private <T> void ask(Question<T> question, Consumer<T> then) {
        editors.active()
                .get()
                .filter(document -> document.language().isPresent())
                .ifPresent(document -> {
                    Path file = document.path();
                    int line = document.line();
                    int column = document.column();
                    Map<Path, String> texts = documents.texts();
                    analysis.ask(services -> question.ask(services, file, line, column), answer -> {
                        if (isUnchanged(texts)) {
                            then.accept(answer);
                        }
                    });
                });
    }

    private boolean isUnchanged(Map<Path, String> texts) {
        boolean same = texts.equals(documents.texts());
        if (!same) {
            workbench.say("The text changed meanwhile; try again");
        }
        return same;
    }

    /** Every file is opened before any is changed, so that one that cannot be read leaves all as they were. */
    private void apply(List<Edit> edits) {
        try {
            Map<Document, List<Edit>> byDocument =
                    edits.stream().collect(Collectors.groupingBy(edit -> documents.open(edit.file())));
            if (byDocument.keySet().stream()
                    .allMatch(document -> document.area().isEditable())) {
                byDocument.forEach(Document::apply);
            } else {
                workbench.say("This text is read-only");
            }
        } catch (InputException e) {
            workbench.say(Failures.describe(e));
        }
    }

    private void offer(String title, String none, List<Overlay.Choice> choices) {
        if (choices.isEmpty()) {
            workbench.say(none);
        } else {
            overlay.pick(title, choices);
        }
    }

    private Overlay.Choice choice(Span place) {
        return new Overlay.Choice(Wording.oneLine(place.lineText()), Wording.place(place), () -> jump(place));
    }

    private Overlay.Choice choice(Fix fix, Map<Path, String> texts) {
        return new Overlay.Choice(fix.title(), "", () -> {
            if (isUnchanged(texts)) {
                apply(fix.edits());
            }
        });
    }

    private void jump(Span place) {
        remember();
        editors.show(place);
    }

    private void remember() {
        editors.active()
                .get()
                .ifPresent(document -> visited.push(new Span(
                        document.path().toString(), document.line(), document.column(), document.column(), "")));
        if (visited.size() > MOST_PLACES) {
            visited.removeLast();
        }
    }

    private static boolean isAt(LiveAnalysis.Problem problem, Document document) {
        return problem.file().equals(document.path())
                && Math.max(1, problem.diagnostic().span().line()) == document.line();
    }

    private static Stream<Item> flatten(List<Item> items) {
        return items.stream().flatMap(item -> Stream.concat(Stream.of(item), flatten(item.children())));
    }
}
