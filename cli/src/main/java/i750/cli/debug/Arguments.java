package i750.cli.debug;

import i750.common.text.Span;
import i750.debugger.session.CallFrame;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Trigger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what follows a command. */
final class Arguments {
    private static final Pattern LINE = Pattern.compile("(?:(.+):)?(\\d{1,9})");

    private Arguments() {}

    /** A count from 1 to {@code most}, or {@code otherwise} if there is no text. */
    static long count(Console console, String text, long otherwise, long most) {
        long count = text.isEmpty() ? otherwise : console.ask(debugger -> debugger.evaluate(text));
        if (count < 1 || count > most) {
            throw new DebugException("the count must be " + (count < 1 ? "at least 1" : "at most " + most));
        }
        return count;
    }

    /** {@code LINE}, {@code FILE:LINE}, {@code LABEL}, {@code *ADDRESS} or {@code 0xADDRESS}; nothing means here. */
    static Trigger location(Debugger debugger, String text) {
        CallFrame here = debugger.frames().get(0);
        Span line = here.line();
        if (text.isEmpty()) {
            return line == null ? new Trigger.Address(here.address()) : new Trigger.Line(line.file(), line.line());
        }
        Matcher numbered = LINE.matcher(text);
        if (numbered.matches()) {
            int number = Integer.parseInt(numbered.group(2));
            if (numbered.group(1) != null) {
                return new Trigger.Line(file(debugger, unquoted(numbered.group(1))), number);
            }
            if (line == null) {
                throw new DebugException("there is no source here; give an address, such as *0x010");
            }
            return new Trigger.Line(line.file(), number);
        }
        if (text.startsWith("*") || Character.isDigit(text.charAt(0))) {
            return Trigger.Address.of(debugger.evaluate(text.replaceFirst("^\\*", "")));
        }
        return new Trigger.Label(text);
    }

    /** The session's file whose path ends with {@code name}. */
    private static String file(Debugger debugger, String name) {
        String tail = "/" + name.replace('\\', '/');
        List<String> found = debugger.files().stream()
                .filter(file -> ("/" + file.replace('\\', '/')).endsWith(tail))
                .toList();
        if (found.size() > 1 && !found.contains(name)) {
            throw new DebugException(name + " could be " + String.join(" or ", found));
        }
        return found.size() == 1 ? found.get(0) : name;
    }

    static Path path(String text) {
        try {
            return Path.of(unquoted(text));
        } catch (InvalidPathException e) {
            throw new DebugException("this cannot be a path: " + e.getReason());
        }
    }

    static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    /** The first word. */
    static String first(String text) {
        return text.split("\\s+", 2)[0];
    }

    /** What follows the first word. */
    static String afterFirst(String text) {
        return text.replaceFirst("\\S*\\s*", "");
    }
}
