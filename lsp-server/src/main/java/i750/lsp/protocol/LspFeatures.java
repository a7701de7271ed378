package i750.lsp.protocol;

import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DocumentLinkOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server tells a client that it can do. */
final class LspFeatures {
    private LspFeatures() {}

    static ServerCapabilities offeredTo(ClientOptions client) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setPositionEncoding(PositionEncodingKind.UTF16);
        offered.setTextDocumentSync(sync);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "@", "*", "\"", "/")));
        offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of(" ", ",")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setWorkspaceSymbolProvider(true);
        offered.setDocumentLinkProvider(new DocumentLinkOptions(false));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Decorations.LEGEND, true, true));
        offered.setInlayHintProvider(true);
        offered.setCodeLensProvider(new CodeLensOptions(false));
        offered.setFoldingRangeProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setDocumentRangeFormattingProvider(true);
        offered.setRenameProvider(
                client.is("textDocument.rename.prepareSupport", true)
                        ? Either.forRight(new RenameOptions(true))
                        : Either.forLeft(true));
        if (EditRequests.takesActions(client)) {
            offered.setCodeActionProvider(
                    new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite)));
        } else {
            offered.setCodeActionProvider(true);
            offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(EditRequests.APPLY)));
        }
        return offered;
    }

    /** Every file is watched, since an include or a script's input may have any name. */
    static RegistrationParams watching() {
        var watchers =
                new DidChangeWatchedFilesRegistrationOptions(List.of(new FileSystemWatcher(Either.forLeft("**/*"))));
        return new RegistrationParams(List.of(new Registration("files", "workspace/didChangeWatchedFiles", watchers)));
    }
}
