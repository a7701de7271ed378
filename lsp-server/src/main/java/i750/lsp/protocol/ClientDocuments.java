package i750.lsp.protocol;

import i750.common.text.Span;
import i750.editor.Edit;
import i750.editor.Editor;
import i750.editor.Language;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The client's documents: their URIs, versions and edits. */
final class ClientDocuments {
    /** An editor service that is about one place. */
    interface Question<T> {
        T ask(Path file, int line, int column);
    }

    private record Open(String uri, int version) {}

    /** It has no text, so every question about it gets an empty answer. */
    private static final Path NO_FILE = Path.of("unsaved-0");

    private final Editor editor;
    private final Map<Path, Open> open = new HashMap<>();

    /** The stand-in paths of documents that are no files. */
    private final Map<String, Path> untitled = new HashMap<>();

    private final Set<Path> folders = new LinkedHashSet<>();
    private int standIns;

    ClientDocuments(Editor editor) {
        this.editor = editor;
    }

    void addFolder(String uri) {
        Uris.file(uri).ifPresent(folders::add);
        editor.setFolders(List.copyOf(folders));
    }

    void removeFolder(String uri) {
        Uris.file(uri).ifPresent(folders::remove);
        editor.setFolders(List.copyOf(folders));
    }

    /** Empty for a document that is neither a file nor new, such as a revision from Git: it is part of no build. */
    Optional<Path> open(TextDocumentItem item) {
        if (isUntitled(item.getUri())) {
            untitled.computeIfAbsent(Uris.decoded(item.getUri()), this::standIn);
        }
        Path path = path(item.getUri());
        if (path.equals(NO_FILE)) {
            return Optional.empty();
        }
        open.put(path, new Open(item.getUri(), item.getVersion()));
        boolean script = item.getLanguageId().toLowerCase(Locale.ROOT).contains("host");
        editor.setText(path, withoutMark(item.getText()), script ? Language.SCRIPT : Language.of(path));
        return Optional.of(path);
    }

    Optional<Path> change(DidChangeTextDocumentParams change) {
        Path path = path(change.getTextDocument().getUri());
        if (path.equals(NO_FILE)) {
            return Optional.empty();
        }
        Open known = open.get(path);
        if (known == null) {
            throw LspServer.error(
                    ResponseErrorCode.InvalidParams, change.getTextDocument().getUri() + " is not open");
        }
        String text = editor.text(path).text();
        for (TextDocumentContentChangeEvent event : change.getContentChanges()) {
            Range range = event.getRange();
            text = withoutMark(
                    range == null
                            ? event.getText()
                            : Edit.apply(text, List.of(Positions.edit(path, range, event.getText()))));
        }
        open.put(
                path,
                new Open(
                        known.uri(),
                        Objects.requireNonNullElse(change.getTextDocument().getVersion(), known.version())));
        editor.setText(path, text);
        return Optional.of(path);
    }

    void close(String uri) {
        Path path = path(uri);
        open.remove(path);
        untitled.remove(Uris.decoded(uri));
        editor.close(path);
    }

    int count() {
        return open.size();
    }

    /** A client that sends a byte-order mark counts it as a character, and the assembler does not. */
    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? " " + text.substring(1) : text;
    }

    /** As VS Code, Sublime Text and Neovim name a buffer that has never been saved. */
    private static boolean isUntitled(String uri) {
        return uri.matches("(?is)(untitled|buffer):.*|file://");
    }

    private Path path(String uri) {
        return Uris.file(uri).orElseGet(() -> untitled.getOrDefault(Uris.decoded(uri), NO_FILE));
    }

    Path path(TextDocumentIdentifier document) {
        return path(document.getUri());
    }

    <T> T ask(TextDocumentPositionParams at, Question<T> question) {
        return question.ask(
                path(at.getTextDocument()), Positions.line(at.getPosition()), Positions.column(at.getPosition()));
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
        return new Location(uri(editor.path(span)), Positions.range(span));
    }

    /** An untitled document lies in the first folder, so that its includes and programs are looked for there. */
    private Path standIn(String uri) {
        String name = uri.replaceAll(".*[:/]", "").replaceAll("[^\\w.-]", "_");
        Path folder = folders.stream().findFirst().orElse(Path.of("").toAbsolutePath());
        return folder.resolve("unsaved-" + ++standIns + "-" + name);
    }
}
