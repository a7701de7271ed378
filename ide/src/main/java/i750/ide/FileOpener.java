package i750.ide;

import i750.common.file.FileFormat;
import i750.common.file.InputFiles;
import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import i750.ide.editor.MicrocodeView;
import i750.ide.editor.PictureView;
import i750.ide.files.Document;
import i750.ide.files.FileType;
import i750.ide.files.Folders;
import i750.ide.model.Failures;
import i750.ide.model.Settings;
import i750.ide.reverse.BinaryView;
import i750.ide.run.RunTarget;
import i750.ide.ui.Desktop;
import i750.ide.ui.Overlay;
import i750.toolchain.binary.BinarySource;
import i750.toolchain.build.NewProject;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import i750.toolchain.build.StoredFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;

/** Opens and makes files and folders. */
final class FileOpener {
    private static final int MOST_RECENT = 10;

    private final MainWindow window;
    private final Settings settings;

    FileOpener(MainWindow window) {
        this.window = window;
        settings = window.workbench.settings();
    }

    /** Opens a folder, or a file with its folder if no folder is open. */
    void open(Path given) {
        Path path = given.toAbsolutePath().normalize();
        if (Files.isDirectory(path)) {
            switchTo(path, () -> reopen(path));
        } else {
            if (window.tree.folder().isEmpty()) {
                Path folder = path.resolveSibling("");
                setFolder(Project.locate(folder, Sources.DISK)
                        .map(project -> project.resolveSibling(""))
                        .orElse(folder));
            }
            attempt(() -> openFile(path));
        }
    }

    /** The folders that were opened last and are still there, newest first. */
    List<Path> recent() {
        return settings.list("recent").stream()
                .map(File::new)
                .filter(File::isDirectory)
                .map(File::toPath)
                .toList();
    }

    void pickRecent() {
        window.overlay.pick(
                "Open a recent folder",
                recent().stream()
                        .map(folder -> new Overlay.Choice(
                                String.valueOf(folder.getFileName()),
                                String.valueOf(folder.getParent()),
                                () -> open(folder)))
                        .toList());
    }

    void chooseFile() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Open a file");
        startingFolder().ifPresent(chooser::setInitialDirectory);
        Optional.ofNullable(chooser.showOpenDialog(window.stage)).ifPresent(file -> open(file.toPath()));
    }

    void chooseFolder() {
        askFolder("Open a folder").ifPresent(this::open);
    }

    void newProject() {
        newProject(NewProject::create);
    }

    void newProjectInC() {
        newProject(NewProject::createInC);
    }

    private void newProject(Consumer<Path> create) {
        askFolder("Choose or make a folder for the new project")
                .ifPresent(folder -> attempt(() -> {
                    create.accept(folder);
                    open(folder);
                }));
    }

    void newFile() {
        window.tree
                .folder()
                .ifPresentOrElse(
                        folder -> window.overlay.prompt(
                                "New file",
                                List.of("Its name, such as blur.uc, blur.c or tests/blur.host"),
                                List.of(""),
                                texts -> attempt(() -> create(folder.resolve(texts.get(0))))),
                        this::newProject);
    }

    void saveAs() {
        window.editors.active().get().ifPresent(document -> {
            FileChooser chooser = new FileChooser();
            chooser.setTitle("Save as");
            chooser.setInitialFileName(document.name());
            startingFolder().ifPresent(chooser::setInitialDirectory);
            Optional.ofNullable(chooser.showSaveDialog(window.stage))
                    .ifPresent(file -> window.documents.saveAs(document, file.toPath(), window.editors::show));
        });
    }

    void pickFile() {
        window.tree
                .folder()
                .ifPresent(folder -> window.worker.ask(
                        () -> Folders.files(folder),
                        files -> window.overlay.pick(
                                "Go to a file",
                                files.stream()
                                        .map(file -> new Overlay.Choice(
                                                folder.relativize(file).toString(), "", () -> open(file)))
                                        .toList())));
    }

    private void create(Path file) {
        OutputFiles.create(Map.of(file, new byte[0]));
        window.tree.refresh();
        open(file);
    }

    private void openFile(Path file) {
        window.showWorkspace();
        switch (FileType.of(file)) {
            case PICTURE ->
                window.editors.showOther(file, new PictureView(file, () -> startSession(file, window.runner::enter)));
            case PROGRAM -> openBinary(file);
            case RECORDING -> Desktop.openOutside(file);
            case CLIP -> startSession(file, window.runner::enter);
            default -> {
                if (FileType.of(file) == FileType.OTHER && FileType.holdsBinary(file)) {
                    openBinary(file);
                } else {
                    Document document = window.documents.open(file);
                    if (document.isC() && window.runner.isIdle()) {
                        window.workbench.reveal(MicrocodeView.ID);
                    }
                    window.editors.show(document);
                }
            }
        }
    }

    /** A snapshot, and a program whose sources are there, start a session. Any other binary is taken apart. */
    private void openBinary(Path file) {
        boolean isOurs = FileFormat.of(InputFiles.part(file, 0, (int)
                        Math.min(FileFormat.TELLING_BYTES, file.toFile().length())))
                == FileFormat.PROGRAM;
        if (StoredFiles.isSnapshot(file) || (isOurs && hasSources(file))) {
            startSession(file, window.runner::debug);
        } else if (isOurs) {
            BinarySource source = new BinarySource(file, 0);
            window.analyser.ask(source::read, made -> open(source.path()));
        } else {
            window.editors.showOther(file, new BinaryView(file, window.analyser, this::open));
        }
    }

    private static boolean hasSources(Path program) {
        return StoredFiles.stored(program, unusable -> {}).debug().words().stream()
                .map(word -> word.origin().span().file())
                .distinct()
                .anyMatch(name -> new File(name).isFile());
    }

    /** Opening a file never ends a session unasked. */
    private void startSession(Path file, Consumer<RunTarget> start) {
        RunTarget wanted = new RunTarget(file);
        Optional<RunTarget> present = window.runner.target().get().filter(target -> !window.runner.isIdle());
        if (present.isEmpty()) {
            start.accept(wanted);
        } else if (!present.get().equals(wanted)) {
            window.overlay.confirm(
                    "End the session of " + present.get().title() + "?",
                    file.getFileName() + " opens as a session of its own.",
                    List.of(),
                    new Overlay.Answer("End it", () -> start.accept(wanted)));
        }
    }

    /** Opens the files that were open when the folder was last left or, with none, its main ones. */
    private void reopen(Path folder) {
        List<Path> files = window.memory.openFiles();
        files.forEach(file -> attempt(() -> {
            openFile(file);
            window.memory.placeCaret(file);
        }));
        if (files.isEmpty()) {
            openMain(folder);
        }
    }

    /** Opens the script and the source that a folder is about: its namesakes, or {@code main}, or its first. */
    void openMain(Path folder) {
        List<Path> entries = Folders.entries(folder);
        Pattern likely = Pattern.compile("(" + Pattern.quote(String.valueOf(folder.getFileName())) + "|main)\\.\\w+");
        for (FileType type : List.of(FileType.SCRIPT, FileType.SOURCE, FileType.C)) {
            entries.stream()
                    .filter(file -> FileType.of(file) == type
                            && !InputFiles.hasExtension(file, ".h")
                            && Files.isRegularFile(file))
                    .min(Comparator.comparing(file ->
                            !likely.matcher(String.valueOf(file.getFileName())).matches()))
                    .ifPresent(file -> attempt(() -> openFile(file)));
        }
    }

    void switchTo(Path folder, Runnable then) {
        window.memory.noteOpenFiles();
        window.documents.close(window.documents.all(), () -> {
            window.runner.forget();
            window.tests.clear();
            window.editors.closeOthers();

            setFolder(folder);
            attempt(then);
        });
    }

    private void setFolder(Path folder) {
        window.workbench.folder().set(Optional.of(folder));
        window.tree.setFolder(folder);
        window.analysis.setFolder(folder);
        window.memory.setFolder(folder);
        window.stage.setTitle(folder.getFileName() + " - i750");
        window.showWorkspace();
        if (!folder.startsWith(settings.folder())) {
            settings.putList(
                    "recent",
                    Stream.concat(Stream.of(folder), recent().stream())
                            .distinct()
                            .limit(MOST_RECENT)
                            .map(Path::toString)
                            .toList());
        }
    }

    private Optional<Path> askFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        startingFolder().ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(chooser.showDialog(window.stage)).map(File::toPath);
    }

    private Optional<File> startingFolder() {
        return window.tree
                .folder()
                .filter(folder -> !folder.startsWith(settings.folder()))
                .map(Path::toFile)
                .filter(File::isDirectory);
    }

    /** Runs {@code action}. A refusal goes to the status bar. */
    void attempt(Runnable action) {
        try {
            action.run();
        } catch (InputException e) {
            window.workbench.say(Failures.describe(e));
        } catch (InvalidPathException e) {
            window.workbench.say("That cannot be a file's name: " + e.getReason());
        }
    }
}
