package i750.ide.editor;

import i750.common.text.Diagnostic;
import i750.editor.Editor;
import i750.editor.Kind;
import i750.editor.Language;
import i750.editor.LineInfo;
import i750.editor.Token;
import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.model.Failures;
import i750.ide.model.Worker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;

/** Keeps the editor services told of the open texts, and asks them on a thread of their own. */
public final class LiveAnalysis implements AutoCloseable {
    /** What is known of one version of a document. */
    record Facts(Map<String, List<Token>> tokens, Map<String, Kind> names, Map<Integer, LineInfo> lines) {
        static final Facts NONE = new Facts(Map.of(), Map.of(), Map.of());
    }

    /** A diagnostic, and the file that it is in. */
    public record Problem(Path file, Diagnostic diagnostic) {}

    private record Result(List<Problem> problems, Map<Path, Facts> facts) {}

    private static final Duration TYPING_PAUSE = Duration.millis(150);

    private final Documents documents;
    private final Worker worker;
    private final Consumer<String> say;
    private final Editor services;
    private final PauseTransition due = new PauseTransition(TYPING_PAUSE);
    private final ObservableList<Problem> problems = FXCollections.observableArrayList();
    private final ObjectProperty<Map<Path, Facts>> facts = new SimpleObjectProperty<>(Map.of());
    private Map<Path, String> sent = Map.of();
    private boolean working;

    public LiveAnalysis(Documents documents, Path cache, Consumer<String> say) {
        this.documents = documents;
        this.say = say;
        services = new Editor(cache);
        worker = new Worker("editor services", say);
        due.setOnFinished(event -> analyse());
        services.whenPacked(() -> Platform.runLater(due::playFromStart));
        documents.edits().addListener((property, before, now) -> due.playFromStart());
        documents.diskChanges().addListener((property, before, now) -> diskChanged());
    }

    /** Errors first, and then by place. A script's come after the sources', which are often their cause. */
    public ObservableList<Problem> problems() {
        return problems;
    }

    /** Has {@code listener} hear whenever the texts have been built afresh. */
    void onAnalysed(Runnable listener) {
        facts.addListener((property, before, now) -> listener.run());
    }

    public void setFolder(Path folder) {
        worker.run(() -> services.setFolders(List.of(folder)));
    }

    public void diskChanged() {
        worker.run(services::diskChanged);
        due.playFromStart();
    }

    List<Diagnostic> problemsIn(Path file) {
        return problems.stream()
                .filter(problem -> problem.file().equals(file))
                .map(Problem::diagnostic)
                .toList();
    }

    ReadOnlyObjectProperty<Map<Path, Facts>> facts() {
        return facts;
    }

    /** Asks about the texts as they are now. A refusal goes to the status bar. */
    public <T> void ask(Function<Editor, T> question, Consumer<T> then) {
        send();
        worker.ask(() -> question.apply(services), then);
    }

    @Override
    public void close() {
        due.stop();
        worker.close();
    }

    private void send() {
        Map<Path, String> before = sent;
        Map<Path, String> now = new HashMap<>(documents.texts());
        documents.all().stream()
                .filter(document -> document.language().isEmpty())
                .map(Document::path)
                .forEach(now::remove);
        sent = now;
        worker.run(() -> {
            before.keySet().stream().filter(file -> !now.containsKey(file)).forEach(services::close);
            now.forEach((file, text) -> {
                if (!text.equals(before.get(file))) {
                    services.setText(file, text);
                }
            });
        });
    }

    private void analyse() {
        if (working) {
            due.playFromStart();
            return;
        }
        working = true;
        send();
        Map<Path, String> texts = new HashMap<>(sent);
        // The services read a locked file for themselves.
        documents.all().stream()
                .filter(document -> document.origin() == Document.Origin.BUILT_IN
                        && document.makesWords()
                        && Files.isRegularFile(document.path()))
                .forEach(document -> texts.put(document.path(), document.text()));
        worker.ask(
                () -> examine(texts),
                result -> {
                    working = false;
                    if (!problems.equals(result.problems())) {
                        problems.setAll(result.problems());
                    }
                    facts.set(result.facts());
                },
                failure -> {
                    working = false;
                    say.accept(Failures.describe(failure));
                });
    }

    private Result examine(Map<Path, String> texts) {
        List<Problem> found = new ArrayList<>();
        services.diagnostics().forEach((file, list) -> list.forEach(each -> found.add(new Problem(file, each))));
        found.sort(
                Comparator.comparing((Problem problem) -> !problem.diagnostic().isError())
                        .thenComparing(problem -> Language.of(problem.file()) == Language.SCRIPT)
                        .thenComparing(Problem::file)
                        .thenComparing(problem -> problem.diagnostic().span().line()));
        Map<Path, Facts> known = new HashMap<>();
        texts.forEach((file, text) -> known.put(file, facts(file, text)));
        return new Result(found, known);
    }

    /** Tokens are filed under their line's text, so that they stay right while lines move. */
    private Facts facts(Path file, String text) {
        Facts known = new Facts(new HashMap<>(), new HashMap<>(), new HashMap<>());
        String[] lines = text.split("\n", -1);
        List<List<Token>> tokens = services.tokens(file);
        for (int i = 0; i < Math.min(lines.length, tokens.size()); i++) {
            known.tokens().put(lines[i], tokens.get(i));
            for (Token token : tokens.get(i)) {
                if (token.kind() != Kind.COMMENT && token.end() <= lines[i].length()) {
                    known.names().put(lines[i].substring(token.start(), token.end()), token.kind());
                }
            }
        }
        services.lines(file).forEach(info -> known.lines().put(info.line(), info));
        return known;
    }
}
