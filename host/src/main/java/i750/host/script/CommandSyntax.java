package i750.host.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The shape of a command, written as the manual shows it: {@code vram ADDR file PATH [OFFSET LENGTH]}.
 *
 * <p>A lower-case word is a keyword, and {@code a|b} a choice of them. Brackets hold an optional group; groups that
 * start with a keyword may come in any order. A last placeholder may end in {@code ...}. The placeholders {@code PATH},
 * {@code DIFFERENCE} and {@code FILE} (a program) are paths, {@code HEX} is bytes, {@code NAME}, {@code ITEM} and {@code LABEL} are any word, {@code
 * NAME=VALUE} is a pair, and every other is a number.
 */
public final class CommandSyntax {
    static final String PAIR = "NAME=VALUE";

    private static final Pattern OPERATOR = Pattern.compile("[\\s\\u00A0]*([<>!=]?=|[<>])[\\s\\u00A0]*");

    private final List<String> required = new ArrayList<>();
    private final List<List<String>> groups = new ArrayList<>();

    /** The words that fit, by placeholder and by keyword; or how far they fit and what should have come there. */
    record Match(Map<String, List<Word>> arguments, int reached, List<String> wanted, int keywords) {
        boolean fits() {
            return wanted.isEmpty();
        }
    }

    CommandSyntax(String text) {
        for (String token : text.split(" ", -1)) {
            if (token.startsWith("[")) {
                groups.add(new ArrayList<>());
            }
            (groups.isEmpty() ? required : groups.get(groups.size() - 1))
                    .add(token.replace("[", "").replace("]", ""));
        }
    }

    public static boolean isKeyword(String token) {
        return !Character.isUpperCase(token.charAt(0));
    }

    static List<String> choices(String token) {
        return isKeyword(token) ? List.of(token.split("\\|", -1)) : List.of(token.replace("...", ""));
    }

    /** The words that can start this command. */
    List<String> names() {
        return choices(required.get(0));
    }

    Match match(List<Word> words) {
        Attempt attempt = new Attempt(words);
        List<String> wanted = attempt.take(required);
        List<List<String>> left = new ArrayList<>(groups);
        while (wanted.isEmpty() && attempt.at < words.size()) {
            List<String> group = left.stream()
                    .filter(tokens -> attempt.accepts(tokens.get(0)))
                    .min((x, y) -> Boolean.compare(isKeyword(y.get(0)), isKeyword(x.get(0))))
                    .orElse(null);
            if (group == null) {
                wanted = new ArrayList<>();
                for (List<String> tokens : left) {
                    wanted.addAll(choices(tokens.get(0)));
                }
                wanted.add("the end of the line");
            } else {
                left.remove(group);
                wanted = attempt.take(group);
            }
        }
        return new Match(attempt.arguments, attempt.at, wanted, attempt.keywords);
    }

    private final class Attempt {
        final Map<String, List<Word>> arguments = new HashMap<>();
        final List<Word> words;
        int at;
        int keywords;

        Attempt(List<Word> words) {
            this.words = words;
        }

        boolean accepts(String token) {
            return at < words.size()
                    && (!isKeyword(token)
                            || choices(token).contains(words.get(at).text().toLowerCase(Locale.ROOT)));
        }

        /** Takes words for {@code tokens}, and returns what is missing. */
        List<String> take(List<String> tokens) {
            for (String token : tokens) {
                List<String> choices = choices(token);
                do {
                    if (!accepts(token) || !takeOne(choices.get(0))) {
                        return choices;
                    }
                } while (token.endsWith("...") && at < words.size() && !startsGroup());
            }
            return List.of();
        }

        /** A list ends at the keyword of an optional group. */
        private boolean startsGroup() {
            for (List<String> group : groups) {
                if (isKeyword(group.get(0)) && accepts(group.get(0))) {
                    return true;
                }
            }
            return false;
        }

        /** {@code token} is a keyword, or a placeholder without its dots. */
        private boolean takeOne(String token) {
            if (token.startsWith(PAIR)) {
                return takePair();
            }
            Word word = words.get(at++);
            keywords += isKeyword(token) ? 1 : 0;
            add(isKeyword(token) ? word.text().toLowerCase(Locale.ROOT) : token, word);
            return true;
        }

        /** Stores the name, the operator and the value, which may have spaces between them. */
        private boolean takePair() {
            for (int last = at; last < Math.min(at + 3, words.size()); last++) {
                var span = words.get(at).span().to(words.get(last).span());
                Word whole = new Word(span.text(), span);
                Matcher operator = OPERATOR.matcher(whole.text());
                if (operator.find() && operator.end() < whole.text().length()) {
                    if (operator.start() == 0
                            || operator.start() > words.get(at).text().length()) {
                        return false;
                    }
                    add(PAIR, whole.part(0, operator.start()));
                    add(PAIR, whole.part(operator.start(1), operator.end(1)));
                    add(PAIR, whole.part(operator.end(), whole.text().length()));
                    at = last + 1;
                    return true;
                }
            }
            return false;
        }

        private void add(String key, Word word) {
            arguments.computeIfAbsent(key, unused -> new ArrayList<>()).add(word);
        }
    }
}
