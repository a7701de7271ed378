package i750.compiler.syntax;

import static java.util.Objects.requireNonNull;

import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.isa.image.Origin;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anarres.cpp.InternalException;
import org.anarres.cpp.LexerException;
import org.anarres.cpp.Macro;
import org.anarres.cpp.Preprocessor;
import org.anarres.cpp.Token;
import org.jspecify.annotations.Nullable;

/**
 * Runs the preprocessing library on one source. It defines and expands the macros and skips what conditionals leave
 * out. This class stands between it and every source of tokens, to learn where each came from, to keep a macro from
 * expanding within itself, and to stop at the limits. A token's column is its index in {@link #marks}, past FIRST_MARK.
 */
final class Preprocessing extends Preprocessor {
    private static final int FIRST_MARK = 1 << 24;
    private static final Pattern SAVING = Pattern.compile("(push|pop)_macro\\W+(\\w+)\\W+");
    private static final Map<String, Integer> LIBRARY_TYPES = Map.of(
            " ",
            Token.WHITESPACE,
            "\n",
            Token.NL,
            "##",
            Token.PASTE,
            "...",
            Token.ELLIPSIS,
            "#",
            (int) '#',
            "(",
            (int) '(',
            ")",
            (int) ')',
            ",",
            (int) ',');

    /**
     * @param isBody it stands in a {@code #define}
     * @param isSpent it names a macro that must not be expanded here or later
     */
    private record Mark(Origin origin, boolean isBody, boolean isSpent) {}

    private final HeaderSearch search;
    private final Complaints complaints;
    private final List<Mark> marks = new ArrayList<>();
    private final Map<String, Integer> types = new HashMap<>();
    private final Set<String> readOnce = new HashSet<>();
    private final Map<String, Deque<Optional<Macro>>> saved = new HashMap<>();
    /** The last token that the library took, and the one that names the macro that it is about to expand. */
    private Token last;

    private Token site;
    private boolean followsDefined;
    private int handled;

    Preprocessing(Source source, Map<String, Long> defines, HeaderSearch search, Complaints complaints) {
        this.search = search;
        this.complaints = complaints;
        last = marked(Token.NL, "\n", 0, new Mark(new Origin(Span.wholeFile(source.name())), false, false));
        site = last;
        StringBuilder lines = new StringBuilder();
        defines.forEach((name, value) ->
                lines.append("#define " + name + " " + (value < 0 ? "(" + value + ")" : value) + "\n"));
        addInput(new FileFeed(Headers.predefined(), null, 0));
        addInput(new FileFeed(new Source("-D", lines.toString()), null, 0));
        addInput(new FileFeed(source, null, 0));
    }

    /** All the tokens, with an end-of-file token after them. */
    List<CToken> tokens() {
        List<CToken> tokens = new ArrayList<>();
        Origin place = mark(last).origin;
        try {
            for (Token token = token(); token.getType() != Token.EOF; token = token()) {
                if (!token.getText().isBlank()) {
                    tokens.add(converted(token));
                    place = mark(token).origin;
                }
                if (tokens.size() > CLimits.TOKENS) {
                    throw tooMuch("the source has more than " + CLimits.TOKENS + " tokens once it is expanded");
                }
            }
        } catch (InternalException e) {
            throw Complaints.error(
                    mark(last).origin, "C has no use for " + last.getText() + " here", "a directive starts its line");
        } catch (IOException | LexerException | IllegalStateException | IndexOutOfBoundsException e) {
            throw Complaints.error(
                    mark(last).origin, "## needs a token on each side, and has to make one token of them");
        }
        tokens.add(new CToken(CLexer.EOF, "", place));
        return tokens;
    }

    private CToken converted(Token token) {
        String text = token.getText().strip();
        int type = token.getValue() instanceof Integer given ? given : types.computeIfAbsent(text, Lexing::typeOf);
        return new CToken(type, text, mark(token).origin);
    }

    private Mark mark(Token token) {
        return marks.get(Math.max(token.getColumn() < FIRST_MARK ? site.getColumn() : token.getColumn(), FIRST_MARK)
                - FIRST_MARK);
    }

    private Token marked(int type, String text, int line, Mark mark) {
        marks.add(mark);
        return new Token(type, line, FIRST_MARK + marks.size() - 1, text);
    }

    private InputException tooMuch(String message) {
        return Complaints.error(new Origin(CToken.written(mark(last).origin)), message);
    }

    @Override
    public @Nullable Macro getMacro(String name) {
        Macro macro = super.getMacro(name);
        if (macro == null || mark(last).isSpent) {
            return null;
        }
        site = last;
        return macro;
    }

    @Override
    protected void error(int line, int column, String message) {
        Origin origin = column < FIRST_MARK ? mark(site).origin : marks.get(column - FIRST_MARK).origin;
        throw Complaints.error(
                origin,
                message.startsWith("EOF") ? "the call of this macro has no closing parenthesis" : worded(message));
    }

    @Override
    protected void warning(int line, int column, String message) {
        complaints.add(
                CWarning.DIRECTIVE.at(mark(new Token(Token.NL, line, column, "")).origin, worded(message), null));
    }

    private static String worded(String message) {
        return Character.toLowerCase(message.charAt(0)) + message.substring(1).strip();
    }

    @Override
    protected void push_source(org.anarres.cpp.Source source, boolean isExpansion) {
        if (source instanceof Feed) {
            super.push_source(source, true);
            return;
        }
        Feed outer = (Feed) getSource();
        if (outer.depth >= CLimits.EXPANSION_DEPTH) {
            throw tooMuch("includes and macros nest more than " + CLimits.EXPANSION_DEPTH + " deep");
        }
        Feed feed = new MacroFeed(source, outer, isExpansion);
        super.push_source(isExpansion ? answered(feed, outer) : feed, isExpansion);
    }

    /** What takes the place of an expansion: itself, unless its macro stands for a directive. */
    private Feed answered(Feed feed, Feed outer) {
        Origin origin = mark(site).origin;
        List<Token> answer = new ArrayList<>();
        switch (site.getText()) {
            case DirectiveLines.IF -> {
                boolean holds =
                        IfCondition.holds(drained(feed), origin, getMacros().keySet());
                answer.add(new Token(Token.CHARACTER, 0, 0, "", holds ? '\1' : '\0'));
            }
            case DirectiveLines.INCLUDE -> {
                Source file = included(DirectiveLines.spelling(drained(feed)), origin);
                if (!readOnce.contains(file.name())) {
                    return new FileFeed(
                            file, new Origin.Expansion(Origin.Kind.INCLUDE, file.name(), origin), outer.depth + 1);
                }
            }
            case DirectiveLines.LINE -> outer.file().renumber(DirectiveLines.spelling(drained(feed)), origin);
            case DirectiveLines.UNKNOWN ->
                throw new InputException(
                        origin.error("there is no directive #" + origin.span().text())
                                .suggesting(List.of(
                                        "include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif",
                                        "pragma", "error")));
            case DirectiveLines.PRAGMA -> {
                String text = DirectiveLines.spelling(drained(feed))
                        .replaceAll("^L?\"|\"$", "")
                        .strip();
                Matcher saving = SAVING.matcher(text);
                if (text.equals("once")) {
                    readOnce.add(CToken.written(origin).file());
                } else if (saving.matches()) {
                    save(saving.group(2), saving.group(1).equals("push"));
                } else if (text.matches("i750\\b.*")) {
                    answer.add(new Token(Token.STRING, 0, site.getColumn(), text, CParser.Pragma));
                }
            }
            default -> {
                return feed;
            }
        }
        return new Feed(outer.depth + 1, outer) {
            @Override
            public Token token() {
                return answer.isEmpty() ? end() : answer.remove(0);
            }
        };
    }

    private void save(String name, boolean isPush) {
        Deque<Optional<Macro>> stack = saved.computeIfAbsent(name, key -> new ArrayDeque<>());
        if (isPush) {
            stack.push(Optional.ofNullable(getMacros().get(name)));
        } else if (!stack.isEmpty()) {
            getMacros().compute(name, (key, now) -> stack.pop().orElse(null));
        }
    }

    private List<CToken> drained(Feed feed) {
        List<CToken> tokens = new ArrayList<>();
        for (Token token = feed.token(); token.getType() != Token.EOF; token = feed.token()) {
            tokens.add(converted(token));
        }
        return tokens;
    }

    private Source included(String spelling, Origin origin) {
        if (!spelling.matches("\".+\"|<.+>")) {
            throw Complaints.error(origin, "#include needs \"FILE\" or <FILE>");
        }
        String name = spelling.substring(1, spelling.length() - 1);
        String includer = CToken.written(origin).file();
        boolean prefersOwn = spelling.startsWith("\"") && !name.equals(Headers.CHIP);
        Optional<Source> found;
        try {
            found = prefersOwn
                    ? search.find(name, includer).or(() -> Headers.find(name))
                    : Headers.find(name).or(() -> search.find(name, includer));
        } catch (InputException e) {
            throw new InputException(origin.explain(e.diagnostics().get(0).askedForAt(origin.span())));
        }
        return found.orElseThrow(() -> Complaints.error(
                origin,
                Headers.refusal(name)
                        .map(cause -> cause + ": there is no <" + name + ">")
                        .orElse("cannot find " + name),
                "the built-in headers are " + String.join(", ", Headers.names())));
    }

    /** Tokens on their way to the library. */
    private abstract class Feed extends org.anarres.cpp.Source {
        final int depth;
        final @Nullable Feed outer;

        Feed(int depth, @Nullable Feed outer) {
            this.depth = depth;
            this.outer = outer;
        }

        @Override
        public abstract Token token();

        FileFeed file() {
            return requireNonNull(outer).file();
        }

        boolean expands(String macro) {
            return outer != null && outer.expands(macro);
        }

        Token end() {
            return new Token(Token.EOF, 0, 0, "");
        }

        Token pass(int type, String text, int line, Mark mark) {
            if (++handled > CLimits.TOKENS_HANDLED) {
                throw tooMuch("preprocessing takes more than " + CLimits.TOKENS_HANDLED + " tokens");
            }
            if (text.length() > CLimits.TOKEN_LENGTH) {
                throw tooMuch("a token has more than " + CLimits.TOKEN_LENGTH + " characters");
            }
            if (type == Token.WHITESPACE) {
                return new Token(type, line, 0, " ");
            }
            boolean isSpent = type == Token.IDENTIFIER && !mark.isBody && (followsDefined || expands(text));
            followsDefined = text.equals("defined") || (followsDefined && type == '(');
            last = marked(type, text, line, isSpent ? new Mark(mark.origin, false, true) : mark);
            return last;
        }

        @Override
        protected void warning(int line, int column, String message) {
            Preprocessing.this.warning(line, column, "this is ignored: the directive takes nothing more");
        }
    }

    private final class FileFeed extends Feed {
        private final DirectiveLines lines;
        private String name;
        private List<CToken> line = List.of();
        private int next;
        private int lineOffset;
        private boolean isDefinition;

        FileFeed(Source source, Origin.@Nullable Expansion via, int depth) {
            super(depth, null);
            lines = new DirectiveLines(source, via);
            name = source.name();
        }

        @Override
        FileFeed file() {
            return this;
        }

        @Override
        public String getName() {
            return name;
        }

        void renumber(String spelling, Origin origin) {
            Matcher parts = Pattern.compile("(\\d{1,9}) *(\"(.*)\")?").matcher(spelling);
            if (!parts.matches()) {
                throw Complaints.error(origin, "#line needs a number, and then a file's name in quotes or nothing");
            }
            lineOffset = Integer.parseInt(parts.group(1)) - origin.span().line() - 1;
            name = parts.group(3) == null ? name : parts.group(3);
        }

        @Override
        public Token token() {
            if (next == line.size()) {
                line = lines.next();
                next = 0;
                if (line.isEmpty()) {
                    return end();
                }
                isDefinition = line.get(0).getType() == CLexer.Hash
                        && DirectiveLines.spelling(line.subList(1, Math.min(3, line.size())))
                                .equals("define");
            }
            CToken token = line.get(next++);
            String text = token.getText();
            boolean isWord = token.getType() == CLexer.Name
                    || (Character.isJavaIdentifierStart(text.charAt(0))
                            && text.indexOf('"') < 0
                            && text.indexOf('\'') < 0);
            int type = next == 1 && token.getType() == CLexer.Hash
                    ? Token.HASH
                    : isWord ? Token.IDENTIFIER : LIBRARY_TYPES.getOrDefault(text, Token.STRING);
            // The library drops a space before these from an argument, and # has to show it.
            boolean keepsSpace = next > 1 && line.get(next - 2).getType() == CLexer.Blank && "(),".contains(text);
            Origin origin = CToken.origin(token);
            return pass(
                    type,
                    keepsSpace ? " " + text : text,
                    origin.span().line() + lineOffset,
                    new Mark(origin, isDefinition, false));
        }
    }

    /** The expansion of the macro at {@link #site}, or one of its arguments. */
    private final class MacroFeed extends Feed {
        private final org.anarres.cpp.Source inner;
        private final Token call = site;
        private final Origin.@Nullable Expansion via;

        MacroFeed(org.anarres.cpp.Source inner, Feed outer, boolean isExpansion) {
            super(outer.depth + 1, outer);
            this.inner = inner;
            via = isExpansion ? new Origin.Expansion(Origin.Kind.MACRO, call.getText(), mark(call).origin) : null;
        }

        @Override
        boolean expands(String macro) {
            return (via != null && via.name().equals(macro)) || super.expands(macro);
        }

        @Override
        public Token token() {
            Token token;
            try {
                token = inner.token();
            } catch (IOException | LexerException e) {
                throw new IllegalStateException(e);
            }
            if (token.getType() == Token.EOF) {
                site = via == null ? call : site;
                return end();
            }
            boolean isMade = token.getColumn() < FIRST_MARK;
            Mark mark = mark(isMade ? call : token);
            boolean isNew = isMade || mark.isBody;
            if (isNew) {
                Span span = mark.origin.span();
                boolean isShown =
                        !isMade && !Headers.holds(span.file()) && !span.file().equals("-D");
                mark = new Mark(isShown ? new Origin(span, via) : mark(call).origin, false, false);
            }
            boolean isStringised = token.getType() == Token.STRING && token.getValue() instanceof String && !isMade;
            String text = isStringised ? token.getText().replaceFirst("^\" ", "\"") : token.getText();
            return pass(token.getType(), text, isNew ? call.getLine() : token.getLine(), mark);
        }
    }
}
