package i750.lsp.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import i750.editor.Editor;
import i750.editor.Refusal;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Serves one client: the life cycle, and which request goes where. */
public final class LspServer {
    private final Editor editor;
    private final String version;
    private final Connection connection;
    private final ClientDocuments documents;
    private final Map<String, Function<JsonElement, @Nullable Object>> requests = new HashMap<>();
    private final Map<String, Consumer<JsonElement>> notifications = new HashMap<>();
    private final Set<Path> edited = new HashSet<>();
    private ClientOptions client = ClientOptions.NONE;
    private @Nullable Publisher publisher;
    private boolean changed;
    private boolean shutDown;

    private LspServer(InputStream in, OutputStream out, Editor editor, String version) {
        this.editor = editor;
        this.version = version;
        connection = new Connection(in, out);
        documents = new ClientDocuments(editor);
    }

    /** Returns when the client says {@code exit} or goes, and gives whether it said {@code shutdown} first. */
    public static boolean serve(InputStream in, OutputStream out, Editor editor, String version) {
        LspServer server = new LspServer(in, out, editor, version);
        server.connection.serve(new Connection.Service(server::request, server::notification, server::settle));
        return server.shutDown;
    }

    private @Nullable Object request(String method, JsonElement parameters) {
        boolean starts = method.equals("initialize");
        if (publisher == null && !starts) {
            throw Connection.error(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
        }
        if (shutDown || (starts && publisher != null)) {
            throw Connection.error(
                    ResponseErrorCode.InvalidRequest,
                    shutDown ? "only `exit` can follow `shutdown`" : "`initialize` comes only once");
        }
        if (starts) {
            return initialize(new ClientOptions(parameters));
        }
        Function<JsonElement, @Nullable Object> handler = requests.get(method);
        if (handler == null) {
            throw Connection.error(ResponseErrorCode.MethodNotFound, "there is no request named " + method);
        }
        try {
            return handler.apply(parameters);
        } catch (Refusal refusal) {
            throw Connection.error(ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()));
        }
    }

    private void notification(String method, JsonElement parameters) {
        Consumer<JsonElement> handler = notifications.get(method);
        if (method.equals("exit")) {
            connection.close();
        } else if (handler != null && !shutDown) {
            changed = true;
            handler.accept(parameters);
        }
    }

    private void settle() {
        if (changed && publisher != null && !shutDown) {
            Set<Path> files = Set.copyOf(edited);
            changed = false;
            edited.clear();
            publisher.publish(files);
            // A client asks again by itself only for the document that it has edited.
            if (documents.count() > files.size()) {
                Stream.of("semanticTokens", "inlayHint")
                        .filter(feature -> client.is("workspace." + feature + ".refreshSupport", true))
                        .forEach(feature -> connection.ask("workspace/" + feature + "/refresh", null));
            }
        }
    }

    private InitializeResult initialize(ClientOptions start) {
        client = start.at("capabilities");
        start.list("workspaceFolders").forEach(folder -> folder.text("uri").ifPresent(documents::addFolder));
        if (start.list("workspaceFolders").isEmpty()) {
            start.text("rootUri").ifPresent(documents::addFolder);
        }
        long parent = start.number("processId", 0);
        if (parent > 0) {
            // A client in another container has a process that cannot be seen from here, and is not watched.
            var unused =
                    ProcessHandle.of(parent).map(process -> process.onExit().thenRun(connection::close));
        }
        Publisher diagnostics = new Publisher(editor, documents, connection, client);
        Decorations decorations = new Decorations(editor, documents, client);
        decorations.configure(start.at("initializationOptions"));
        routeNotifications(decorations);
        routeRequests(decorations, new EditRequests(editor, documents, diagnostics, client));
        publisher = diagnostics;
        return new InitializeResult(LspFeatures.offeredTo(client), new ServerInfo("i750", version));
    }

    private void routeNotifications(Decorations decorations) {
        notifications.put("initialized", unused -> {
            if (client.is("workspace.didChangeWatchedFiles.dynamicRegistration", true)) {
                connection.ask("client/registerCapability", LspFeatures.watching());
            }
        });
        heed(
                "textDocument/didOpen",
                DidOpenTextDocumentParams.class,
                news -> edited.add(documents.open(news.getTextDocument())));
        heed("textDocument/didChange", DidChangeTextDocumentParams.class, news -> edited.add(documents.change(news)));
        heed(
                "textDocument/didClose",
                DidCloseTextDocumentParams.class,
                news -> documents.close(news.getTextDocument().getUri()));
        for (String method : List.of("textDocument/didSave", "workspace/didChangeWatchedFiles")) {
            notifications.put(method, unused -> editor.diskChanged());
        }
        heed("workspace/didChangeWorkspaceFolders", DidChangeWorkspaceFoldersParams.class, news -> {
            news.getEvent().getRemoved().forEach(folder -> documents.removeFolder(folder.getUri()));
            news.getEvent().getAdded().forEach(folder -> documents.addFolder(folder.getUri()));
        });
        notifications.put("workspace/didChangeConfiguration", news -> {
            if (new ClientOptions(news).has("settings.i750")) {
                decorations.configure(new ClientOptions(news).at("settings.i750"));
            }
        });
    }

    private void routeRequests(Decorations decorations, EditRequests changes) {
        CursorRequests assistance = new CursorRequests(editor, documents, client);
        SymbolRequests symbols = new SymbolRequests(editor, documents, client);
        answer("textDocument/completion", CompletionParams.class, assistance::completion);
        answer("textDocument/signatureHelp", SignatureHelpParams.class, assistance::signature);
        answer("textDocument/hover", HoverParams.class, assistance::hover);
        answer("textDocument/definition", DefinitionParams.class, symbols::definition);
        answer("textDocument/references", ReferenceParams.class, symbols::references);
        answer("textDocument/documentHighlight", DocumentHighlightParams.class, symbols::highlights);
        answer("textDocument/documentSymbol", DocumentSymbolParams.class, symbols::outline);
        answer("textDocument/documentLink", DocumentLinkParams.class, symbols::links);
        answer("workspace/symbol", WorkspaceSymbolParams.class, symbols::search);
        answer("textDocument/semanticTokens/full", SemanticTokensParams.class, decorations::tokens);
        answer("textDocument/semanticTokens/range", SemanticTokensRangeParams.class, decorations::tokens);
        answer("textDocument/inlayHint", InlayHintParams.class, decorations::hints);
        answer("textDocument/codeLens", CodeLensParams.class, decorations::lenses);
        answer("textDocument/foldingRange", FoldingRangeRequestParams.class, decorations::folds);
        answer("textDocument/prepareRename", PrepareRenameParams.class, changes::prepareRename);
        answer("textDocument/rename", RenameParams.class, changes::rename);
        answer("textDocument/formatting", DocumentFormattingParams.class, changes::format);
        answer("textDocument/rangeFormatting", DocumentRangeFormattingParams.class, changes::format);
        answer("textDocument/codeAction", CodeActionParams.class, changes::actions);
        answer("workspace/executeCommand", ExecuteCommandParams.class, this::execute);
        requests.put("shutdown", unused -> {
            shutDown = true;
            return JsonNull.INSTANCE;
        });
    }

    private JsonElement execute(ExecuteCommandParams command) {
        if (!command.getCommand().equals(EditRequests.APPLY)
                || command.getArguments() == null
                || command.getArguments().size() != 1) {
            throw Connection.error(
                    ResponseErrorCode.InvalidParams,
                    "the server runs nothing; " + command.getCommand() + " is for the editor to carry out");
        }
        connection.ask(
                "workspace/applyEdit", Map.of("edit", command.getArguments().get(0)));
        return JsonNull.INSTANCE;
    }

    private <P> void heed(String method, Class<P> type, Consumer<P> handler) {
        notifications.put(method, json -> handler.accept(connection.parse(method, json, type)));
    }

    private <P> void answer(String method, Class<P> type, Function<P, @Nullable Object> handler) {
        requests.put(method, json -> handler.apply(connection.parse(method, json, type)));
    }
}
