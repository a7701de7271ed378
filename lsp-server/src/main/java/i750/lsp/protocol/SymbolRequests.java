package i750.lsp.protocol;

import i750.common.text.Source;
import i750.editor.Editor;
import i750.editor.Item;
import i750.editor.Kind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The requests that find names: definitions, references, outlines and links. */
final class SymbolRequests {
    private final Editor editor;
    private final ClientDocuments documents;
    private final ClientOptions client;

    SymbolRequests(Editor editor, ClientDocuments documents, ClientOptions client) {
        this.editor = editor;
        this.documents = documents;
        this.client = client.at("textDocument");
    }

    List<Location> definition(DefinitionParams at) {
        return documents.ask(at, editor::definition).stream()
                .map(documents::location)
                .toList();
    }

    List<Location> references(ReferenceParams at) {
        return documents.ask(at, editor::references).stream()
                .filter(found -> !found.defines() || at.getContext().isIncludeDeclaration())
                .map(found -> documents.location(found.span()))
                .toList();
    }

    List<DocumentHighlight> highlights(DocumentHighlightParams at) {
        return documents.ask(at, editor::highlights).stream()
                .map(found -> new DocumentHighlight(
                        Positions.range(found.span()),
                        found.defines() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    List<?> outline(DocumentSymbolParams of) {
        Path file = documents.path(of.getTextDocument());
        List<Item> items = editor.outline(file);
        return client.is("documentSymbol.hierarchicalDocumentSymbolSupport", true)
                ? tree(items, editor.text(file))
                : items.stream().flatMap(item -> flat(item, null)).toList();
    }

    private static List<DocumentSymbol> tree(List<Item> items, Source source) {
        return items.stream()
                .map(item -> new DocumentSymbol(
                        item.name(),
                        kind(item.kind()),
                        new Range(
                                new Position(item.span().line() - 1, 0),
                                new Position(
                                        item.lastLine() - 1,
                                        source.line(item.lastLine()).length())),
                        Positions.range(item.span()),
                        item.detail(),
                        tree(item.children(), source)))
                .toList();
    }

    private Stream<WorkspaceSymbol> flat(Item item, @Nullable String container) {
        return Stream.concat(
                Stream.of(symbol(item, container)),
                item.children().stream().flatMap(child -> flat(child, item.name())));
    }

    /** With a whole location, this is written as the older {@code SymbolInformation} is. */
    private WorkspaceSymbol symbol(Item item, @Nullable String container) {
        return new WorkspaceSymbol(
                item.name(), kind(item.kind()), Either.forLeft(documents.location(item.span())), container);
    }

    List<WorkspaceSymbol> search(WorkspaceSymbolParams wanted) {
        return editor.search(wanted.getQuery()).stream()
                .map(item -> symbol(item, null))
                .toList();
    }

    private static SymbolKind kind(Kind kind) {
        return switch (kind) {
            case CONSTANT -> SymbolKind.Constant;
            case REGISTER -> SymbolKind.Variable;
            case DATA -> SymbolKind.Array;
            case OVERLAY -> SymbolKind.Module;
            case CASE -> SymbolKind.Method;
            case MACRO -> SymbolKind.Constructor;
            default -> SymbolKind.Function;
        };
    }

    /** The programs that a file is part of, and the scripts that load them. */
    Map<String, List<?>> users(TextDocumentIdentifier document) {
        Path file = documents.path(document);
        return Map.of(
                "programs",
                        editor.programs(file).stream()
                                .map(SymbolRequests::names)
                                .toList(),
                "scripts", names(editor.scripts(file)));
    }

    private static List<String> names(List<Path> files) {
        return files.stream().map(Path::toString).toList();
    }

    List<DocumentLink> links(DocumentLinkParams of) {
        return editor.links(documents.path(of.getTextDocument())).stream()
                .map(link -> new DocumentLink(
                        Positions.range(link.span()),
                        documents.location(link.target()).getUri()))
                .toList();
    }
}
