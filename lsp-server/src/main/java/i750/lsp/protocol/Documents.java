package i750.lsp.protocol;

import i750.common.text.Span;
import i750.lsp.editor.Edit;
import i750.lsp.editor.Editor;
import i750.lsp.editor.Language;
import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The client's documents: their URIs, versions and edits. Every spelling of a file's URI gives the same path. */
final class Documents {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
    private static final Pattern DRIVE = Pattern.compile("(?s)/([A-Za-z]):(/.*)?");
    private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})++");

    private record Open(String uri, int version) {}

    private final Editor editor;
    private final Map<Path, Open> open = new HashMap<>();

    /** The stand-in paths of documents that are no files. */
    private final Map<String, Path> untitled = new HashMap<>();

    private final Set<Path> folders = new LinkedHashSet<>();
    private int standIns;

    Documents(Editor editor) {
        this.editor = editor;
    }

    void addFolder(String uri) {
        file(uri).ifPresent(folders::add);
        editor.setFolders(List.copyOf(folders));
    }

    void removeFolder(String uri) {
        file(uri).ifPresent(folders::remove);
        editor.setFolders(List.copyOf(folders));
    }

    Path open(TextDocumentItem item) {
        if (file(item.getUri()).isEmpty()) {
            untitled.computeIfAbsent(decoded(item.getUri()), this::standIn);
        }
        Path path = path(item.getUri());
        open.put(path, new Open(item.getUri(), item.getVersion()));
        boolean script = item.getLanguageId().toLowerCase(Locale.ROOT).contains("host");
        editor.setText(path, withoutMark(item.getText()), script ? Language.SCRIPT : Language.of(path));
        return path;
    }

    Path change(DidChangeTextDocumentParams change) {
        Path path = path(change.getTextDocument().getUri());
        Open known = open.get(path);
        if (known == null) {
            throw Connection.error(
                    ResponseErrorCode.InvalidParams, change.getTextDocument().getUri() + " is not open");
        }
        String text = editor.text(path).text();
        for (TextDocumentContentChangeEvent event : change.getContentChanges()) {
            Range range = event.getRange();
            text = withoutMark(
                    range == null
                            ? event.getText()
                            : Edit.apply(
                                    text,
                                    List.of(new Edit(
                                            path,
                                            line(range.getStart()),
                                            column(range.getStart()),
                                            line(range.getEnd()),
                                            column(range.getEnd()),
                                            event.getText()))));
        }
        open.put(
                path,
                new Open(
                        known.uri(),
                        Objects.requireNonNullElse(change.getTextDocument().getVersion(), known.version())));
        editor.setText(path, text);
        return path;
    }

    void close(String uri) {
        Path path = path(uri);
        open.remove(path);
        untitled.remove(decoded(uri));
        editor.close(path);
    }

    int count() {
        return open.size();
    }

    /** A client that sends a byte-order mark counts it as a character, and the assembler does not. */
    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? " " + text.substring(1) : text;
    }

    Path path(String uri) {
        return file(uri).orElseGet(() -> untitled.getOrDefault(decoded(uri), Path.of("unsaved-0")));
    }

    Path path(TextDocumentIdentifier document) {
        return path(document.getUri());
    }

    /** As the client spells it, if it has the file open. */
    String uri(Path path) {
        Open known = open.get(path);
        return known != null ? known.uri() : path.toUri().toString();
    }

    @Nullable
    Integer version(Path path) {
        Open known = open.get(path);
        return known == null ? null : known.version();
    }

    Location location(Span span) {
        return new Location(uri(editor.path(span)), range(span));
    }

    static Range range(Span span) {
        int line = Math.max(span.line() - 1, 0);
        int end = Math.min(Math.max(span.endColumn() - 1, 0), span.lineText().length());
        return new Range(new Position(line, Math.min(Math.max(span.column() - 1, 0), end)), new Position(line, end));
    }

    static int line(Position position) {
        return Math.min(position.getLine(), Integer.MAX_VALUE - 1) + 1;
    }

    static int column(Position position) {
        return Math.min(position.getCharacter(), Integer.MAX_VALUE - 1) + 1;
    }

    /** An untitled document lies in the first folder, so that its includes and programs are looked for there. */
    private Path standIn(String uri) {
        String name = uri.replaceAll(".*[:/]", "").replaceAll("[^\\w.-]", "_");
        Path folder = folders.stream().findFirst().orElse(Path.of("").toAbsolutePath());
        return folder.resolve("unsaved-" + ++standIns + "-" + name);
    }

    private static Optional<Path> file(String uri) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String host = decoded(Objects.requireNonNullElse(parts.group(1), ""));
        String path = decoded(parts.group(2));
        if (!host.isEmpty() && !host.equalsIgnoreCase("localhost")) {
            path = (host.endsWith(":") ? "/" : "//") + host + path;
        }
        Matcher drive = DRIVE.matcher(path);
        if (drive.matches()) {
            path = (File.separatorChar == '/' ? "/" : "") + drive.group(1).toLowerCase(Locale.ROOT) + ":"
                    + Objects.requireNonNullElse(drive.group(2), "/");
        }
        try {
            return Optional.of(Path.of(path).toAbsolutePath().normalize());
        } catch (InvalidPathException notOnThisSystem) {
            return Optional.empty();
        }
    }

    private static String decoded(String text) {
        return ESCAPES.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), StandardCharsets.UTF_8)));
    }
}
