package i750.lsp.protocol;

import com.google.gson.JsonNull;
import i750.common.text.Source;
import i750.editor.Editor;
import i750.editor.Kind;
import i750.editor.Language;
import i750.editor.LineInfo;
import i750.editor.Token;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The requests that dress a document: colours, hints, lenses and folds. */
final class Decorations {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of(
                    "comment",
                    "number",
                    "string",
                    "keyword",
                    "variable",
                    "function",
                    "macro",
                    "parameter",
                    "operator",
                    "property",
                    "namespace"),
            List.of("declaration", "readonly", "defaultLibrary"));

    private static final int DECLARATION = modifier("declaration");
    private static final int READ_ONLY = modifier("readonly");
    private static final int BUILT_IN = modifier("defaultLibrary");

    private final Editor editor;
    private final ClientDocuments documents;
    private final ClientOptions client;
    private ClientOptions options = ClientOptions.NONE;

    Decorations(Editor editor, ClientDocuments documents, ClientOptions client) {
        this.editor = editor;
        this.documents = documents;
        this.client = client.at("textDocument");
    }

    void configure(ClientOptions chosen) {
        options = chosen;
    }

    SemanticTokens tokens(SemanticTokensParams of) {
        return tokens(of.getTextDocument(), 0, Integer.MAX_VALUE);
    }

    SemanticTokens tokens(SemanticTokensRangeParams of) {
        return tokens(
                of.getTextDocument(),
                of.getRange().getStart().getLine(),
                of.getRange().getEnd().getLine());
    }

    private SemanticTokens tokens(TextDocumentIdentifier document, int firstLine, int lastLine) {
        List<List<Token>> lines = editor.tokens(documents.path(document));
        List<Integer> data = new ArrayList<>();
        int lineBefore = 0;
        for (int line = Math.max(firstLine, 0); line <= lastLine && line < lines.size(); line++) {
            int startBefore = 0;
            for (Token token : lines.get(line)) {
                int type = LEGEND.getTokenTypes().indexOf(type(token.kind()));
                if (type >= 0) {

                    Collections.addAll(
                            data,
                            line - lineBefore,
                            token.start() - startBefore,
                            token.end() - token.start(),
                            type,
                            modifiers(token));
                    lineBefore = line;
                    startBefore = token.start();
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static int modifier(String name) {
        return 1 << LEGEND.getTokenModifiers().indexOf(name);
    }

    private static int modifiers(Token token) {
        return (token.defines() ? DECLARATION : 0)
                | (token.kind() == Kind.CONSTANT ? READ_ONLY : 0)
                | (token.kind() == Kind.OPERAND || token.kind() == Kind.FUNCTION ? BUILT_IN : 0);
    }

    private static String type(Kind kind) {
        return switch (kind) {
            case COMMENT -> "comment";
            case NUMBER -> "number";
            case STRING, CASE, FILE, FOLDER -> "string";
            case DIRECTIVE, KEYWORD, CONDITION -> "keyword";
            case OPERAND, REGISTER, CONSTANT -> "variable";
            case LABEL, FUNCTION -> "function";
            case MACRO -> "macro";
            case PARAMETER -> "parameter";
            case OPERATOR -> "operator";
            case DATA -> "property";
            case OVERLAY -> "namespace";
            case NAME, INVALID -> "";
        };
    }

    List<InlayHint> hints(InlayHintParams of) {
        Path file = documents.path(of.getTextDocument());
        Source source = editor.text(file);
        List<InlayHint> hints = new ArrayList<>();
        for (LineInfo line : editor.lines(file)) {
            if (line.line() >= Positions.line(of.getRange().getStart())
                    && line.line() <= Positions.line(of.getRange().getEnd())) {
                // At the end of the line, where a hint moves no code or comment out of its column.
                Position end =
                        new Position(line.line() - 1, source.line(line.line()).length());
                String buses = line.words() > 1 && (line.aBus() + line.bBus()).isEmpty()
                        ? line.words() + " words"
                        : (bus("A", line.aBus()) + "  " + bus("B", line.bBus())).strip();
                boolean showsWords = !options.is("inlayHints.buses", false) && editor.language(file) != Language.C;
                // In a narrow editor the last hint is out of sight, and a loop's cost matters more than its buses.
                hint(hints, end, showsWords ? line.packed() : "");
                hint(hints, end, options.is("inlayHints.loops", false) ? "" : line.loop());
                hint(hints, end, showsWords && line.packed().isEmpty() ? buses : "");
            }
        }
        return hints;
    }

    private static String bus(String name, String use) {
        return use.isEmpty() ? "" : name + ": " + use;
    }

    private static void hint(List<InlayHint> hints, Position at, String label) {
        if (!label.isEmpty()) {
            InlayHint hint = new InlayHint(at, Either.forLeft(label));
            hint.setPaddingLeft(true);
            hints.add(hint);
        }
    }

    /** The commands are the client's: the server runs nothing. */
    List<CodeLens> lenses(CodeLensParams of) {
        Path file = documents.path(of.getTextDocument());
        List<CodeLens> lenses = new ArrayList<>();
        if (editor.language(file) == Language.SCRIPT) {
            lenses(lenses, new Range(new Position(0, 0), new Position(0, 0)), "script", documents.uri(file), null);
            editor.outline(file).stream()
                    .filter(item -> item.kind() == Kind.CASE)
                    .forEach(item ->
                            lenses(lenses, Positions.range(item.span()), "case", documents.uri(file), item.name()));
        }
        return lenses;
    }

    private static void lenses(List<CodeLens> lenses, Range range, String what, String uri, @Nullable String name) {
        List<Object> arguments = List.of(uri, name == null ? JsonNull.INSTANCE : name);
        lenses.add(new CodeLens(range, new Command("Run " + what, "i750.runScript", arguments), null));
        lenses.add(new CodeLens(range, new Command("Debug " + what, "i750.debugScript", arguments), null));
    }

    List<FoldingRange> folds(FoldingRangeRequestParams of) {
        return editor.folds(documents.path(of.getTextDocument())).stream()
                .limit(Math.max(0, client.number("foldingRange.rangeLimit", Long.MAX_VALUE)))
                .map(fold -> {
                    FoldingRange range = new FoldingRange(fold.firstLine() - 1, fold.lastLine() - 1);
                    range.setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
                    return range;
                })
                .toList();
    }
}
