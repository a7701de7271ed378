package i750.lsp.protocol;

import i750.editor.Edit;
import i750.editor.Editor;
import i750.editor.Fix;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The requests that give edits: rename, formatting and code actions. */
final class EditRequests {
    /** For a client that takes only commands as code actions. Its argument is the edit. */
    static final String APPLY = "i750.applyEdit";

    private final Editor editor;
    private final ClientDocuments documents;
    private final Publisher publisher;
    private final ClientOptions client;

    EditRequests(Editor editor, ClientDocuments documents, Publisher publisher, ClientOptions client) {
        this.editor = editor;
        this.documents = documents;
        this.publisher = publisher;
        this.client = client;
    }

    static boolean takesActions(ClientOptions client) {
        return client.has("textDocument.codeAction.codeActionLiteralSupport");
    }

    Range prepareRename(PrepareRenameParams at) {
        return Positions.range(documents.ask(at, editor::renameTarget));
    }

    WorkspaceEdit rename(RenameParams at) {
        return edit(documents.ask(at, (file, line, column) -> editor.rename(file, line, column, at.getNewName())));
    }

    List<TextEdit> format(DocumentFormattingParams of) {
        return editor.format(documents.path(of.getTextDocument())).stream()
                .map(Positions::textEdit)
                .toList();
    }

    List<TextEdit> format(DocumentRangeFormattingParams of) {
        return editor.format(documents.path(of.getTextDocument())).stream()
                .filter(edit -> edit.line() >= Positions.line(of.getRange().getStart())
                        && edit.line() <= lastLine(of.getRange()))
                .map(Positions::textEdit)
                .toList();
    }

    /** A selection of whole lines ends at the start of the next. */
    private static int lastLine(Range range) {
        return Math.max(
                Positions.line(range.getStart()),
                Positions.line(range.getEnd()) - (range.getEnd().getCharacter() == 0 ? 1 : 0));
    }

    List<Object> actions(CodeActionParams at) {
        List<String> only = at.getContext().getOnly();
        List<Object> actions = new ArrayList<>();
        for (Fix fix : editor.fixes(
                documents.path(at.getTextDocument()),
                Positions.line(at.getRange().getStart()),
                lastLine(at.getRange()))) {
            CodeAction action = new CodeAction(fix.title());
            action.setKind(fix.cures() != null ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite);
            action.setEdit(edit(fix.edits()));
            if (fix.cures() != null) {
                action.setDiagnostics(List.of(publisher.convert(fix.cures())));
            }
            if (only == null
                    || only.stream()
                            .anyMatch(kind -> kind.isEmpty() || (action.getKind() + ".").startsWith(kind + "."))) {
                actions.add(takesActions(client) ? action : new Command(fix.title(), APPLY, List.of(action.getEdit())));
            }
        }
        return actions;
    }

    private WorkspaceEdit edit(List<Edit> edits) {
        Map<Path, List<TextEdit>> byFile = new LinkedHashMap<>();
        edits.forEach(edit ->
                byFile.computeIfAbsent(edit.file(), unused -> new ArrayList<>()).add(Positions.textEdit(edit)));
        if (client.is("workspace.workspaceEdit.documentChanges", true)) {
            List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
            byFile.forEach((file, own) -> changes.add(Either.forLeft(new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(documents.uri(file), documents.version(file)),
                    own.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()))));
            return new WorkspaceEdit(changes);
        }
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        byFile.forEach((file, own) -> changes.put(documents.uri(file), own));
        return new WorkspaceEdit(changes);
    }
}
