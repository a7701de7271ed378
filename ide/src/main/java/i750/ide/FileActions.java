package i750.ide;

import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import i750.ide.files.Document;
import i750.ide.layout.Panes;
import i750.ide.ui.Controls;
import i750.ide.ui.Desktop;
import i750.ide.ui.Overlay;
import i750.toolchain.binary.BinarySource;
import i750.toolchain.binary.Notes;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;

/** Renames, deletes and shows the files of the tree. */
final class FileActions {
    private final MainWindow window;

    FileActions(MainWindow window) {
        this.window = window;
    }

    /** Runs {@code action} on what is chosen in the tree if that has the focus, and otherwise on the file in front. */
    Runnable onChosen(Consumer<Path> action) {
        return () -> window.tree
                .chosen()
                .filter(file -> window.tree.hasFocus())
                .or(window.editors::front)
                .ifPresentOrElse(action, () -> window.workbench.say("Choose a file first"));
    }

    ContextMenu menu() {
        Function<Consumer<Path>, Runnable> onRow =
                action -> () -> window.tree.chosen().ifPresent(action);
        return new ContextMenu(
                Controls.item("New File", window.opening::newFile),
                Controls.item("Rename", onRow.apply(this::rename)),
                Controls.item("Delete", onRow.apply(this::delete)),
                new SeparatorMenuItem(),
                Controls.item("Show in File Manager", onRow.apply(this::showInFileManager)));
    }

    void rename(Path file) {
        String name = String.valueOf(file.getFileName());
        window.overlay.prompt(
                "Rename " + name,
                List.of("Its new name. Scripts and sources that name it are not changed."),
                List.of(name),
                texts -> {
                    if (!texts.get(0).isEmpty() && !texts.get(0).equals(name)) {
                        window.documents.saveAll(
                                openIn(file),
                                () -> window.opening.attempt(() -> move(
                                        file, file.resolveSibling(texts.get(0)).normalize())));
                    }
                });
    }

    void delete(Path file) {
        boolean isFolder = Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS);
        boolean unsaved =
                openIn(file).stream().anyMatch(document -> document.dirty().get());
        window.overlay.confirm(
                "Delete " + file.getFileName() + "?",
                (isFolder ? "The folder and all that is in it are" : "The file is") + " deleted for good"
                        + (unsaved ? ", and your unsaved edits too." : "."),
                List.of(),
                new Overlay.Answer(
                        "Delete",
                        () -> window.opening.attempt(() -> {
                            List<Path> open = window.editors
                                    .files()
                                    .filter(shown -> renamed(shown, file, file).isPresent())
                                    .toList();
                            OutputFiles.delete(file);
                            open.forEach(this::closeTab);
                            window.workbench.breakpoints().refile(file, Optional.empty());
                            window.tree.refresh();
                            window.workbench.say("Deleted " + file.getFileName());
                        })));
    }

    void revealInTree(Path file) {
        window.focus(Panes.TREE);
        window.tree.reveal(file);
    }

    void showInFileManager(Path file) {
        window.opening.attempt(() -> Desktop.openOutside(Files.isDirectory(file) ? file : file.resolveSibling("")));
    }

    /** A binary takes its notes along. */
    private void move(Path from, Path to) {
        boolean hasNotes = Notes.existFor(from);
        if (hasNotes && Files.exists(Notes.fileFor(to))) {
            throw new InputException(Notes.fileFor(to).toString(), "this exists already");
        }
        Map<Path, Path> reopened = new LinkedHashMap<>();
        window.editors.files().forEach(file -> renamed(file, from, to).ifPresent(name -> reopened.put(file, name)));
        OutputFiles.rename(from, to);
        if (hasNotes) {
            OutputFiles.rename(Notes.fileFor(from), Notes.fileFor(to));
        }
        window.workbench.breakpoints().refile(from, Optional.of(to));
        reopened.forEach((file, name) -> {
            closeTab(file);
            window.workbench.breakpoints().refile(file, Optional.of(name));
            window.opening.open(name);
        });
        window.tree.refresh();
        window.workbench.say("Renamed to " + to.getFileName());
    }

    /** What {@code file} is called once {@code from} is {@code to}; empty if that leaves it alone. */
    private static Optional<Path> renamed(Path file, Path from, Path to) {
        return file.startsWith(from)
                ? Optional.of(to.resolve(from.relativize(file)))
                : BinarySource.named(file)
                        .filter(source -> source.binary().equals(from))
                        .map(source -> new BinarySource(to, source.offset()).path());
    }

    private void closeTab(Path file) {
        window.documents.find(file).ifPresent(window.documents::discard);
        window.editors.closeOther(file);
    }

    private List<Document> openIn(Path place) {
        return window.documents.all().stream()
                .filter(document -> document.origin() == Document.Origin.FILE
                        && document.path().startsWith(place))
                .toList();
    }
}
