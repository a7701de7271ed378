package i750.lsp.protocol;

import i750.assembler.check.Warning;
import i750.editor.Editor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;

/** Keeps the client's diagnostics equal to the editor services'. */
final class Publisher {
    private final Editor editor;
    private final ClientDocuments documents;
    private final Endpoint remote;
    private final ClientOptions client;
    private Map<String, List<Diagnostic>> published = Map.of();

    Publisher(Editor editor, ClientDocuments documents, Endpoint remote, ClientOptions client) {
        this.editor = editor;
        this.documents = documents;
        this.remote = remote;
        this.client = client.at("textDocument.publishDiagnostics");
    }

    /** Sends what has changed, and those of {@code edited} in any case, so that each version gets an answer. */
    void publish(Set<Path> edited) {
        Map<String, List<Diagnostic>> now = new HashMap<>();
        List<PublishDiagnosticsParams> news = new ArrayList<>();
        editor.diagnostics().forEach((file, found) -> {
            String uri = documents.uri(file);
            List<Diagnostic> shown = found.stream().map(this::convert).toList();
            now.put(uri, shown);
            if (edited.contains(file) || !shown.equals(published.get(uri))) {
                news.add(new PublishDiagnosticsParams(uri, shown, documents.version(file)));
            }
        });
        // Clearing comes first: the client may take an old spelling of a URI for the same file as a new one.
        published.keySet().stream()
                .filter(uri -> !now.containsKey(uri))
                .forEach(uri -> news.add(0, new PublishDiagnosticsParams(uri, List.of())));
        published = now;
        news.forEach(one -> remote.notify("textDocument/publishDiagnostics", one));
    }

    Diagnostic convert(i750.common.text.Diagnostic found) {
        StringBuilder message = new StringBuilder(found.message());
        if (found.help() != null) {
            message.append("\nhelp: ").append(found.help());
        }
        List<DiagnosticRelatedInformation> related = new ArrayList<>();
        for (var note : found.notes()) {
            if (client.is("relatedInformation", true)) {
                related.add(new DiagnosticRelatedInformation(documents.location(note.span()), note.message()));
            } else {
                message.append("\nnote: ").append(editor.path(note.span()).getFileName());
                message.append(note.span().line() > 0 ? ":" + note.span().line() : "")
                        .append(": ")
                        .append(note.message());
            }
        }
        Diagnostic shown = new Diagnostic(
                Positions.range(found.span()),
                message.toString(),
                found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "i750");
        if (!related.isEmpty()) {
            shown.setRelatedInformation(related);
        }
        String name = found.name();
        if (name != null) {
            shown.setCode(name);
            if (client.has("tagSupport")
                    && Stream.of(Warning.UNREACHABLE, Warning.UNUSED_LABEL)
                            .anyMatch(idle -> idle.spelling().equals(name))) {
                shown.setTags(List.of(DiagnosticTag.Unnecessary));
            }
        }
        return shown;
    }
}
