package i750.editor;

import i750.assembler.index.Reference;
import i750.assembler.syntax.Lexeme;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.host.script.ScriptCommands;
import i750.host.script.ScriptWords;
import i750.host.script.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Says what each stretch of a line is. */
final class Highlighting {
    private static final Pattern TOML =
            Pattern.compile("(#.*)|(\"[^\"]*\"?|'[^']*'?)|(\\[[A-Za-z]\\w*])|(-?\\d\\w*)|(true|false)\\b|([\\w-]+)");

    /** What each group of {@link #TOML} matches. */
    private static final List<Kind> TOML_KINDS =
            List.of(Kind.COMMENT, Kind.STRING, Kind.DIRECTIVE, Kind.NUMBER, Kind.KEYWORD, Kind.NAME);

    private Highlighting() {}

    /** As far as the line alone tells. */
    static List<Token> line(Language language, String text) {
        return switch (language) {
            case MICROCODE -> Lexeme.of(text).stream().map(Highlighting::token).toList();
            case SCRIPT -> script(text);
            case C -> new CHighlighting().next(text);
            case PROJECT ->
                TOML.matcher(text)
                        .results()
                        .map(found -> token(found, TOML_KINDS))
                        .toList();
        };
    }

    /** Each line's tokens, with names told apart by what defines them. */
    static List<List<Token>> file(Workspace workspace, Path file) {
        Map<List<Integer>, Token> known = new HashMap<>();
        for (NameTable names : workspace.names(file)) {
            for (Reference reference : names.in(file)) {
                Span span = reference.span();
                names.name(reference)
                        .definition()
                        .ifPresent(definition -> known.putIfAbsent(
                                List.of(span.line(), span.column() - 1),
                                new Token(
                                        span.column() - 1,
                                        span.endColumn() - 1,
                                        Kind.of(definition.kind()),
                                        reference.defines())));
            }
        }
        Source source = workspace.texts.read(file);
        Language language = workspace.texts.language(file);
        if (language == Language.C) {
            CHighlighting c = new CHighlighting();
            return IntStream.rangeClosed(1, source.lineCount())
                    .mapToObj(number -> c.next(source.line(number)))
                    .toList();
        }
        return IntStream.rangeClosed(1, source.lineCount())
                .mapToObj(number -> line(language, source.line(number)).stream()
                        .map(token -> {
                            Token name = known.get(List.of(number, token.start()));
                            return name != null && name.end() == token.end() ? name : token;
                        })
                        .toList())
                .toList();
    }

    private static Token token(Lexeme lexeme) {
        return new Token(lexeme.start(), lexeme.end(), Kind.of(lexeme.kind()), lexeme.kind() == Lexeme.Kind.LABEL);
    }

    /** The token of a pattern that has a group for each of {@code kinds}. */
    static Token token(MatchResult found, List<Kind> kinds) {
        int group = 1;
        while (found.group(group) == null) {
            group++;
        }
        return new Token(found.start(), found.end(), kinds.get(group - 1), false);
    }

    private static List<Token> script(String text) {
        ScriptLine line = ScriptLine.alone(text);
        Map<Word, ScriptWords.Role> roles = new LinkedHashMap<>();
        line.statement()
                .ifPresentOrElse(
                        statement -> roles.putAll(ScriptWords.roles(statement)),
                        () -> line.words().forEach(word -> roles.put(word, ScriptWords.Role.VALUE)));
        List<Token> tokens = new ArrayList<>();
        roles.forEach((word, role) -> {
            if (tokens.isEmpty()) {
                boolean known = !ScriptCommands.named(word.text().toLowerCase(Locale.ROOT))
                        .isEmpty();
                tokens.add(token(word.span(), known ? Kind.DIRECTIVE : Kind.NAME));
            } else if (role == ScriptWords.Role.VALUE) {
                ScriptLine.atoms(word)
                        .forEach(atom ->
                                tokens.add(token(atom, ScriptLine.isNumber(atom.text()) ? Kind.NUMBER : Kind.NAME)));
            } else {
                tokens.add(token(word.span(), kind(word, role)));
            }
        });
        String comment = line.commentIn(text);
        if (!comment.isEmpty()) {
            tokens.add(new Token(text.length() - comment.length(), text.length(), Kind.COMMENT, false));
        }
        return tokens;
    }

    private static Kind kind(Word word, ScriptWords.Role role) {
        return switch (role) {
            case KEYWORD -> Kind.KEYWORD;
            case LOCATION, SETTING -> Kind.OPERAND;
            case OVERLAY -> Kind.OVERLAY;
            case DEFINITION -> Kind.CONSTANT;
            case CASE -> Kind.CASE;
            case INPUT, OUTPUT, PROGRAM -> Kind.STRING;
            case VALUE, OTHER -> word.text().endsWith("=") ? Kind.OPERATOR : Kind.NUMBER;
        };
    }

    private static Token token(Span span, Kind kind) {
        return new Token(span.column() - 1, span.endColumn() - 1, kind, false);
    }
}
