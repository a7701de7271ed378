package i750.assembler.syntax;

import i750.common.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Runs the lexer over one line, and applies the rules that depend on the table of operands. */
final class Tokenizer {
    private final MicrocodeLexer lexer = new MicrocodeLexer(characters("", 0));

    /** The tokens of {@code line} from {@code start} to {@code end}; at most one more than a line may have. */
    List<Token> tokens(String line, int start, int end) {
        lexer.setInputStream(characters(line, end));
        lexer.getInputStream().seek(start);
        List<Token> tokens = new ArrayList<>();
        for (Token next = lexer.nextToken();
                next.getType() != Token.EOF && tokens.size() <= Limits.LINE_TOKENS;
                next = lexer.nextToken()) {
            CommonToken token = (CommonToken) next;
            if (token.getType() != MicrocodeParser.OTHER || !Source.isBlank(line.charAt(token.getStartIndex()))) {
                token.setText(line.substring(token.getStartIndex(), token.getStopIndex() + 1));
                add(tokens, token, line);
            }
        }
        markKeywords(tokens);
        return tokens;
    }

    /** This stream, unlike its successors, counts UTF-16 units, as spans and editors do. */
    @SuppressWarnings("deprecation")
    private static CharStream characters(String line, int end) {
        return new org.antlr.v4.runtime.ANTLRInputStream(line.toCharArray(), end);
    }

    /** A hyphen joins two names only where the whole word is an operand. */
    private static void add(List<Token> tokens, CommonToken token, String line) {
        int count = tokens.size();
        if (token.getType() == MicrocodeParser.NAME
                && count >= 2
                && tokens.get(count - 1).getType() == MicrocodeParser.MINUS
                && tokens.get(count - 2).getType() == MicrocodeParser.NAME) {
            CommonToken first = (CommonToken) tokens.get(count - 2);
            String joined = line.substring(first.getStartIndex(), token.getStopIndex() + 1);
            if (Reserved.of(joined) != null) {
                tokens.remove(count - 1);
                first.setStopIndex(token.getStopIndex());
                first.setText(joined);
                return;
            }
        }
        tokens.add(token);
    }

    /** Where a name is being defined a keyword stays a name, so that the message can say that it is reserved. */
    private static void markKeywords(List<Token> tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            CommonToken token = (CommonToken) tokens.get(i);
            if (token.getType() == MicrocodeParser.DIRECTIVE) {
                if (Directive.named(token.getText()) == Directive.MACRO) {
                    token.setType(MicrocodeParser.MACRO);
                }
                return;
            }
            boolean label = i + 1 < tokens.size() && tokens.get(i + 1).getType() == MicrocodeParser.COLON;
            if (token.getType() == MicrocodeParser.NAME && !label) {
                token.setType(
                        switch (token.getText().toLowerCase(Locale.ROOT)) {
                            case "if" -> MicrocodeParser.IF;
                            case "else" -> MicrocodeParser.ELSE;
                            case "goto" -> MicrocodeParser.GOTO;
                            case "via" -> MicrocodeParser.VIA;
                            case "keep" -> MicrocodeParser.KEEP;
                            case "use" -> MicrocodeParser.USE;
                            default -> MicrocodeParser.NAME;
                        });
            }
        }
    }
}
