package i750.host.script;

import i750.common.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One line of a script. {@code arguments} has its words by placeholder, and each keyword under itself. */
public record ScriptStatement(ScriptCommand command, Span span, Map<String, List<Word>> arguments) {
    /** The placeholders that are paths. */
    static final List<String> PATHS = List.of("FILE", "PATH", "DIFFERENCE");

    /** One {@code NAME=VALUE}. */
    public record Pair(Word name, Word operator, Word value) {
        boolean assigns() {
            return operator.text().equals("=");
        }
    }

    /** Whether its command starts with {@code name}. So {@code db set} is not a {@code set}. */
    public boolean is(String name) {
        return command.names().contains(name);
    }

    /** Whether this keyword or optional placeholder was given. */
    public boolean has(String key) {
        return arguments.containsKey(key);
    }

    public List<Word> words(String placeholder) {
        return arguments.getOrDefault(placeholder, List.of());
    }

    public Word word(String placeholder) {
        return words(placeholder).get(0);
    }

    public List<Pair> pairs() {
        List<Word> words = words(CommandSyntax.PAIR);
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < words.size(); i += 3) {
            pairs.add(new Pair(words.get(i), words.get(i + 1), words.get(i + 2)));
        }
        return pairs;
    }

    /** The words that name files to read. */
    List<Word> inputs() {
        return Stream.concat(words("FILE").stream(), writes() ? Stream.empty() : words("PATH").stream())
                .toList();
    }

    /** The words that name files to write. */
    List<Word> outputs() {
        return words(writes() ? "PATH" : "DIFFERENCE");
    }

    private boolean writes() {
        return ScriptWords.role(command, "PATH") == ScriptWords.Role.OUTPUT;
    }

    /** Whether it builds or reads a program, whose symbols later lines can use. */
    public boolean namesProgram() {
        return has("FILE");
    }

    /** Whether it puts a program on the board, as {@code reference} does not. */
    boolean storesProgram() {
        return namesProgram() && !is("reference");
    }

    /** The files that it makes a program of; none if it names no program. */
    public List<Path> programFiles() {
        return words("FILE").stream().map(ScriptLiterals::input).toList();
    }
}
