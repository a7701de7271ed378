package i750.editor;

import i750.assembler.index.Reference;
import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.toolchain.flow.Routine;
import i750.toolchain.flow.RoutineFinder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/**
 * The editor services. Tell it the text of each open file, and ask. Lines and columns count from 1, columns in UTF-16
 * units. Any place in any text has an answer, if only an empty one. A file that links give several paths is one file, and
 * answers name it by the path that it is open with.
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
        this(cache, BackgroundPacker.thread());
    }

    Editor(Path cache, Executor searcher) {
        workspace = new Workspace(cache, searcher);
    }

    /**
     * No question waits for a packed block's words to be searched for. Until they are found, {@link #lines} and hovers leave
     * out words, addresses and cycles, and {@link #diagnostics} what only the search can tell. {@code action} then runs on
     * the searching thread, as the sign to ask again.
     */
    public void whenPacked(Runnable action) {
        workspace.packer.whenPacked(action);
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

    /** From now on, C that no project or script leads to is another compiler's, and gets no diagnostics. */
    public synchronized void leaveOtherC() {
        workspace.takesLoneC = false;
    }

    /** The folders to search for the files that use an open one, besides its own and its project's. */
    public synchronized void setFolders(List<Path> folders) {
        workspace.catalogue.setFolders(folders);
    }

    /** Opens {@code file}, or changes it: from now on it has this text, whatever the disk holds. */
    public synchronized void setText(Path file, String text) {
        setText(file, text, workspace.texts.declared(file));
    }

    /** The same, for a file whose name does not tell its language. */
    public synchronized void setText(Path file, String text, Language language) {
        if (workspace.texts.put(file, text, language)) {
            workspace.forget();
        }
        workspace.retry();
    }

    public synchronized void close(Path file) {
        workspace.texts.close(file);
        workspace.forget();
    }

    /** Says that files have been saved, made or deleted. */
    public synchronized void diskChanged() {
        workspace.forget();
    }

    public synchronized Source text(Path file) {
        return workspace.texts.read(workspace.texts.use(file));
    }

    public synchronized Language language(Path file) {
        return workspace.texts.language(known(file));
    }

    /** The file that {@code span} lies in. For a built-in include, that is a read-only copy, which this makes. */
    public synchronized Path path(Span span) {
        Path file = workspace.texts.path(span.file());
        if (workspace.texts.isBuiltIn(file)) {
            workspace.texts.unpack(file);
        }
        return workspace.texts.spelling(file);
    }

    /** The errors and warnings of each open file, and of each other file that has some and is built with one. */
    public synchronized Map<Path, List<Diagnostic>> diagnostics() {
        workspace.catalogue.refresh();
        Map<Path, List<Diagnostic>> found = new LinkedHashMap<>();
        Problems.of(workspace, workspace.texts.open())
                .forEach((file, own) -> workspace.texts.spellings(file).forEach(path -> found.put(path, own)));
        return found;
    }

    /** The tokens of one line, as far as the line alone tells. It takes microseconds, and waits for nothing. */
    public static List<Token> highlight(Language language, String line) {
        return Highlighting.line(language, line);
    }

    /** The tokens of each line in turn, with names told apart by what defines them. */
    public synchronized List<List<Token>> tokens(Path file) {
        return Highlighting.file(workspace, known(file));
    }

    /** What can be written at a place and matches what has been typed of it, best first. */
    public synchronized List<Completion> complete(Path file, int line, int column) {
        Cursor cursor = cursor(file, line, column);
        return switch (language(file)) {
            case MICROCODE -> CodeCompletion.at(workspace, cursor);
            case SCRIPT -> ScriptCompletion.at(workspace, cursor);
            case PROJECT, C -> List.of();
        };
    }

    public synchronized Optional<Signature> signature(Path file, int line, int column) {
        return Signatures.at(workspace, cursor(file, line, column));
    }

    public synchronized Optional<Hover> hover(Path file, int line, int column) {
        Cursor cursor = cursor(file, line, column);
        return switch (language(file)) {
            case MICROCODE -> CodeHover.at(workspace, cursor);
            case SCRIPT -> ScriptHover.at(workspace, cursor);
            case PROJECT, C -> Optional.empty();
        };
    }

    /** Where the name at a place is defined or, for a file's name, that file as a whole. */
    public synchronized List<Span> definition(Path file, int line, int column) {
        return Navigation.definition(workspace, cursor(file, line, column));
    }

    /** Each place, in any source, include or script, where the name at a place is written. */
    public synchronized List<Reference> references(Path file, int line, int column) {
        return Navigation.references(
                workspace, Navigation.everywhere(workspace, cursor(file, line, column), doubt -> {}));
    }

    /** The same, within the file. */
    public synchronized List<Reference> highlights(Path file, int line, int column) {
        return Navigation.highlights(workspace, cursor(file, line, column));
    }

    /**
     * The name that a rename at this place would change.
     *
     * @throws Refusal if there is none
     */
    public synchronized Span renameTarget(Path file, int line, int column) {
        return new Rename(workspace, cursor(file, line, column)).target;
    }

    /**
     * The edits, in every file, that give a name another spelling.
     *
     * @throws Refusal if that would change what any name means
     */
    public synchronized List<Edit> rename(Path file, int line, int column, String name) {
        return spelt(new Rename(workspace, cursor(file, line, column)).to(name.strip()));
    }

    /** One edit for each line that {@code i750 fmt} would change. A file with syntax errors gets none. */
    public synchronized List<Edit> format(Path file) {
        return language(file) == Language.MICROCODE ? spelt(Reformat.edits(known(file), text(file))) : List.of();
    }

    /** The quick fixes for some lines, and the merge of the first with the next, if there is one. */
    public synchronized List<Fix> fixes(Path file, int firstLine, int lastLine) {
        return QuickFixes.of(workspace, known(file), firstLine, lastLine).stream()
                .map(fix -> new Fix(fix.title(), spelt(fix.edits()), fix.cures()))
                .toList();
    }

    /** The lines that make instructions, in order. */
    public synchronized List<LineInfo> lines(Path file) {
        return LineFacts.of(workspace, known(file));
    }

    /**
     * The programs that a source, include, script or project belongs to, each as the files that {@code i750 asm} would be
     * given for it. A project is its one file.
     */
    public synchronized List<List<Path>> programs(Path file) {
        return workspace.programs(known(file));
    }

    /** The scripts that load a program that reads {@code file}. */
    public synchronized List<Path> scripts(Path file) {
        return workspace.loaders(workspace.allUnits(known(file))).stream()
                .flatMap(loader -> workspace.scripts(loader).stream())
                .map(script -> workspace.texts.spelling(script.file))
                .distinct()
                .toList();
    }

    /** The routines of the program that a source or include is built into; none while that does not link. */
    public synchronized List<Routine> routines(Path file) {
        return language(file) != Language.MICROCODE && language(file) != Language.C
                ? List.of()
                : workspace.units(known(file)).stream()
                        .findFirst()
                        .flatMap(unit -> unit.program())
                        .map(RoutineFinder::in)
                        .orElse(List.of());
    }

    /**
     * The program that a C or microcode source is built into, as microcode to show beside it. It is empty while the program
     * does not link or is being packed.
     */
    public synchronized List<MicrocodeRow> microcode(Path file) {
        return language(file) == Language.C || language(file) == Language.MICROCODE
                ? CompiledLines.of(workspace, known(file))
                        .map(CompiledLines::rows)
                        .orElse(List.of())
                : List.of();
    }

    public synchronized List<Item> outline(Path file) {
        return Outline.of(workspace.texts, known(file));
    }

    /** The outline items of every file whose names have the letters of {@code query} in order, best first. */
    public synchronized List<Item> search(String query) {
        return Outline.search(workspace, query);
    }

    public synchronized List<Fold> folds(Path file) {
        return Folding.of(workspace.texts, known(file));
    }

    /** Each name of another file that is written in this one and leads somewhere. */
    public synchronized List<Link> links(Path file) {
        return Navigation.links(workspace, known(file));
    }

    /** The key of {@code file}, once it is known what uses it. */
    private Path known(Path file) {
        Path key = workspace.texts.use(file);
        workspace.catalogue.refresh();
        return key;
    }

    private List<Edit> spelt(List<Edit> edits) {
        return edits.stream()
                .map(edit -> edit.in(workspace.texts.spelling(edit.file())))
                .toList();
    }

    private Cursor cursor(Path file, int line, int column) {
        return Cursor.at(known(file), text(file), line, column);
    }
}
