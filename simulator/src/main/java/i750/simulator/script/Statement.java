package i750.simulator.script;

import i750.common.text.Span;
import java.util.List;
import java.util.Map;

/** One line of a script. {@code arguments} has its words by placeholder, and each keyword under itself. */
public record Statement(Command command, Span span, Map<String, List<Word>> arguments) {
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

    /** Whether it builds or reads a program, whose symbols later lines can use. */
    public boolean namesProgram() {
        return has("FILE");
    }
}
