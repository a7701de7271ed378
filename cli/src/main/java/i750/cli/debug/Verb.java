package i750.cli.debug;

import i750.debugger.session.DebugException;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * One command.
 *
 * @param names its name, then its short forms, with spaces between
 * @param repeats whether an empty line in a terminal does it again
 * @param action it gets the rest of the line
 */
record Verb(String names, String arguments, String doc, boolean repeats, BiConsumer<Console, String> action) {
    Verb(String names, String arguments, String doc, BiConsumer<Console, String> action) {
        this(names, arguments, doc, false, action);
    }

    List<String> spellings() {
        return List.of(names.split(" ", -1));
    }

    String name() {
        return spellings().get(0);
    }

    /** Does it, unless {@code rest} is there and should not be, or the reverse. */
    void run(Console console, String rest) {
        if (arguments.isEmpty() && !rest.isEmpty()) {
            throw new DebugException(name() + " takes nothing after it");
        }
        if (rest.isEmpty() && !arguments.isEmpty() && !arguments.startsWith("[")) {
            throw new DebugException("write: " + usage());
        }
        action.accept(console, rest);
    }

    String usage() {
        return arguments.isEmpty() ? name() : name() + " " + arguments;
    }
}
