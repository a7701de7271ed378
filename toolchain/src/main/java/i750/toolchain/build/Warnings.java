package i750.toolchain.build;

import i750.assembler.check.Warning;
import i750.common.text.Diagnostic;
import i750.common.text.Spelling;
import i750.compiler.syntax.CWarning;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Which warnings are turned off, and whether the rest are errors. */
public record Warnings(Set<String> off, boolean areErrors) {
    public static final Warnings ALL = new Warnings(Set.of(), false);

    public Warnings {
        off = Set.copyOf(off);
    }

    /**
     * These settings, changed by what follows {@code -W}: a warning's name, {@code all} or {@code error}, each also
     * after {@code no-}.
     *
     * @throws IllegalArgumentException with a message for the user, if it is none of those
     */
    public Warnings with(String flag) {
        boolean on = !flag.startsWith("no-");
        String name = on ? flag : flag.substring("no-".length());
        if (name.equals("error")) {
            return new Warnings(off, on);
        }
        if (!name.equals("all") && !names().contains(name)) {
            throw new IllegalArgumentException("there is no warning " + name + "; "
                    + Spelling.nearest(name, names())
                            .map(near -> "did you mean " + near + "?")
                            .orElse("the warnings are " + String.join(", ", names())));
        }
        List<String> chosen = name.equals("all") ? names() : List.of(name);
        Set<String> changed = new HashSet<>(off);
        chosen.forEach(on ? changed::remove : changed::add);
        return new Warnings(changed, areErrors);
    }

    private static List<String> names() {
        return Stream.concat(
                        Warning.spellings().stream(),
                        Stream.of(CWarning.values()).map(CWarning::spelling))
                .toList();
    }

    List<Diagnostic> apply(List<Diagnostic> warnings) {
        return warnings.stream()
                .filter(warning -> warning.name() == null || !off.contains(warning.name()))
                .map(warning -> areErrors ? warning.asError() : warning)
                .toList();
    }
}
