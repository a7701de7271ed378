package i750.editor;

import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Lexeme;
import i750.assembler.syntax.Reserved;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Takes apart a line of microcode that is still being typed, and so need not parse. */
final class PartialLine {
    private PartialLine() {}

    /** What follows the labels. */
    static List<Lexeme> statement(List<Lexeme> line) {
        int first = 0;
        while (first < line.size() && line.get(first).kind() == Lexeme.Kind.LABEL) {
            while (first < line.size() && !line.get(first).text().equals(":")) {
                first++;
            }
            first++;
        }
        return line.subList(Math.min(first, line.size()), line.size());
    }

    /** The string that follows {@code directive} on a line, with the quotes that it has so far. */
    static Optional<String> pathAfter(Directive directive, String line) {
        List<Lexeme> words = statement(Lexeme.of(line));
        return words.size() > 1
                        && Directive.named(words.get(0).text()) == directive
                        && words.get(1).text().startsWith("\"")
                ? Optional.of(words.get(1).text())
                : Optional.empty();
    }

    /** Whether a statement starts as a packed block's {@code call} or {@code return} does, and not as a transfer. */
    static boolean isSubroutine(List<Lexeme> statement) {
        return !statement.isEmpty()
                && Reserved.isSubroutineWord(statement.get(0).text())
                && (statement.size() == 1 || !statement.get(1).text().equals("="));
    }

    /** The stretches between commas. There is always one more than there are commas. */
    static List<List<Lexeme>> clauses(List<Lexeme> statement) {
        List<List<Lexeme>> clauses = new ArrayList<>(List.of(new ArrayList<>()));
        for (Lexeme lexeme : statement) {
            if (lexeme.text().equals(",")) {
                clauses.add(new ArrayList<>());
            } else if (lexeme.kind() != Lexeme.Kind.COMMENT) {
                clauses.get(clauses.size() - 1).add(lexeme);
            }
        }
        return clauses;
    }

    static String text(String line, List<Lexeme> clause) {
        return clause.isEmpty()
                ? ""
                : line.substring(
                        clause.get(0).start(), clause.get(clause.size() - 1).end());
    }

    /** Where the word that ends at {@code end} starts, with its {@code @}, dot, hyphen or an operand's star. */
    static int wordStart(String line, int end) {
        int start = letters(line, end);
        if (start > 0 && line.charAt(start - 1) == '-') {
            int joined = letters(line, start - 1);
            String typed = line.substring(joined, end).toLowerCase(Locale.ROOT);
            if (joined < start - 1
                    && Reserved.all().stream().anyMatch(word -> word.spelling().startsWith(typed))) {
                start = joined;
            }
        }
        char before = start > 0 ? line.charAt(start - 1) : ' ';
        if (before == '*') {
            String earlier = line.substring(0, start - 1).stripTrailing();
            boolean multiplies = !earlier.isEmpty()
                    && (earlier.endsWith(")") || Character.isLetterOrDigit(earlier.charAt(earlier.length() - 1)));
            // In `name *in1` the star follows a macro, not a factor.
            boolean isArgument = multiplies
                    && earlier.length() < start - 1
                    && statement(Lexeme.of(earlier)).size() == 1;
            return multiplies && !isArgument ? start : start - 1;
        }
        return before == '@' || before == '.' ? start - 1 : start;
    }

    private static int letters(String line, int end) {
        int start = end;
        while (start > 0 && isLetter(line.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    static boolean isLetter(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }
}
