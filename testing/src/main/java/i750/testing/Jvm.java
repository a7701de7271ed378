package i750.testing;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command line for another JVM like this one: the same Java, class path and checkout. */
public final class Jvm {
    private final String mainClass;
    private final List<String> options = new ArrayList<>();
    private Predicate<String> kept = entry -> true;

    public Jvm(String mainClass) {
        this.mainClass = mainClass;
    }

    /** A program of this JDK, such as {@code java} or {@code jcmd}. */
    public static Path tool(String name) {
        return Path.of(System.getProperty("java.home", ""), "bin", name);
    }

    public Jvm options(String... more) {
        options.addAll(List.of(more));
        return this;
    }

    /** Leaves the optimising compiler out, which only slows a short run. */
    public Jvm quick() {
        return options("-XX:TieredStopAtLevel=1");
    }

    /** Leaves out of the class path each entry that has {@code name} in its file name. */
    public Jvm without(String name) {
        kept = kept.and(entry -> !new File(entry).getName().contains(name));
        return this;
    }

    /** The whole command. The class path is absolute, so it can run in any folder. */
    public List<String> command(Object... arguments) {
        List<String> words = new ArrayList<>(List.of(tool("java").toString()));
        words.addAll(options);
        words.addAll(List.of("-Di750.root=" + System.getProperty("i750.root", ""), "-cp", classPath(), mainClass));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        return words;
    }

    /** The command as {@code sh} reads it. */
    public String shellCommand(Object... arguments) {
        return command(arguments).stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    private String classPath() {
        return Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .filter(kept)
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
