package i750.lsp.editor;

import i750.common.text.Diagnostic;
import java.util.List;
import java.util.Map;
import java.nio.file.Path;
import i750.common.text.Source;
import i750.toolchain.build.Sources;
import i750.common.text.Span;
import java.util.stream.Stream;
/**
 * The editor services. Tell it the text of each open file, and ask. Lines and columns count from 1, columns in UTF-16
 * units. Any place in any text has an answer, if only an empty one.
 *
 * <p>Any thread may call it, one at a time. A question may take a build, so a user interface asks from another thread.
 */
public final class Editor {
    private final Workspace workspace;

    /** Keeps copies of the built-in includes in the user's cache folder. */
    public Editor() {
        this(cacheFolder());
    }

    public Editor(Path cache) {
        workspace = new Workspace(cache);
    }

    private static Path cacheFolder() {
        return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .map(System::getenv)
                .filter(folder -> folder != null && !folder.isEmpty())
                .map(Path::of)
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                .resolve("i750");
    }

    /** The folders to search for the files that use an open one, besides its own and its project's. */
    public synchronized void setFolders(List<Path> folders) {
        workspace.catalogue.setFolders(folders);
    }

    /** Opens {@code file}, or changes it: from now on it has this text, whatever the disk holds. */
    public synchronized void setText(Path file, String text) {
        setText(file, text, workspace.texts.language(Texts.key(file)));
    }

    /** The same, for a file whose name does not tell its language. */
    public synchronized void setText(Path file, String text, Language language) {
        if (workspace.texts.put(Texts.key(file), text, language)) {
            workspace.forget();
        }
        workspace.retry();
    }

    public synchronized void close(Path file) {
        workspace.texts.close(Texts.key(file));
        workspace.forget();
    }

    /** Says that files have been saved, made or deleted. */
    public synchronized void diskChanged() {
        workspace.forget();
    }

    /** The open texts over the disk, as they are now: what a run should build from. */
    public synchronized Sources sources() {
        return workspace.texts.sources();
    }

    public synchronized Source text(Path file) {
        return workspace.texts.read(Texts.key(file));
    }

    public synchronized Language language(Path file) {
        return workspace.texts.language(Texts.key(file));
    }

    /** The file that {@code span} lies in. For a built-in include, that is a read-only copy, which this makes. */
    public synchronized Path path(Span span) {
        Path file = workspace.texts.path(span.file());
        if (workspace.texts.isBuiltIn(file)) {
            workspace.texts.unpack(file);
        }
        return file;
    }

    /** The errors and warnings of each open file, and of each other file that has some and is built with one. */
    public synchronized Map<Path, List<Diagnostic>> diagnostics() {
        return Problems.of(workspace, workspace.texts.open());
    }

    /** The tokens of one line, as far as the line alone tells. It takes microseconds, and waits for nothing. */
    public static List<Token> highlight(Language language, String line) {
        return Highlighting.line(language, line);
    }

    /** The tokens of each line in turn, with names told apart by what defines them. */
    public synchronized List<List<Token>> tokens(Path file) {
        return Highlighting.file(workspace, Texts.key(file));
    }
}
