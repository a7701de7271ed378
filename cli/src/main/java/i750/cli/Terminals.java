package i750.cli;

import java.io.Console;

/** Tells a terminal from a pipe. */
final class Terminals {
    private Terminals() {}

    /** Whether there is a terminal that can be drawn on. */
    static boolean isInteractive() {
        return !"dumb".equals(System.getenv("TERM")) && isTerminal();
    }

    /** Whether standard input and output are a terminal. From Java 22 on, a pipe can have a console too. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isTerminal() {
        Console console = System.console();
        if (console == null) {
            return false;
        }
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
