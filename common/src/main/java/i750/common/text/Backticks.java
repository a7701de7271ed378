package i750.common.text;

/** A name in backticks is a symbol, whatever else its letters could mean: in sources, scripts and the debuggers. */
public final class Backticks {
    private Backticks() {}

    public static boolean enclose(String text) {
        return text.length() > 2 && text.startsWith("`") && text.endsWith("`");
    }

    public static String around(String name) {
        return "`" + name + "`";
    }

    /** The symbol that {@code text} names, with backticks or without. */
    public static String removed(String text) {
        return enclose(text) ? text.substring(1, text.length() - 1) : text;
    }
}
