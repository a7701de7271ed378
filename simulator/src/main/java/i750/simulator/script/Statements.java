package i750.simulator.script;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the command that a line's words make, and checks all that can be checked without running it. */
final class Statements {
    private Statements() {}

    static Statement of(List<Word> words) {
        Word first = words.get(0);
        List<Command> forms = Commands.named(first.text().toLowerCase(Locale.ROOT));
        if (forms.isEmpty()) {
            Diagnostic unknown = Diagnostic.error(first.span(), "this is not a command");
            throw new InputException(
                    first.text().startsWith(";") || first.text().startsWith("//")
                            ? unknown.withHelp("in a script, a comment starts with #")
                            : unknown.suggesting(Commands.names()));
        }
        List<Syntax.Match> matches =
                forms.stream().map(form -> form.match(words)).toList();
        int best = -1;
        for (int i = 0; i < forms.size(); i++) {
            Syntax.Match match = matches.get(i);
            if (match.fits()
                    && (best < 0 || match.keywords() > matches.get(best).keywords())) {
                best = i;
            }
        }
        if (best < 0) {
            throw new InputException(mismatch(words, forms, matches));
        }
        Map<String, List<Word>> arguments = matches.get(best).arguments();
        arguments.keySet().stream().sorted().forEach(key -> check(key, arguments.getOrDefault(key, List.of())));
        return new Statement(
                forms.get(best), first.span().to(words.get(words.size() - 1).span()), arguments);
    }

    private static void check(String key, List<Word> words) {
        for (int i = 0; i < words.size() && !Syntax.isKeyword(key); i++) {
            Word word = words.get(i);
            switch (key) {
                case "NAME", "LABEL", "WxH" -> {}
                case "PATH", "FILE" -> Literals.path(word);
                case "HEX" -> Literals.bytes(word);
                default -> {
                    boolean isValue = !key.equals(Syntax.PAIR) || i % 3 == 2;
                    if (isValue && !Literals.isName(word) && !Literals.isExpression(word)) {
                        Literals.number(word);
                    }
                }
            }
        }
    }

    /** Speaks of the forms that fit furthest, and of those the ones with most keywords right. */
    private static Diagnostic mismatch(List<Word> words, List<Command> forms, List<Syntax.Match> matches) {
        int keywords = matches.stream().mapToInt(Syntax.Match::keywords).max().orElse(0);
        int reached = matches.stream()
                .filter(match -> match.keywords() == keywords)
                .mapToInt(Syntax.Match::reached)
                .max()
                .orElse(0);
        Set<String> wanted = new LinkedHashSet<>();
        Set<String> usage = new LinkedHashSet<>();
        for (int i = 0; i < forms.size(); i++) {
            if (matches.get(i).keywords() == keywords && matches.get(i).reached() == reached) {
                wanted.addAll(matches.get(i).wanted());
                usage.add(forms.get(i).syntax());
            }
        }
        Span last = words.get(words.size() - 1).span();
        Span place = reached < words.size()
                ? words.get(reached).span()
                : new Span(last.file(), last.line(), last.endColumn(), last.endColumn() + 1, last.lineText());
        String list = String.join(", ", wanted).replaceFirst(", ([^,]*)$", " or $1");
        return Diagnostic.error(place, "expected " + list)
                .withHelp(usage.stream().collect(Collectors.joining("`, or `", "write `", "`")));
    }
}
