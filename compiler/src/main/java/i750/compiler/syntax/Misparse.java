package i750.compiler.syntax;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Stops the parser at its first syntax error, and words it. */
final class Misparse extends DefaultErrorStrategy {
    private static final List<String> BASIC_TYPES = List.of(
            "void",
            "char",
            "short",
            "int",
            "long",
            "signed",
            "unsigned",
            "struct",
            "union",
            "enum",
            "const",
            "static",
            "extern",
            "typedef",
            "volatile",
            "inline",
            "return",
            "else");
    /** What is most likely missing comes first. */
    private static final List<String> CLOSERS = List.of(")", "]", ";", "}", ":", "(", "{", "=", "while");

    private final Supplier<List<String>> typeNames;
    private boolean hasFailed;

    Misparse(Supplier<List<String>> typeNames) {
        this.typeNames = typeNames;
    }

    /** Refuses a token that no phrase may hold. */
    static void checkToken(CToken token) {
        Origin origin = CToken.origin(token);
        String text = token.getText();
        if (token.getType() == CLexer.Stray) {
            throw Complaints.error(
                    origin, "\"'".contains(text) ? "this quote is not closed" : "C has no use for " + text + " here");
        }
        if (token.getType() == CLexer.Name && text.length() > CLimits.NAME_LENGTH) {
            throw Complaints.error(origin, "a name has at most " + CLimits.NAME_LENGTH + " characters");
        }
    }

    boolean hasFailed() {
        return hasFailed;
    }

    @Override
    public void sync(Parser parser) {}

    @Override
    public void reportError(Parser parser, RecognitionException e) {
        throw failure(parser, e.getOffendingToken(), e.getExpectedTokens());
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw failure(parser, parser.getCurrentToken(), parser.getExpectedTokens());
    }

    private InputException failure(Parser parser, Token found, IntervalSet expected) {
        hasFailed = true;
        int index = found.getTokenIndex();
        Token before = index > 0 ? parser.getTokenStream().get(index - 1) : found;
        Origin origin = CToken.origin(found);
        boolean isOnNewLine = CToken.written(CToken.origin(before)).line()
                != CToken.written(origin).line();
        boolean isEnd = found.getType() == Token.EOF;
        if (found.getType() == CParser.Pragma) {
            return Complaints.error(origin, "this pragma has to stand between declarations or statements");
        }
        ((BufferedTokenStream) parser.getTokenStream()).fill();
        Optional<InputException> unsupported = Unsupported.phrase(parser.getTokenStream(), found);
        if (unsupported.isPresent()) {
            return unsupported.get();
        }
        if (parser.getContext() instanceof CParser.DeclarationContext
                && found.getText().equals("{")
                && before.getText().equals(")")) {
            return Complaints.error(
                    origin,
                    "a function cannot be defined inside another",
                    "move it out, or add the } that is missing before it");
        }
        if (before.getType() == CLexer.Name && found.getType() == CLexer.Name && !isOnNewLine && before != found) {
            return unknownType(before);
        }
        if (found.getType() == CLexer.Name
                && (expected.contains(CParser.TypedefName) || expected.contains(Token.EOF))
                && !expected.contains(CLexer.Name)) {
            return unknownType(found);
        }
        String wanted = wanted(
                expected, found.getTokenIndex() > parser.getCurrentToken().getTokenIndex());
        if (wanted.equals(";") && (isOnNewLine || isEnd)) {
            Span span = CToken.written(CToken.origin(before));
            return new InputException(CToken.origin(before)
                    .error("expected ; after this")
                    .withFix(new Diagnostic.Fix("Add ;", span, span.text() + ";")));
        }
        return Complaints.error(
                origin,
                isEnd
                        ? "expected " + wanted + ", but nothing follows"
                        : "expected " + wanted + ", not " + found.getText(),
                before.getText().equals(":") && expected.contains(CLexer.Number)
                        ? "a label needs a statement after it: add ;"
                        : null);
    }

    private InputException unknownType(Token name) {
        Origin origin = CToken.origin(name);
        Diagnostic error = origin.error(name.getText() + " is not a type");
        List<String> candidates = new ArrayList<>(typeNames.get());
        candidates.addAll(BASIC_TYPES);
        return new InputException(Headers.advice(name.getText())
                .map(error::withHelp)
                .orElseGet(() -> error.withHelp("a declaration starts with a type, such as int or void")
                        .suggesting(candidates)));
    }

    private static String wanted(IntervalSet expected, boolean hasLookedAhead) {
        if (hasLookedAhead) {
            return "something else";
        }
        if (expected.contains(CLexer.Number)) {
            return expected.contains(Lexing.typeOf("}")) && expected.contains(Lexing.typeOf("if"))
                    ? "a statement or }"
                    : expected.contains(Lexing.typeOf("if")) ? "a statement" : "an expression";
        }
        if (expected.contains(Lexing.typeOf("int")) || expected.contains(Token.EOF)) {
            return "a declaration";
        }
        if (expected.contains(CLexer.Name)) {
            return "a name";
        }
        return CLOSERS.stream()
                .filter(closer -> expected.contains(Lexing.typeOf(closer)))
                .findFirst()
                .orElse(expected.contains(CLexer.Text) ? "a string" : "an operator");
    }
}
