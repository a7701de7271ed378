package i750.toolchain.run;

import i750.common.text.InputException;
import i750.common.text.Spelling;
import i750.toolchain.build.FileKind;
import i750.toolchain.build.Project;
import i750.toolchain.build.Quoting;
import i750.toolchain.build.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tells a user who has named the wrong file, or the wrong case, what to type instead. */
final class ScriptAdvice {
    private static final int MOST_CASES = 12;

    private ScriptAdvice() {}

    /** What to report when {@code path} has failed as a script: {@code faults}, unless it is something else. */
    static InputException explaining(InputException faults, Path path, Sources sources) {
        if (Files.isDirectory(path)) {
            return new InputException(faults.diagnostics()
                    .get(0)
                    .withHelp("`i750 test " + Quoting.forShell(path.toString()) + "` runs every script in it"));
        }
        return FileKind.of(path)
                .filter(kind -> kind != FileKind.SCRIPT && sources.exists(path))
                .map(kind -> FileKind.isPlayed(path) ? kind.inPlaceOf(FileKind.SCRIPT, path) : program(path, sources))
                .orElse(faults);
    }

    /** The fault of a source, a project or a {@code .bin} that is given as a script. */
    static InputException program(Path path, Sources sources) {
        String what = Project.isProjectFile(path) ? FileKind.PROJECT.noun() : "a program";
        return new InputException(
                path.toString(),
                "this is " + what + ", not a host script",
                "write a " + Scripts.EXTENSION + " file in the current folder with the lines `load "
                        + Quoting.forScript(toLoad(path, sources).toString())
                        + "` and `run`, or step through it with `i750 debug "
                        + Quoting.forShell(path.toString()) + "`");
    }

    private static Path toLoad(Path path, Sources sources) {
        try {
            return Project.listing(path, sources).orElse(path);
        } catch (InputException reportedWhenItIsLoaded) {
            return path;
        }
    }

    /** The case that {@code wanted} is a misspelling or a part of; or else the cases to choose from. */
    static String cases(String wanted, List<String> all) {
        List<String> names =
                all.stream().filter(name -> !name.isEmpty()).distinct().toList();
        if (names.isEmpty()) {
            return "a `test NAME` line names a case, and there is none; leave the name out";
        }
        List<String> likely = Spelling.nearest(wanted, names)
                .map(List::of)
                .orElseGet(() -> names.stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)))
                        .toList());
        if (likely.size() == 1) {
            return "did you mean " + Quoting.forShell(likely.get(0)) + "?";
        }
        return likely.isEmpty() ? "the cases are" + lines(names) : "did you mean one of these?" + lines(likely);
    }

    private static String lines(List<String> names) {
        String lead = "\n    ";
        return names.stream()
                        .limit(MOST_CASES)
                        .map(name -> lead + Quoting.forShell(name))
                        .collect(Collectors.joining())
                + (names.size() > MOST_CASES ? lead + "and " + (names.size() - MOST_CASES) + " more" : "");
    }
}
