package i750.assembler.syntax;

import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.common.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/** Parses lines, one at a time. It is for one thread. */
public final class LineParser {
    private static final String ALLOW = "allow(";

    private final Tokenizer tokenizer = new Tokenizer();
    private final BoundedParser parser = new BoundedParser();
    private int tokensRead;

    /** Stops at the first error, and before nesting can exhaust the stack. */
    private static final class BoundedParser extends MicrocodeParser {
        private static final class TooDeep extends RuntimeException {
            private static final long serialVersionUID = 1L;
        }

        private int depth;

        BoundedParser() {
            super(new BufferedTokenStream(new ListTokenSource(List.of())));
            removeErrorListeners();
            setErrorHandler(new BailErrorStrategy());
            getInterpreter().setPredictionMode(PredictionMode.SLL);
        }

        void start(List<Token> tokens) {
            setTokenStream(new BufferedTokenStream(new ListTokenSource(tokens)));
            depth = 0;
        }

        @Override
        public void enterRule(ParserRuleContext rule, int state, int index) {
            // A level of parentheses is two rules, and a line has a few around its expressions.
            if (++depth > 2 * Limits.NESTING + 8) {
                throw new TooDeep();
            }
            super.enterRule(rule, state, index);
        }

        @Override
        public void exitRule() {
            depth--;
            super.exitRule();
        }
    }

    /** How many tokens this parser has read, in all its lines. */
    int tokensRead() {
        return tokensRead;
    }

    public Node.Line line(String file, int number, String text) {
        List<Token> tokens = text.isEmpty() ? List.of() : tokenizer.tokens(text, 0, text.length());
        Set<String> allowed = Set.of();
        if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).getType() == MicrocodeParser.COMMENT) {
            allowed = allowed(tokens.remove(tokens.size() - 1).getText());
        }
        if (tokens.isEmpty()) {
            return new Node.Line(number, List.of(), null, Set.of());
        }
        tokensRead += tokens.size();
        TreeBuilder builder = new TreeBuilder(file, number, text);
        int first = afterLabels(tokens);
        try {
            MicrocodeParser.LineContext line = parse(tokens, first, builder, MicrocodeParser::line);
            return new Node.Line(
                    number,
                    labels(line, builder),
                    line.statement() == null ? null : builder.statement(line.statement()),
                    allowed);
        } catch (Mistake mistake) {
            return broken(number, tokens, first, builder, mistake.diagnostic());
        }
    }

    /**
     * Parses the text of {@code span} as one expression.
     *
     * @throws Mistake if it is not one
     */
    public Expr expression(Span span) {
        int start = span.column() - 1;
        List<Token> tokens =
                tokenizer.tokens(span.lineText(), start, start + span.text().length());
        if (tokens.isEmpty()) {
            throw new Mistake(span, "a value is missing here");
        }
        TreeBuilder builder = new TreeBuilder(span.file(), span.line(), span.lineText());
        return builder.expression(
                parse(tokens, -1, builder, MicrocodeParser::wholeExpression).expression());
    }

    /** Reads {@code tokens} by one rule of the grammar. Their statement starts at {@code first}; -1 if they have none. */
    private <T> T parse(List<Token> tokens, int first, TreeBuilder builder, Function<MicrocodeParser, T> rule) {
        Span all = builder.span(tokens.get(0), tokens.get(tokens.size() - 1));
        if (tokens.size() > Limits.LINE_TOKENS) {
            throw new Mistake(all, "this line has more tokens than the limit of " + Limits.LINE_TOKENS);
        }
        int brackets = 0;
        for (Token token : tokens) {
            int type = token.getType();
            if (type == MicrocodeParser.NAME && token.getText().length() > Limits.NAME_LENGTH) {
                throw new Mistake(builder.span(token), "this name is longer than the limit of " + Limits.NAME_LENGTH);
            }
            brackets += type == MicrocodeParser.LEFT || type == MicrocodeParser.LEFT_SQUARE ? 1 : 0;
            brackets -= type == MicrocodeParser.RIGHT || type == MicrocodeParser.RIGHT_SQUARE ? 1 : 0;
            if (brackets > Limits.NESTING) {
                throw SyntaxErrors.tooDeep(all);
            }
        }
        parser.start(tokens);
        try {
            return rule.apply(parser);
        } catch (BoundedParser.TooDeep e) {
            throw SyntaxErrors.tooDeep(all);
        } catch (ParseCancellationException e) {
            int at = e.getCause() instanceof RecognitionException refusal
                    ? refusal.getOffendingToken().getTokenIndex()
                    : 0;
            throw new Mistake(new SyntaxErrors(tokens, builder).explain(Math.min(first, at), at));
        }
    }

    private static List<Expr> labels(MicrocodeParser.LineContext line, TreeBuilder builder) {
        List<Expr> labels = new ArrayList<>(0);
        for (MicrocodeParser.LabelContext label : line.label()) {
            labels.add(builder.name(label.name()));
        }
        return labels;
    }

    /** Keeps what can be kept of a line with a mistake: its labels, its directive and the names in it. */
    private Node.Line broken(int number, List<Token> tokens, int first, TreeBuilder builder, Diagnostic error) {
        List<Expr> labels = List.of();
        int from = 0;
        if (first > 0) {
            try {
                labels = labels(parse(tokens.subList(0, first), 0, builder, MicrocodeParser::line), builder);
                from = first;
            } catch (Mistake inTheLabels) {
                labels = List.of();
            }
        }
        List<Expr> names = new ArrayList<>();
        @Nullable Directive directive = null;
        for (Token token : tokens.subList(from, tokens.size())) {
            if (token.getType() == MicrocodeParser.NAME) {
                names.add(builder.word(token));
            } else if (directive == null
                    && (token.getType() == MicrocodeParser.DIRECTIVE || token.getType() == MicrocodeParser.MACRO)) {
                directive = SyntaxErrors.meant(builder.span(token));
            }
        }
        Span span = builder.span(tokens.get(Math.min(from, tokens.size() - 1)), tokens.get(tokens.size() - 1));
        return new Node.Line(number, labels, new Statement.Broken(error, directive, names, span), Set.of());
    }

    /** The index of the first token that is not part of a label. */
    static int afterLabels(List<Token> tokens) {
        int first = 0;
        while (first < tokens.size() && tokens.get(first).getType() == MicrocodeParser.NAME) {
            int next = first + 1;
            for (int open = 0; next < tokens.size(); next++) {
                int type = tokens.get(next).getType();
                if (open == 0 && type != MicrocodeParser.LEFT_SQUARE) {
                    break;
                }
                open += type == MicrocodeParser.LEFT_SQUARE ? 1 : type == MicrocodeParser.RIGHT_SQUARE ? -1 : 0;
            }
            if (next == tokens.size() || tokens.get(next).getType() != MicrocodeParser.COLON) {
                break;
            }
            first = next + 1;
        }
        return first;
    }

    private static String withoutBlanks(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            out.append(Source.isBlank(text.charAt(i)) ? "" : text.charAt(i));
        }
        return out.toString();
    }

    private static Set<String> allowed(String comment) {
        String text = comment.toLowerCase(Locale.ROOT);
        int at = text.indexOf(ALLOW);
        if (at < 0) {
            return Set.of();
        }
        Set<String> names = new TreeSet<>();
        for (int end; at >= 0 && (end = text.indexOf(')', at)) >= 0; at = text.indexOf(ALLOW, end)) {
            for (String name : text.substring(at + ALLOW.length(), end).split(",", -1)) {
                names.add(withoutBlanks(name));
            }
        }
        return names;
    }
}
