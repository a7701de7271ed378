package i750.editor;

import i750.assembler.syntax.Directive;
import i750.common.file.InputFiles;
import i750.common.text.Source;
import i750.host.script.ScriptLiterals;
import i750.host.script.ScriptStatement;
import i750.host.script.Word;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files near those being edited, and which others each names. It finds who might use a file, without building. */
final class Catalogue {
    /** The most folder entries that one search of the disk looks at. */
    private static final int LIMIT = 20_000;

    private static final int DEPTH = 12;
    private static final Set<String> SKIPPED = Set.of("node_modules", "target");

    /** The commands that name a program or a script. No other line is worth parsing here. */
    private static final Pattern NAMES_FILES = Pattern.compile("(?i)\\h*(load|include|vram\\h.*\\hprogram)\\h");

    /**
     * What one file names.
     *
     * @param includes without their folders, in lower case
     * @param loads the files of each program that a script names
     * @param scripts the files that a script includes
     */
    private record Entry(String stamp, Set<String> includes, Set<List<Path>> loads, Set<Path> scripts) {}

    private final FileTexts texts;
    private final Set<Path> folders = new LinkedHashSet<>();
    private Map<Path, Entry> entries = new TreeMap<>();
    private boolean stale = true;

    Catalogue(FileTexts texts) {
        this.texts = texts;
    }

    void setFolders(List<Path> roots) {
        folders.clear();
        roots.forEach(root -> folders.add(FileTexts.plain(root)));
        stale = true;
    }

    /** Has the next refresh search the disk again. */
    void forget() {
        stale = true;
    }

    List<Path> files(Language language) {
        return entries.keySet().stream()
                .filter(file -> texts.language(file) == language)
                .toList();
    }

    /** The files that include something with the name of {@code file}, in whatever folder. */
    List<Path> includers(Path file) {
        List<String> names =
                texts.names(file).map(path -> baseName(path.toString())).toList();
        Language language = texts.language(file);
        return entries.entrySet().stream()
                .filter(entry -> names.stream().anyMatch(entry.getValue().includes()::contains)
                        && texts.language(entry.getKey()) == language)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** For each script, the lists of files that it makes programs of. */
    Map<Path, Set<List<Path>>> loads() {
        Map<Path, Set<List<Path>>> loads = new LinkedHashMap<>();
        entries.forEach((file, entry) -> {
            if (!entry.loads().isEmpty()) {
                loads.put(file, entry.loads());
            }
        });
        return loads;
    }

    /** Brings the catalogue up to date, and with it the language of each include. */
    void refresh() {
        if (stale) {
            Map<Path, Entry> found = new TreeMap<>();
            search().forEach(file -> found.put(file, entry(file)));
            entries = found;
            stale = false;
        }
        texts.open().forEach(file -> entries.put(file, entry(file)));
        for (int pass = 0; pass < DEPTH && texts.setScriptIncludes(scriptIncludes()); pass++) {
            entries.replaceAll((file, unused) -> entry(file));
        }
    }

    /** The same, with a new search of the disk: for questions that must not miss a file. */
    void rescan() {
        forget();
        refresh();
    }

    private Set<Path> scriptIncludes() {
        return entries.values().stream()
                .flatMap(entry -> entry.scripts().stream())
                .filter(file -> !InputFiles.hasExtension(file, ".uc") && texts.declared(file) == Language.MICROCODE)
                .collect(Collectors.toSet());
    }

    /** Breadth first and links last, so that the limit cuts off what is furthest from the open files. */
    private Set<Path> search() {
        record Visit(Path folder, int depth) {}
        Deque<Visit> queue = new ArrayDeque<>();
        Deque<Visit> links = new ArrayDeque<>();
        Sources sources = texts.sources();
        for (Path file : texts.open()) {
            Path folder = texts.spelling(file).resolveSibling("");
            queue.add(new Visit(folder, 1));
            queue.add(new Visit(folder.resolve("..").normalize(), 0));
            Project.locate(folder, sources)
                    .ifPresent(project -> queue.add(new Visit(project.resolveSibling(""), DEPTH)));
        }
        folders.forEach(folder -> queue.add(new Visit(folder, DEPTH)));
        Set<Path> files = new HashSet<>();
        Map<Path, Integer> searched = new HashMap<>();
        for (int seen = 0; !(queue.isEmpty() && links.isEmpty()) && seen < LIMIT; ) {
            Visit visit = (queue.isEmpty() ? links : queue).remove();
            if (searched.getOrDefault(texts.key(visit.folder()), -1) >= visit.depth()) {
                continue;
            }
            searched.put(texts.key(visit.folder()), visit.depth());
            for (Path path : list(visit.folder())) {
                seen++;
                String name = baseName(path.toString());
                if (name.endsWith(".uc")
                        || name.endsWith(".inc")
                        || name.endsWith(".host")
                        || name.equals(Project.FILE_NAME)) {
                    files.add(texts.key(path));
                } else if (visit.depth() > 0
                        && !name.startsWith(".")
                        && !SKIPPED.contains(name)
                        && Files.isDirectory(path)) {
                    (Files.isSymbolicLink(path) ? links : queue).add(new Visit(path, visit.depth() - 1));
                }
            }
        }
        files.removeIf(file -> !texts.exists(file));
        return files;
    }

    /** What is in {@code folder}, in order; nothing if it cannot be read. */
    static List<Path> list(Path folder) {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.limit(LIMIT).sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private Entry entry(Path file) {
        String stamp = texts.stamp(file) + texts.language(file);
        Entry known = entries.get(file);
        if (known != null && known.stamp().equals(stamp)) {
            return known;
        }
        Entry entry = new Entry(stamp, new HashSet<>(), new LinkedHashSet<>(), new HashSet<>());
        Source source = texts.read(file);
        boolean isScript = texts.language(file) == Language.SCRIPT;
        for (int line = 1; line <= source.lineCount(); line++) {
            String text = source.line(line);
            if (isScript && NAMES_FILES.matcher(text).lookingAt()) {
                ScriptLine.of(source, line).statement().ifPresent(statement -> note(statement, entry));
            } else if (!isScript && text.contains("\"")) {
                PartialLine.pathAfter(Directive.INCLUDE, text)
                        .ifPresent(path -> entry.includes().add(baseName(path.replace("\"", ""))));
            }
        }
        return entry;
    }

    private void note(ScriptStatement statement, Entry entry) {
        for (Word path : statement.words("PATH")) {
            entry.includes().add(baseName(path.text()));
            entry.scripts().add(texts.key(ScriptLiterals.input(path)));
        }
        if (statement.namesProgram()) {
            entry.loads().add(CheckedScript.files(statement, texts));
        }
    }

    private static String baseName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
    }
}
