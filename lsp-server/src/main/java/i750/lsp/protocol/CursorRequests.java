package i750.lsp.protocol;

import i750.editor.Completion;
import i750.editor.Editor;
import i750.editor.Kind;
import i750.editor.Markdown;
import i750.editor.Signature;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** The requests that help at the cursor: completion, signatures and hover. */
final class CursorRequests {
    private final Editor editor;
    private final ClientDocuments documents;
    private final ClientOptions client;

    CursorRequests(Editor editor, ClientDocuments documents, ClientOptions client) {
        this.editor = editor;
        this.documents = documents;
        this.client = client.at("textDocument");
    }

    CompletionList completion(CompletionParams at) {
        boolean markdown = client.prefersMarkdown("completion.completionItem.documentationFormat");
        boolean newKinds = client.has("completion.completionItemKind.valueSet");
        List<CompletionItem> items = new ArrayList<>();
        for (Completion offer : documents.ask(at, editor::complete)) {
            CompletionItem item = new CompletionItem(offer.text());
            item.setKind(kind(offer.kind(), newKinds));
            // Clients sort by this text, so each number has to have as many digits.
            item.setSortText(Integer.toString(100_000 + items.size()));
            item.setTextEdit(Either.forLeft(new TextEdit(Positions.range(offer.replaces()), offer.text())));
            if (offer.replaces().text().contains("_") && offer.kind() == Kind.OPERAND) {
                item.setFilterText(offer.text().replace('-', '_'));
            }
            if (!offer.detail().isEmpty()) {
                item.setDetail(offer.detail());
            }
            if (!offer.documentation().isEmpty()) {
                item.setDocumentation(documentation(offer.documentation(), markdown));
            }
            items.add(item);
        }
        return new CompletionList(false, items);
    }

    /** A client that lists no kinds knows only those of the protocol's first version. */
    private static CompletionItemKind kind(Kind kind, boolean newKinds) {
        return switch (kind) {
            case OPERAND, REGISTER, PARAMETER -> CompletionItemKind.Variable;
            case LABEL -> CompletionItemKind.Reference;
            case DATA -> CompletionItemKind.Field;
            case MACRO, FUNCTION -> CompletionItemKind.Function;
            case OVERLAY -> CompletionItemKind.Module;
            case CONSTANT -> newKinds ? CompletionItemKind.Constant : CompletionItemKind.Value;
            case FOLDER -> newKinds ? CompletionItemKind.Folder : CompletionItemKind.File;
            case FILE -> CompletionItemKind.File;
            default -> CompletionItemKind.Keyword;
        };
    }

    private static Either<String, MarkupContent> documentation(String text, boolean markdown) {
        return markdown
                ? Either.forRight(new MarkupContent(MarkupKind.MARKDOWN, text))
                : Either.forLeft(Markdown.plain(text));
    }

    @Nullable
    SignatureHelp signature(SignatureHelpParams at) {
        return documents
                .ask(at, editor::signature)
                .map(found -> new SignatureHelp(List.of(information(found)), 0, found.active()))
                .orElse(null);
    }

    private SignatureInformation information(Signature found) {
        ClientOptions wanted = client.at("signatureHelp.signatureInformation");
        SignatureInformation information = new SignatureInformation(found.label());
        information.setDocumentation(
                documentation(found.documentation(), wanted.prefersMarkdown("documentationFormat")));
        information.setParameters(new ArrayList<>());
        int end = found.label().indexOf(' ');
        for (String name : found.parameters()) {
            ParameterInformation parameter = new ParameterInformation(name);
            int start = found.label().indexOf(name, end);
            end = start + name.length();
            if (wanted.is("parameterInformation.labelOffsetSupport", true)) {
                parameter.setLabel(Tuple.two(start, end));
            }
            information.getParameters().add(parameter);
        }
        return information;
    }

    @Nullable
    Hover hover(HoverParams at) {
        boolean markdown = client.prefersMarkdown("hover.contentFormat");
        return documents
                .ask(at, editor::hover)
                .map(found -> new Hover(
                        markdown
                                ? new MarkupContent(MarkupKind.MARKDOWN, found.markdown())
                                : new MarkupContent(MarkupKind.PLAINTEXT, found.plain()),
                        Positions.range(found.span())))
                .orElse(null);
    }
}
