package i750.assembler.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/**
 * A token of one line, classified as far as the line alone allows. Any text has them.
 *
 * @param start counted from 0, in UTF-16 units
 */
public record Lexeme(Kind kind, int start, int end, String text) {
    public enum Kind {
        COMMENT,
        NUMBER,
        STRING,
        DIRECTIVE,
        KEYWORD,
        /** An operand or a latch, with its {@code *}, {@code ++} or {@code --}. */
        OPERAND,
        CONDITION,
        FUNCTION,
        /** A name that this line defines as a label. */
        LABEL,
        NAME,
        OPERATOR,
        INVALID
    }

    public static List<Lexeme> of(String line) {
        List<Token> tokens = new Tokenizer().tokens(line, 0, line.length());
        int statement = LineParser.afterLabels(tokens);
        List<Lexeme> lexemes = new ArrayList<>();
        for (int first = 0, last; first < tokens.size(); first = last + 1) {
            last = endOfOperand(tokens, first);
            boolean label = first < statement && (first == 0 || type(tokens, first - 1) == MicrocodeParser.COLON);
            int start = tokens.get(first).getStartIndex();
            int end = tokens.get(last).getStopIndex() + 1;
            Kind kind = last > first ? Kind.OPERAND : label ? Kind.LABEL : kind(tokens, first);
            if (first == statement && kind == Kind.NAME && startsSubroutineLine(tokens, first)) {
                kind = Kind.KEYWORD;
            }
            lexemes.add(new Lexeme(kind, start, end, line.substring(start, end)));
        }
        return lexemes;
    }

    private static boolean startsSubroutineLine(List<Token> tokens, int first) {
        return Reserved.isSubroutineWord(tokens.get(first).getText())
                && (type(tokens, first + 1) == MicrocodeParser.NAME || type(tokens, first + 1) == MicrocodeParser.STAR);
    }

    /** The last token of the longest operand that starts at {@code first}; {@code first} if none does. */
    private static int endOfOperand(List<Token> tokens, int first) {
        String text = tokens.get(first).getText();
        int last = first;
        for (int at = first + 1; at < Math.min(first + 3, tokens.size()); at++) {
            text += tokens.get(at).getText();
            boolean joins = type(tokens, first) == MicrocodeParser.STAR || type(tokens, at) == MicrocodeParser.STEP;
            last = joins && Reserved.of(text) != null ? at : last;
        }
        return last;
    }

    private static Kind kind(List<Token> tokens, int at) {
        return switch (type(tokens, at)) {
            case MicrocodeParser.COMMENT -> Kind.COMMENT;
            case MicrocodeParser.NUMBER, MicrocodeParser.CHARACTER -> Kind.NUMBER;
            case MicrocodeParser.STRING -> Kind.STRING;
            case MicrocodeParser.DIRECTIVE, MicrocodeParser.MACRO -> Kind.DIRECTIVE;
            case MicrocodeParser.OTHER -> Kind.INVALID;
            case MicrocodeParser.NAME,
                    MicrocodeParser.IF,
                    MicrocodeParser.ELSE,
                    MicrocodeParser.GOTO,
                    MicrocodeParser.VIA,
                    MicrocodeParser.KEEP,
                    MicrocodeParser.USE -> word(tokens.get(at).getText(), type(tokens, at + 1) == MicrocodeParser.LEFT);
            default -> Kind.OPERATOR;
        };
    }

    private static Kind word(String text, boolean called) {
        Reserved word = Reserved.of(text);
        if (word == null) {
            return called && text.matches("(?i)lo|hi|defined|format") ? Kind.FUNCTION : Kind.NAME;
        }
        return switch (word.kind()) {
            case KEYWORD -> Kind.KEYWORD;
            case CONDITION -> Kind.CONDITION;
            case OPERAND, LATCH, FIFO -> Kind.OPERAND;
        };
    }

    private static int type(List<Token> tokens, int at) {
        return at < tokens.size() ? tokens.get(at).getType() : Token.EOF;
    }

    /** The comment of {@code line}, from its semicolon on; empty if it has none. */
    public static String commentOf(String line) {
        List<Lexeme> lexemes = line.indexOf(';') < 0 ? List.of() : of(line);
        Lexeme last = lexemes.isEmpty() ? null : lexemes.get(lexemes.size() - 1);
        return last != null && last.kind == Kind.COMMENT ? last.text : "";
    }
}
