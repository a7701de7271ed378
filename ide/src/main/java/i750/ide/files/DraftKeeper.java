package i750.ide.files;

import i750.ide.model.Failures;
import i750.ide.model.Worker;
import i750.ide.ui.Overlay;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Keeps the {@link Drafts} in step with the unsaved documents, and offers back those of a window that was killed. */
final class DraftKeeper {
    private static final Duration DELAY = Duration.millis(300);

    private final Documents documents;
    private final Drafts drafts;
    private final Worker worker;
    private final Overlay overlay;
    private final Consumer<String> say;
    private final PauseTransition due = new PauseTransition(DELAY);

    DraftKeeper(Documents documents, Path folder, Worker worker, Overlay overlay, Consumer<String> say) {
        this.documents = documents;
        this.worker = worker;
        this.overlay = overlay;
        this.say = say;
        drafts = new Drafts(folder);
        due.setOnFinished(event -> write());
    }

    /** It does not start the delay again, as a pause in the typing may never come. */
    void plan() {
        due.play();
    }

    void offer(Consumer<Document> show) {
        worker.ask(drafts::abandoned, found -> {
            if (found.isEmpty()) {
                return;
            }
            overlay.ask(
                    "Restore your unsaved edits?",
                    "The IDE ended before these files were saved:\n\n"
                            + found.stream().map(Drafts.Draft::describe).collect(Collectors.joining("\n")),
                    new Overlay.Answer("Restore", () -> restore(found, show)),
                    new Overlay.Answer("Discard them", () -> worker.run(() -> found.forEach(drafts::delete))));
        });
    }

    void close() {
        write();
        due.stop();
        worker.run(drafts::close);
    }

    private void restore(List<Drafts.Draft> found, Consumer<Document> show) {
        Map<Path, Drafts.Draft> newest = new LinkedHashMap<>();
        found.forEach(draft -> newest.putIfAbsent(draft.file(), draft));
        newest.values().forEach(draft -> show.accept(documents.restore(draft)));
        Map<Path, Drafts.Edits> unsaved = unsavedTexts();
        worker.run(() -> {
            drafts.keep(unsaved);
            newest.values().forEach(drafts::delete);
        });
    }

    private void write() {
        Map<Path, Drafts.Edits> unsaved = unsavedTexts();
        worker.run(
                () -> drafts.keep(unsaved),
                () -> {},
                failure -> say.accept("Cannot keep a draft of your unsaved edits: " + Failures.describe(failure)));
    }

    private Map<Path, Drafts.Edits> unsavedTexts() {
        return documents.all().stream()
                .filter(document -> document.dirty().get())
                .collect(Collectors.toUnmodifiableMap(
                        Document::path,
                        document -> new Drafts.Edits(
                                document.text(),
                                document.inConflict ? Drafts.Edits.UNKNOWN : document.stored.digest())));
    }
}
