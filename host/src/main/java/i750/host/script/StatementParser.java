package i750.host.script;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the command that a line's words make, and checks all that can be checked without running it. */
final class StatementParser {
    private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3}(,\\d{3})++");

    private StatementParser() {}

    /** {@code defined} are the names that the script has given so far. */
    static ScriptStatement of(List<Word> words, Set<String> defined) {
        Word first = words.get(0);
        List<ScriptCommand> forms = ScriptCommands.named(first.text().toLowerCase(Locale.ROOT));
        if (forms.isEmpty()) {
            Diagnostic unknown = Diagnostic.error(first.span(), "this is not a command");
            throw new InputException(
                    first.text().startsWith(";") || first.text().startsWith("//")
                            ? unknown.withHelp("in a script, a comment starts with #")
                            : unknown.suggesting(ScriptCommands.names()));
        }
        List<CommandSyntax.Match> matches =
                forms.stream().map(form -> form.shape().match(words)).toList();
        int best = -1;
        for (int i = 0; i < forms.size(); i++) {
            CommandSyntax.Match match = matches.get(i);
            if (match.fits() && (best < 0 || rank(match, defined) > rank(matches.get(best), defined))) {
                best = i;
            }
        }
        if (best < 0) {
            throw new InputException(mismatch(words, forms, matches));
        }
        Map<String, List<Word>> arguments = matches.get(best).arguments();
        separateConstants(arguments);
        Optional<Diagnostic> fault = firstFault(arguments);
        if (fault.isPresent()) {
            throw new InputException(fault.get());
        }
        return new ScriptStatement(
                forms.get(best), first.span().to(words.get(words.size() - 1).span()), arguments);
    }

    /** The form with most keywords wins, except that keywords are not reserved: a list of words can hold them. */
    private static int rank(CommandSyntax.Match match, Set<String> defined) {
        List<Word> list = match.arguments().getOrDefault("WORD", List.of());
        boolean allKnown =
                list.stream().allMatch(word -> !ScriptLiterals.isName(word) || defined.contains(word.text()));
        return !list.isEmpty() && allKnown ? Integer.MAX_VALUE : match.keywords();
    }

    /** Takes each {@code -D NAME=VALUE} out of a program's files, as a CONSTANT and its VALUE. */
    private static void separateConstants(Map<String, List<Word>> arguments) {
        List<Word> words = arguments.getOrDefault("FILE", List.of());
        for (int i = 1; i < words.size(); ) {
            if (!words.get(i).span().text().startsWith("-D")) {
                i++;
                continue;
            }
            Word flag = words.remove(i);
            boolean attached = flag.text().length() > 2;
            if (!attached && i == words.size()) {
                throw flag.error("write -D NAME=VALUE");
            }
            Word pair = attached ? flag.part(2, flag.text().length()) : words.remove(i);
            int equals = pair.text().indexOf('=');
            boolean spaced = i < words.size() && words.get(i).text().startsWith("=");
            if (spaced || equals == 0 || equals == pair.text().length() - 1) {
                throw pair.error("write -D NAME=VALUE, with no spaces around the =");
            }
            arguments
                    .computeIfAbsent("CONSTANT", unused -> new ArrayList<>())
                    .add(equals < 0 ? pair : pair.part(0, equals));
            arguments
                    .computeIfAbsent("VALUE", unused -> new ArrayList<>())
                    .add(
                            equals < 0
                                    ? new Word("1", pair.span())
                                    : pair.part(equals + 1, pair.text().length()));
        }
    }

    /** What is wrong with the leftmost word that cannot be what its placeholder asks for. */
    private static Optional<Diagnostic> firstFault(Map<String, List<Word>> arguments) {
        List<Diagnostic> faults = new ArrayList<>();
        arguments.forEach((key, words) -> {
            try {
                check(key, words);
            } catch (InputException e) {
                faults.addAll(e.diagnostics());
            }
        });
        return faults.stream().min(Comparator.comparingInt(fault -> fault.span().column()));
    }

    private static void check(String key, List<Word> words) {
        for (int i = 0; i < words.size() && !CommandSyntax.isKeyword(key); i++) {
            Word word = words.get(i);
            switch (key) {
                case "NAME", "LABEL", "WxH", "ITEM", "CONSTANT" -> {}
                case "PATH", "FILE", "DIFFERENCE" -> ScriptLiterals.path(word);
                case "HEX" -> ScriptLiterals.bytes(word);
                default -> {
                    boolean isValue = !key.equals(CommandSyntax.PAIR) || i % 3 == 2;
                    if (isValue && !ScriptLiterals.isName(word) && !ScriptLiterals.isExpression(word)) {
                        checkNumber(key, word);
                    }
                }
            }
        }
    }

    private static void checkNumber(String key, Word word) {
        Optional<Diagnostic> comma = strayComma(word, key.equals(CommandSyntax.PAIR));
        if (comma.isPresent()) {
            throw new InputException(comma.get());
        }
        if (key.equals("WIDTH") && PictureSize.fits(word) && !word.text().startsWith("0")) {
            throw word.error(
                    "write the width and height as two numbers: " + word.text().replaceFirst("\\D", " "));
        }
        ScriptLiterals.number(word);
    }

    /** A comma that stands between arguments, unlike those of {@code 1,000} or of a function in an expression. */
    private static Optional<Diagnostic> strayComma(Word word, boolean amongPairs) {
        String things = amongPairs ? "pairs" : "arguments";
        int outside = word.text().lastIndexOf(')') + 1;
        return word.part(outside, word.text().length())
                .strayComma(things)
                .filter(comma -> !THOUSANDS.matcher(word.text()).matches());
    }

    /**
     * Speaks of the forms that fit furthest, and of those the ones with most keywords right. A wrong word
     * puts the later ones out of step, so one that suits none of those forms is the fault.
     */
    private static Diagnostic mismatch(List<Word> words, List<ScriptCommand> forms, List<CommandSyntax.Match> matches) {
        int keywords =
                matches.stream().mapToInt(CommandSyntax.Match::keywords).max().orElse(0);
        int reached = matches.stream()
                .filter(match -> match.keywords() == keywords)
                .mapToInt(CommandSyntax.Match::reached)
                .max()
                .orElse(0);
        Set<String> wanted = new LinkedHashSet<>();
        Set<String> usage = new LinkedHashSet<>();
        List<Optional<Diagnostic>> faults = new ArrayList<>();
        for (int i = 0; i < forms.size(); i++) {
            if (matches.get(i).keywords() == keywords && matches.get(i).reached() == reached) {
                wanted.addAll(matches.get(i).wanted());
                usage.add(forms.get(i).syntax());
                CommandSyntax.Match match = matches.get(i);
                faults.add(splitSize(match).or(() -> firstFault(match.arguments())));
            }
        }
        Optional<Diagnostic> earlier = faults.stream().allMatch(Optional::isPresent) ? faults.get(0) : Optional.empty();
        return earlier.orElseGet(() -> unexpected(words, reached, wanted))
                .withHelp(usage.stream().collect(Collectors.joining("`, or `", "write `", "`")));
    }

    /** The fault of a {@code WxH} that is written as two numbers. */
    private static Optional<Diagnostic> splitSize(CommandSyntax.Match match) {
        return match.arguments().getOrDefault("WxH", List.of()).stream()
                .filter(word -> word.text().matches("\\d+"))
                .findFirst()
                .map(word -> Diagnostic.error(word.span(), PictureSize.HOW));
    }

    /** The fault of a line that has something else, or ends, where one of {@code wanted} should come. */
    private static Diagnostic unexpected(List<Word> words, int reached, Set<String> wanted) {
        String expected = "expected " + String.join(", ", wanted).replaceFirst(", ([^,]*)$", " or $1");
        if (reached < words.size()) {
            Word word = words.get(reached);
            return strayComma(word, wanted.contains(CommandSyntax.PAIR))
                    .orElse(Diagnostic.error(word.span(), expected));
        }
        Span last = words.get(words.size() - 1).span();
        return Diagnostic.error(
                new Span(last.file(), last.line(), last.endColumn(), last.endColumn() + 1, last.lineText()), expected);
    }
}
