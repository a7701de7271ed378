package i750.ide.reverse;

import i750.common.text.InputException;
import i750.ide.editor.Editors;
import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.model.Failures;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.model.Worker;
import i750.ide.ui.Overlay;
import i750.toolchain.binary.BinarySource;
import i750.toolchain.binary.NoteSubject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Names and comments in a disassembly. They go to the binary's notes, from which the text is then made afresh. */
public final class NoteEditor {
    private final Workbench workbench;
    private final Documents documents;
    private final Editors editors;
    private final Overlay overlay;
    private final Worker worker;

    private record Note(NoteSubject subject, String text) {}

    public NoteEditor(Workbench workbench, Documents documents, Editors editors, Overlay overlay, Worker worker) {
        this.workbench = workbench;
        this.documents = documents;
        this.editors = editors;
        this.overlay = overlay;
        this.worker = worker;
    }

    /** Whether a disassembly is in front. */
    public boolean applies() {
        return editors.active()
                .get()
                .filter(document -> document.origin() == Document.Origin.DISASSEMBLY)
                .isPresent();
    }

    /** Names the label, register or data address at the caret, or else the caret's line. */
    public void name() {
        editors.active().get().ifPresent(document -> {
            int line = document.line();
            String word = document.wordAtCaret().stream()
                    .filter(spelling -> spelling.matches("\\w+"))
                    .findFirst()
                    .orElse("");
            ask(document, source -> source.subjectAt(line, word), "Name", "A name; leave it empty to take yours away");
        });
    }

    public void comment() {
        editors.active().get().ifPresent(document -> {
            int line = document.line();
            ask(
                    document,
                    source ->
                            Optional.ofNullable(source.read().words().get(line)).map(NoteSubject.Comment::new),
                    "Write the",
                    "It stands above the word; \\n starts a new line");
        });
    }

    private void ask(
            Document document, Function<BinarySource, Optional<NoteSubject>> find, String verb, String advice) {
        BinarySource.named(document.path())
                .ifPresent(source -> worker.ask(
                        () -> find.apply(source).map(subject -> new Note(subject, source.noteOn(subject))),
                        found -> found.ifPresentOrElse(
                                note -> overlay.prompt(
                                        verb + " " + note.subject().key(),
                                        List.of(advice),
                                        List.of(note.text().replace("\n", "\\n")),
                                        texts -> save(source, note.subject(), texts.get(0))),
                                () -> workbench.say("Put the caret on an instruction"))));
    }

    private void save(BinarySource source, NoteSubject subject, String text) {
        worker.run(
                () -> source.note(subject, subject instanceof NoteSubject.Comment ? text.replace("\\n", "\n") : text),
                documents::checkDisk,
                failure -> workbench.say("Not noted: "
                        + (failure instanceof InputException input
                                ? Wording.message(input.diagnostics().get(0))
                                : Failures.describe(failure))));
    }
}
