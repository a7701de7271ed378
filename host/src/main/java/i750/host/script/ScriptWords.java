package i750.host.script;

import i750.common.text.InputException;
import i750.common.text.Span;
import i750.isa.Operand;
import i750.isa.image.Program;
import i750.simulator.board.Board;
import i750.simulator.board.Locations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;

/** What the words of a script stand for, and which can come next. The checker and the editors ask it. */
public final class ScriptWords {
    /** What a word of a statement stands for. */
    public enum Role {
        KEYWORD,
        /** A number, a name for one or an expression. */
        VALUE,
        /** A register, or a {@code .reg} name. */
        LOCATION,
        /** The name in a pair that one chip's command gives meaning to. */
        SETTING,
        OVERLAY,
        DEFINITION,
        CASE,
        INPUT,
        OUTPUT,
        PROGRAM,
        OTHER
    }

    /** A form of a command that a line's words so far fit, and what can come next: keywords and placeholders. */
    public record Continuation(ScriptCommand command, List<String> next) {}

    private static final class Everywhere {
        static final List<String> NAMES = new Locations(new Board()).names();
    }

    private ScriptWords() {}

    /** The names that {@code set}, {@code expect} and {@code print} know on any board. */
    public static List<String> locations() {
        return Collections.unmodifiableList(Everywhere.NAMES);
    }

    public static boolean isLocation(String name) {
        String spelling = Operand.named(name).map(Operand::spelling).orElse(name);
        return Everywhere.NAMES.stream().anyMatch(spelling::equalsIgnoreCase);
    }

    /**
     * The statement that {@code words} make.
     *
     * @throws InputException if they make none
     */
    public static ScriptStatement statement(List<Word> words) {
        return StatementParser.of(words, Set.of());
    }

    /** The value of a number, name or expression among {@code programs}, if it has one. */
    public static OptionalLong value(Word word, Script script, List<Program> programs, ProgramTools tools) {
        try {
            return OptionalLong.of(
                    new ScriptSymbols(script.definitions(), Map.of(), () -> programs, tools).number(word));
        } catch (InputException none) {
            return OptionalLong.empty();
        }
    }

    /** The ways in which a line that starts with {@code words} can go on. Those with more keywords right come first. */
    public static List<Continuation> continuations(List<Word> words) {
        List<Word> longer = new ArrayList<>(words);
        Span last = words.get(words.size() - 1).span();
        longer.add(
                new Word("?", new Span(last.file(), last.line(), last.endColumn(), last.endColumn(), last.lineText())));
        List<ScriptCommand> forms =
                new ArrayList<>(ScriptCommands.named(words.get(0).text().toLowerCase(Locale.ROOT)));
        forms.removeIf(form -> form.shape().match(words).reached() < words.size());
        int keywords = forms.stream()
                .mapToInt(form -> form.shape().match(words).keywords())
                .max()
                .orElse(0);
        List<Continuation> found = new ArrayList<>();
        for (ScriptCommand form : forms) {
            CommandSyntax.Match match = form.shape().match(longer);
            if (match.keywords() == keywords) {
                List<String> next = new ArrayList<>(match.reached() == words.size() ? match.wanted() : List.of());
                next.removeIf(wanted -> wanted.contains(" "));
                match.arguments().forEach((key, taken) -> {
                    if (taken.contains(longer.get(words.size()))) {
                        next.add(key);
                    }
                });
                found.add(new Continuation(form, next));
            }
        }
        return found;
    }

    /** What {@code placeholder} stands for in {@code command}. For a pair, that is its name. */
    public static Role role(ScriptCommand command, String placeholder) {
        String name = command.names().get(0);
        return switch (placeholder) {
            case "FILE" -> Role.PROGRAM;
            case "PATH" -> name.equals("save") || name.equals("record") ? Role.OUTPUT : Role.INPUT;
            case "DIFFERENCE" -> Role.OUTPUT;
            case "HEX", "WxH", "ITEM", "CONSTANT" -> Role.OTHER;
            case CommandSyntax.PAIR -> name.equals("set") || name.equals("expect") ? Role.LOCATION : Role.SETTING;
            case "NAME" ->
                switch (name) {
                    case "test" -> Role.CASE;
                    case "define", "for" -> Role.DEFINITION;
                    case "overlay" -> Role.OVERLAY;
                    default -> Role.LOCATION;
                };
            default -> CommandSyntax.isKeyword(placeholder) ? Role.KEYWORD : Role.VALUE;
        };
    }

    /** Each word of {@code statement} from left to right, a pair as three, with what it stands for. */
    public static Map<Word, Role> roles(ScriptStatement statement) {
        Map<Word, Role> roles =
                new TreeMap<>(Comparator.comparingInt(word -> word.span().column()));
        statement.arguments().forEach((key, words) -> {
            if (!key.equals(CommandSyntax.PAIR)) {
                words.forEach(word -> roles.put(word, role(statement.command(), key)));
            }
        });
        for (ScriptStatement.Pair pair : statement.pairs()) {
            roles.put(pair.name(), role(statement.command(), CommandSyntax.PAIR));
            roles.put(pair.operator(), Role.OTHER);
            roles.put(pair.value(), Role.VALUE);
        }
        return roles;
    }
}
