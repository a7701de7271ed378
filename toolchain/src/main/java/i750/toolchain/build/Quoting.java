package i750.toolchain.build;

/** Writes a name into advice so that the advice works as it is typed. */
public final class Quoting {
    private Quoting() {}

    /** As one argument of a command line. */
    public static String forShell(String name) {
        if (name.matches("[\\p{L}\\p{N}_./\\\\:@+-]+")) {
            return name;
        }
        return name.matches("[^\"$`!]*") ? '"' + name + '"' : "'" + name.replace("'", "'\\''") + "'";
    }

    /** As one word of a host script. */
    public static String forScript(String name) {
        return name.matches("[\\p{L}\\p{N}_./\\\\:+-]+") ? name : '"' + name + '"';
    }
}
