package i750.ide;

import i750.common.text.Span;
import i750.ide.editor.Editors;
import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.files.Folders;
import i750.ide.model.BreakpointText;
import i750.ide.model.Breakpoints;
import i750.ide.model.Settings;
import i750.ide.model.Workbench;
import i750.ide.model.Worker;
import i750.toolchain.build.Sources;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;

/** Keeps a folder's breakpoints, watches, open files and carets from one start to the next, in a settings file of its own. */
final class ProjectMemory {
    private final Workbench workbench;
    private final Breakpoints breakpoints;
    private final Editors editors;
    private final Documents documents;
    private final Worker worker;
    /** Each folder's settings are read once, as a write of them may still be waiting. */
    private final Map<Path, Settings> known = new HashMap<>();

    private Optional<Settings> stored = Optional.empty();

    ProjectMemory(Workbench workbench, Documents documents, Editors editors, Worker worker) {
        this.workbench = workbench;
        this.breakpoints = workbench.breakpoints();
        this.documents = documents;
        this.editors = editors;
        this.worker = worker;
        documents.all().addListener((ListChangeListener<Document>) change -> {
            while (change.next()) {
                // Edits that were given up are not in the file, so those lines are found again by their text too.
                change.getRemoved().forEach(this::noteLines);
                change.getAddedSubList()
                        .forEach(document -> breakpoints.findLines(
                                document.path().toString(),
                                document.text().lines().toList()));
            }
        });
    }

    /** Saves what belongs to the last folder, and takes up what was kept of this one. */
    void setFolder(Path folder) {
        save();
        String name = UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
        Settings settings = known.computeIfAbsent(
                folder,
                unused -> new Settings(
                        workbench.settings().folder().resolve("projects").resolve(name)));
        stored = Optional.of(settings);
        breakpoints.restore(settings.list("breakpoint").stream()
                .flatMap(text -> BreakpointText.read(text).stream())
                .toList());
        workbench.watches().setAll(settings.list("watch"));
    }

    /** The files that were open and are still there. The one that was in front is the last. */
    List<Path> openFiles() {
        return stored.stream()
                .flatMap(settings -> settings.list("open").stream())
                .flatMap(name -> Folders.path(new File(name)))
                .filter(Sources.DISK::exists)
                .toList();
    }

    /** Notes the open files, just before they are closed with their folder. */
    void noteOpenFiles() {
        List<String> files = Stream.concat(editors.files(), editors.front().stream())
                .map(Path::toString)
                .toList();
        stored.ifPresent(settings -> {
            settings.putList("open", files);
            settings.putList(
                    "caret",
                    documents.all().stream()
                            .filter(Document::isUsers)
                            .map(document -> document.line() + " " + document.path())
                            .toList());
        });
    }

    /** Puts the caret of a file that has been opened again on the line where it was. */
    void placeCaret(Path file) {
        stored.stream()
                .flatMap(settings -> settings.list("caret").stream())
                .map(kept -> kept.split(" ", 2))
                .filter(kept -> kept.length == 2 && kept[0].matches("\\d{1,9}") && kept[1].equals(file.toString()))
                .forEach(kept -> editors.show(new Span(kept[1], Integer.parseInt(kept[0]), 1, 1, "")));
    }

    void save() {
        documents.all().forEach(this::noteLines);
        stored.ifPresent(settings -> {
            settings.putList(
                    "breakpoint",
                    breakpoints.kept().stream().map(BreakpointText::write).toList());
            settings.putList("watch", workbench.watches());
            settings.save(worker);
        });
    }

    private void noteLines(Document document) {
        breakpoints.noteLines(
                document.path().toString(),
                line -> line >= 1 && line <= document.lineCount()
                        ? document.area().getText(line - 1)
                        : "");
    }
}
