package i750.lsp.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import i750.editor.Editor;
import i750.editor.Refusal;
import i750.lsp.MessageReader;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/**
 * Serves one client: the life cycle, and which request goes where. One thread reads ahead, so that a cancellation can
 * overtake the request that it names; another does all the work, in the order of arrival.
 */
public final class LspServer implements Endpoint {
    private final Editor editor;
    private final String version;
    private final ClientDocuments documents;
    private final RemoteEndpoint remote;
    private final Map<String, JsonRpcMethod> methods = new ConcurrentHashMap<>();
    private final Map<String, Function<Object, @Nullable Object>> requests = new HashMap<>();
    private final Map<String, Consumer<Object>> notifications = new HashMap<>();
    private final Executor worker = Executors.newSingleThreadExecutor(LspServer::daemon);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Set<Path> edited = new HashSet<>();
    private ClientOptions client = ClientOptions.NONE;
    private @Nullable Publisher publisher;
    private boolean changed;
    private boolean packed;
    private volatile boolean shutDown;

    private LspServer(OutputStream out, Editor editor, String version) {
        this.editor = editor;
        this.version = version;
        documents = new ClientDocuments(editor);
        editor.leaveOtherC();
        MessageJsonHandler json = new MessageJsonHandler(methods);
        remote = new RemoteEndpoint(new StreamMessageConsumer(out, json), this, LspServer::describe);
        remote.setJsonHandler(json);
    }

    /** Returns when the client says {@code exit} or goes, and gives whether it said {@code shutdown} first. */
    public static boolean serve(InputStream in, OutputStream out, Editor editor, String version) {
        LspServer server = new LspServer(out, editor, version);
        daemon(() -> server.listen(in)).start();
        return server.ended.join();
    }

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameters) {
        boolean starts = method.equals("initialize");
        if (publisher == null && !starts) {
            throw error(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
        }
        if (shutDown || (starts && publisher != null)) {
            throw error(
                    ResponseErrorCode.InvalidRequest,
                    shutDown ? "only `exit` can follow `shutdown`" : "`initialize` comes only once");
        }
        if (starts) {
            return CompletableFuture.completedFuture(
                    initialize(parameters instanceof JsonElement json ? new ClientOptions(json) : ClientOptions.NONE));
        }
        if (method.equals("shutdown")) {
            shutDown = true;
            return CompletableFuture.runAsync(() -> {}, worker);
        }
        return CompletableFuture.supplyAsync(() -> reply(method, parameters), worker);
    }

    @Override
    public void notify(String method, @Nullable Object parameters) {
        Consumer<Object> handler = notifications.get(method);
        if (method.equals("exit")) {
            end();
        } else if (handler != null && !shutDown) {
            change(() -> handler.accept(Objects.requireNonNullElse(parameters, JsonNull.INSTANCE)));
        }
    }

    private @Nullable Object reply(String method, @Nullable Object parameters) {
        Function<Object, @Nullable Object> handler = requests.get(method);
        if (handler == null) {
            throw error(ResponseErrorCode.MethodNotFound, "there is no request named " + method);
        }
        if (parameters == null) {
            throw error(ResponseErrorCode.InvalidParams, method + " needs parameters");
        }
        return handler.apply(parameters);
    }

    private void listen(InputStream in) {
        try {
            new MessageReader(in, remote, this::complain).listen(new ReflectiveMessageValidator(remote));
        } finally {
            end();
        }
    }

    /** What a client sent before it went still gets its answers. */
    private void end() {
        later(this::settle);
        later(() -> ended.complete(shutDown));
    }

    /** The checking waits behind whatever else has arrived, so a burst of changes is checked once. */
    private void change(Runnable action) {
        later(() -> {
            if (!changed) {
                changed = true;
                later(this::settle);
            }
            action.run();
        });
    }

    /** Work that has no reply. Its failure goes to the client's log. */
    private void later(Runnable task) {
        worker.execute(() -> {
            try {
                task.run();
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                complain(describe(e).getMessage());
            }
        });
    }

    private void settle() {
        if (changed && publisher != null && !shutDown) {
            Set<Path> files = Set.copyOf(edited);
            changed = false;
            edited.clear();
            publisher.publish(files);
            // A client asks again by itself only for the document that it has just edited.
            if (documents.count() > files.size()) {
                refresh("semanticTokens");
            }
            if (documents.count() > files.size() || packed) {
                refresh("inlayHint");
            }
            packed = false;
            if (client.is("experimental.i750Built", true)) {
                remote.notify("i750/built", Map.of());
            }
        }
    }

    private void refresh(String feature) {
        if (client.is("workspace." + feature + ".refreshSupport", true)) {
            ask("workspace/" + feature + "/refresh", null);
        }
    }

    /** Sends a request whose answer does not matter. */
    private void ask(String method, @Nullable Object parameters) {
        var unused = remote.request(method, parameters);
    }

    private void complain(String why) {
        remote.notify("window/logMessage", new MessageParams(MessageType.Error, why));
    }

    private static ResponseError describe(Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        if (cause instanceof ResponseErrorException known) {
            return known.getResponseError();
        }
        return cause instanceof Refusal
                ? new ResponseError(ResponseErrorCode.RequestFailed, cause.getMessage(), null)
                : new ResponseError(ResponseErrorCode.InternalError, "the server failed: " + cause, null);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "language server");
        thread.setDaemon(true);
        return thread;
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
                    ProcessHandle.of(parent).map(process -> process.onExit().thenRun(this::end));
        }
        Publisher diagnostics = new Publisher(editor, documents, remote, client);
        Decorations decorations = new Decorations(editor, documents, client);
        decorations.configure(start.at("initializationOptions"));
        routeNotifications(decorations);
        routeRequests(decorations, new EditRequests(editor, documents, diagnostics, client));
        publisher = diagnostics;
        editor.whenPacked(() -> change(() -> packed = true));
        return new InitializeResult(LspFeatures.offeredTo(client), new ServerInfo("i750", version));
    }

    private void routeNotifications(Decorations decorations) {
        notifications.put("initialized", unused -> {
            if (client.is("workspace.didChangeWatchedFiles.dynamicRegistration", true)) {
                ask("client/registerCapability", LspFeatures.watching());
            }
        });
        heed(
                "textDocument/didOpen",
                DidOpenTextDocumentParams.class,
                news -> documents.open(news.getTextDocument()).ifPresent(edited::add));
        heed(
                "textDocument/didChange",
                DidChangeTextDocumentParams.class,
                news -> documents.change(news).ifPresent(edited::add));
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
        heed("workspace/didChangeConfiguration", JsonElement.class, news -> {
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
        answer("i750/users", TextDocumentIdentifier.class, symbols::users);
        answer("i750/microcode", TextDocumentIdentifier.class, of -> editor.microcode(documents.path(of)));
        answer("workspace/executeCommand", ExecuteCommandParams.class, this::execute);
    }

    private JsonElement execute(ExecuteCommandParams command) {
        if (!command.getCommand().equals(EditRequests.APPLY)
                || command.getArguments() == null
                || command.getArguments().size() != 1) {
            throw error(
                    ResponseErrorCode.InvalidParams,
                    "the server runs nothing; " + command.getCommand() + " is for the editor to carry out");
        }
        ask("workspace/applyEdit", Map.of("edit", command.getArguments().get(0)));
        return JsonNull.INSTANCE;
    }

    private <P> void heed(String method, Class<P> type, Consumer<P> handler) {
        methods.put(method, JsonRpcMethod.notification(method, type));
        notifications.put(method, parameters -> handler.accept(type.cast(parameters)));
    }

    private <P> void answer(String method, Class<P> type, Function<P, @Nullable Object> handler) {
        methods.put(method, JsonRpcMethod.request(method, Object.class, type));
        requests.put(method, parameters -> handler.apply(type.cast(parameters)));
    }
}
