package i750.ide.files;

import i750.common.text.InputException;
import i750.ide.model.Failures;
import i750.ide.model.Worker;
import i750.ide.ui.Overlay;
import i750.toolchain.binary.BinarySource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The open documents, and their dealings with the disk. Files are written and watched on a thread of their own. */
public final class Documents implements AutoCloseable {

    private final ObservableList<Document> open = FXCollections.observableArrayList();
    private final IntegerProperty edits = new SimpleIntegerProperty();
    private final IntegerProperty diskChanges = new SimpleIntegerProperty();

    private final Overlay overlay;
    private final Predicate<Path> locked;
    private final Consumer<String> say;
    private final Worker worker;
    private final DraftKeeper drafts;
    private boolean checking;

    /** {@code locked} tells which files open read-only. */
    public Documents(Path draftFolder, Overlay overlay, Predicate<Path> locked, Consumer<String> say) {
        this.locked = locked;
        this.overlay = overlay;
        this.say = say;
        worker = new Worker("files", say);
        drafts = new DraftKeeper(this, draftFolder, worker, overlay, say);
    }

    public ObservableList<Document> all() {
        return open;
    }

    /** Goes up whenever a document is edited, opened or closed. */
    public ReadOnlyIntegerProperty edits() {
        return edits;
    }

    /** Goes up whenever an open file is saved, or is found changed. */
    public ReadOnlyIntegerProperty diskChanges() {
        return diskChanges;
    }

    /** The document for a file, under whichever of its names it was opened. */
    public Optional<Document> find(Path path) {
        Path wanted = path.toAbsolutePath().normalize();
        return open.stream()
                .filter(document -> document.path().equals(wanted))
                .findFirst()
                .or(() -> open.stream()
                        .filter(document -> isSame(document.path(), wanted))
                        .findFirst());
    }

    /**
     * The document for a file, read now if it is not open.
     *
     * @throws InputException if it cannot be read as text
     */
    public Document open(Path file) {
        Path path = file.toAbsolutePath().normalize();
        return find(path).orElseGet(() -> {
            DiskFile disk = new DiskFile(path);
            Optional<BinarySource> binary = BinarySource.named(path);
            if (binary.isPresent()) {
                return add(new Document(
                        path,
                        Document.Origin.DISASSEMBLY,
                        disk,
                        StoredText.of(path.toString(), binary.get().read().text())));
            }
            return add(new Document(
                    path, locked.test(path) ? Document.Origin.BUILT_IN : Document.Origin.FILE, disk, disk.read()));
        });
    }

    /** Opens a read-only text, or brings it up to date. */
    public Document view(Path name, Document.Origin origin, String text) {
        Path path = name.toAbsolutePath().normalize();
        StoredText stored = StoredText.of(path.toString(), text);
        Document document = find(path).orElseGet(() -> add(new Document(path, origin, new DiskFile(path), stored)));
        if (document.origin() == origin) {
            document.replace(stored.text());
        }
        return document;
    }

    /** The text of each open file. */
    public Map<Path, String> texts() {
        return open.stream()
                .filter(Document::isUsers)
                .collect(Collectors.toUnmodifiableMap(Document::path, Document::text));
    }

    /** A file's lines; none if it cannot be read as text. Any thread may ask. */
    public static List<String> linesOnDisk(Path file) {
        try {
            return new DiskFile(file).read().text().lines().toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** Saves, and then runs {@code saved}. If it cannot, the document says why and keeps its text. */
    public void save(Document document, Runnable saved) {
        String text = document.text();
        if (document.origin() != Document.Origin.FILE) {
            say.accept(document.name()
                    + (document.isUsers() ? " is kept in its binary's notes; Save As writes it out" : " is read-only"));
        } else if (document.inConflict) {
            settle(document, saved);
        } else if (!document.stored.canHold(text)) {
            notice(
                    document,
                    "Not saved: the text has a character that the file's encoding cannot hold.",
                    new Overlay.Answer(
                            "Save as UTF-8",
                            () -> write(document, document.stored.inUtf8().with(document.text()), saved)));
        } else {
            write(document, document.stored.with(text), saved);
        }
    }

    /** Saves the text to another file, and puts that file in the document's place. */
    public void saveAs(Document document, Path file, Consumer<Document> then) {
        Optional<Document> there = find(file);
        if (there.isPresent()) {
            if (there.get().equals(document)) {
                save(document, () -> {});
            } else {
                say.accept("Not saved: " + file.getFileName() + " is open in another tab");
            }
            return;
        }
        String text = document.text();
        byte[] bytes = (document.stored.canHold(text) ? document.stored : document.stored.inUtf8())
                .with(text)
                .bytes();
        worker.run(
                () -> new DiskFile(file).write(bytes),
                () -> {
                    Document copy = open(file);
                    copy.replace(document.text());
                    discard(document);
                    then.accept(copy);
                },
                failure -> notice(document, "Not saved: " + Failures.describe(failure)));
    }

    /** Saves each of them that needs it, and runs {@code then} if all could be saved. */
    public void saveAll(List<Document> documents, Runnable then) {
        documents.stream()
                .filter(document -> document.dirty().get())
                .findFirst()
                .ifPresentOrElse(first -> save(first, () -> saveAll(documents, then)), then);
    }

    /** Closes them and runs {@code then}, after asking what is to become of any unsaved edits. */
    public void close(List<Document> documents, Runnable then) {
        List<Document> closing = List.copyOf(documents);
        Runnable finish = () -> {
            closing.forEach(this::discard);
            then.run();
        };
        List<String> unsaved = closing.stream()
                .filter(document -> document.dirty().get())
                .map(Document::name)
                .toList();
        if (unsaved.isEmpty()) {
            finish.run();
            return;
        }
        overlay.ask(
                "Save your changes?",
                "There are unsaved changes in " + String.join(", ", unsaved) + ".",
                new Overlay.Answer("Save", () -> saveAll(closing, finish)),
                new Overlay.Answer("Don't save", finish));
    }

    /** Looks for files that another program has changed. */
    public void checkDisk() {
        if (checking) {
            return;
        }
        checking = true;
        for (Document document : open) {
            if (document.origin() == Document.Origin.FILE) {
                worker.ask(() -> document.disk.change(false), change -> change.ifPresent(it -> changed(document, it)));
            } else if (document.origin() == Document.Origin.DISASSEMBLY) {
                worker.ask(document.disk::disassemblyIfChanged, text -> text.ifPresent(document::replace));
            }
        }
        worker.afterwards(() -> checking = false);
    }

    /** Offers the edits that a window left unsaved when it was killed. {@code show} is given each that is taken. */
    public void offerDrafts(Consumer<Document> show) {
        drafts.offer(show);
    }

    /** Writes the drafts of whatever is still unsaved, and waits for that. */
    @Override
    public void close() {
        drafts.close();
        worker.finish();
        open.forEach(Document::dispose);
    }

    /** Opens a draft's file with the draft's text. */
    Document restore(Drafts.Draft draft) {
        Document document;
        try {
            document = open(draft.file());
        } catch (InputException e) {
            Path path = draft.file();
            document = add(new Document(path, Document.Origin.FILE, new DiskFile(path), StoredText.of("", "")));
            document.notOnDisk();
        }
        boolean clashes = Files.exists(draft.file())
                && !draft.edits().base().equals(document.stored.digest())
                && !document.stored.text().equals(draft.edits().text());
        document.replace(draft.edits().text());
        if (clashes) {
            conflict(document);
        }
        return document;
    }

    private void write(Document document, StoredText text, Runnable saved) {
        worker.ask(
                () -> {
                    Optional<DiskFile.Change> change =
                            document.disk.change(true).filter(DiskFile.Replaced.class::isInstance);
                    if (change.isEmpty()) {
                        document.disk.write(text.bytes());
                    }
                    return change;
                },
                change -> change.ifPresentOrElse(found -> changed(document, found), () -> {
                    document.onDisk(text);
                    diskChanges.set(diskChanges.get() + 1);
                    say.accept("Saved " + document.name());
                    saved.run();
                }),
                failure -> notice(
                        document,
                        "Not saved: " + Failures.describe(failure)
                                + ". Your text is still here, and Save As can put it elsewhere.",
                        new Overlay.Answer("Try again", () -> save(document, saved))));
    }

    private void changed(Document document, DiskFile.Change change) {
        diskChanges.set(diskChanges.get() + 1);
        if (change instanceof DiskFile.Lost lost) {
            document.notOnDisk();
            notice(
                    document,
                    "The file has gone from the disk (" + lost.why() + ").",
                    new Overlay.Answer("Save it again", () -> save(document, () -> {})));
            return;
        }
        StoredText theirs = ((DiskFile.Replaced) change).text();
        boolean clashes = document.isEdited()
                && !theirs.text().equals(document.text())
                && (document.inConflict || !theirs.text().equals(document.stored.text()));
        boolean untouched = !document.isEdited();
        document.onDisk(theirs);
        if (untouched) {
            document.replace(theirs.text());
        } else if (clashes) {
            conflict(document);
        }
    }

    /** Marks a document whose edits did not start from what the disk now holds. It is not saved until that is settled. */
    private void conflict(Document document) {
        document.inConflict = true;
        drafts.plan();
        notice(
                document,
                "Another program has changed this file, and you have unsaved edits.",
                new Overlay.Answer("Compare", () -> settle(document, () -> {})),
                new Overlay.Answer("Keep mine", () -> document.onDisk(document.stored)),
                new Overlay.Answer("Load theirs", () -> loadTheirs(document)));
    }

    private void settle(Document document, Runnable saved) {
        StoredText shown = document.stored;
        overlay.confirm(
                document.name() + " has changed on disk",
                "Saving replaces what another program wrote. The two texts differ in these lines.",
                List.of(DifferenceView.of(shown.text(), document.text())),
                new Overlay.Answer("Save anyway", () -> {
                    // The disk may have changed again while the question stood.
                    document.inConflict = !document.stored.text().equals(shown.text());
                    save(document, saved);
                }),
                new Overlay.Answer("Load theirs", () -> loadTheirs(document)));
    }

    private static void loadTheirs(Document document) {
        document.onDisk(document.stored);
        document.replace(document.stored.text());
    }

    private void notice(Document document, String text, Overlay.Answer... answers) {
        document.notice().set(Optional.of(new Document.Notice(text, List.of(answers))));
        say.accept(document.name() + ": " + text);
    }

    private Document add(Document document) {
        open.add(document);
        document.version().addListener((property, before, now) -> edited());
        document.dirty().addListener((property, before, now) -> drafts.plan());
        edited();
        return document;
    }

    /** Closes a document without asking. */
    public void discard(Document document) {
        if (open.remove(document)) {
            document.dispose();
            edited();
        }
    }

    private void edited() {
        edits.set(edits.get() + 1);
        drafts.plan();
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
