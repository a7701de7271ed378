package i750.compiler.syntax;

import static java.util.Objects.requireNonNull;

import i750.common.text.InputException;
import i750.common.text.Source;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Splits a source into preprocessing tokens, after trigraphs and spliced lines are dealt with. */
final class Lexing {
    private static final String TRIGRAPHS = "=(/)'<!>-";
    private static final String TRIGRAPH_MEANINGS = "#[\\]^{|}~";
    private static final Map<String, String> DIGRAPHS =
            Map.of("<:", "[", ":>", "]", "<%", "{", "%>", "}", "%:", "#", "%:%:", "##");

    private final Source source;
    private final Origin.@Nullable Expansion via;
    /** Where in the joined text each line starts. */
    private final int[] starts;

    private final CLexer lexer;
    private int offset;
    private int line = 1;

    Lexing(Source source, Origin.@Nullable Expansion via) {
        this.source = source;
        this.via = via;
        source.strayNul().ifPresent(nul -> {
            throw new InputException(nul);
        });
        starts = new int[source.lineCount() + 1];
        StringBuilder joined = new StringBuilder();
        for (int number = 1; number <= source.lineCount(); number++) {
            starts[number] = joined.length();
            String text = withoutTrigraphs(source.line(number));
            boolean isSpliced = text.stripTrailing().endsWith("\\") && number < source.lineCount();
            joined.append(isSpliced ? text.substring(0, text.lastIndexOf('\\')) : text + "\n");
        }
        lexer = new CLexer(CharStreams.fromString(joined.toString()));
    }

    /** The type of the token that is spelt {@code text}, or {@code Stray} if it is not just one. */
    static int typeOf(String text) {
        Token token = new CLexer(CharStreams.fromString(text)).nextToken();
        return token.getText().equals(text) ? token.getType() : CLexer.Stray;
    }

    /** The tokens of the next line with its end, or none at the end of the source. */
    List<CToken> nextLine() {
        List<CToken> tokens = new ArrayList<>();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            String text = token.getText();
            Origin origin = advance(text.length());
            switch (token.getType()) {
                case CLexer.OpenComment ->
                    throw Complaints.error(origin, "this comment has no end", "close it with */");
                case CLexer.Blank -> tokens.add(new CToken(CLexer.Blank, " ", origin));
                case CLexer.Digraph -> {
                    String meaning = requireNonNull(DIGRAPHS.get(text));
                    tokens.add(new CToken(typeOf(meaning), meaning, origin));
                }
                default -> tokens.add(new CToken(token.getType(), text, origin));
            }
            if (tokens.size() > CLimits.TOKENS) {
                throw Complaints.error(origin, "this line has more than " + CLimits.TOKENS + " tokens");
            }
            if (token.getType() == CLexer.LineEnd) {
                break;
            }
        }
        return tokens;
    }

    private Origin advance(int length) {
        while (line < source.lineCount() && starts[line + 1] <= offset) {
            line++;
        }
        int column = offset - starts[line];
        offset += length;
        int end = Math.max(column, Math.min(column + length, source.line(line).length()));
        return new Origin(source.span(line, column, end), via);
    }

    private static String withoutTrigraphs(String line) {
        String text = line;
        for (int i = 0; i < TRIGRAPHS.length() && text.contains("??"); i++) {
            text = text.replace("??" + TRIGRAPHS.charAt(i), TRIGRAPH_MEANINGS.substring(i, i + 1));
        }
        return text;
    }
}
