package i750.toolchain.run;

import i750.common.file.FileErrors;
import i750.common.file.InputFiles;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.host.script.Environment;
import i750.host.script.Run;
import i750.host.script.Script;
import i750.host.script.ScriptReader;
import i750.toolchain.build.FileKind;
import i750.toolchain.build.Sources;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds, reads and runs host scripts. */
public final class Scripts {
    public static final String EXTENSION = ".host";

    private Scripts() {}

    /** The script at {@code path}, or those in and below that folder, by name. Hidden folders are passed over. */
    public static List<Path> find(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> found = new ArrayList<>();
        try {
            Path root = path.toRealPath();
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return !folder.equals(root) && isHidden(folder)
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (InputFiles.hasExtension(file, EXTENSION) && !isHidden(file)) {
                        found.add(path.resolve(root.relativize(file)).normalize());
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
        if (found.isEmpty()) {
            throw new InputException(path.toString(), "this folder holds no " + EXTENSION + " scripts");
        }
        found.sort(null);
        return found;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    /** Reads a script that is fit to run, or throws all of its errors. */
    public static Script read(Path path) {
        return read(path, Sources.DISK);
    }

    /** The same, reading through {@code sources}. */
    public static Script read(Path path, Sources sources) {
        if (InputFiles.hasExtension(path, ".uc") || FileKind.isC(path) || InputFiles.hasExtension(path, ".bin")) {
            throw ScriptAdvice.program(path, sources);
        }
        try {
            Script script = ScriptReader.read(sources.read(path), sources::read);
            if (!script.errors().isEmpty()) {
                throw new InputException(script.errors());
            }
            return script;
        } catch (InputException e) {
            throw ScriptAdvice.explaining(e, path, sources);
        }
    }

    /**
     * The cases named {@code only}, or all if that is null. If none has just that name it is a pattern, in which {@code *}
     * stands for any text and {@code ?} for one character. A title names every case that {@code for} makes of it.
     */
    public static List<Script.Case> cases(Script script, @Nullable String only) {
        if (only == null) {
            return script.cases();
        }
        List<Script.Case> exact = matching(script, only::equals);
        return exact.isEmpty() ? matching(script, name -> matches(only, name)) : exact;
    }

    private static List<Script.Case> matching(Script script, Predicate<String> wanted) {
        return script.cases().stream()
                .filter(each -> wanted.test(each.name()) || wanted.test(each.title()))
                .toList();
    }

    /** Each part between stars takes the first place that fits and is never tried again, so no pattern is slow. */
    private static boolean matches(String pattern, String name) {
        String[] parts = pattern.split("\\*", -1);
        StringBuilder regex = new StringBuilder();
        for (int i = 0; i < parts.length; i++) {
            String part =
                    Arrays.stream(parts[i].split("\\?", -1)).map(Pattern::quote).collect(Collectors.joining("."));
            regex.append(i == 0 ? part : i == parts.length - 1 ? ".*" + part : "(?>.*?" + part + ")");
        }
        return Pattern.matches(regex.toString(), name);
    }

    /**
     * The same, where there has to be one.
     *
     * @throws InputException if there is none
     */
    public static List<Script.Case> requireCases(Script script, @Nullable String only) {
        List<Script.Case> cases = cases(script, only);
        if (cases.isEmpty()) {
            throw nothingToRun(
                    script.file(),
                    only,
                    script.cases().stream().map(Script.Case::name).toList());
        }
        return cases;
    }

    /** The fault to report when no case is to run. {@code only} is the name asked for, among {@code names}. */
    public static InputException nothingToRun(String path, @Nullable String only, List<String> names) {
        Span file = Span.wholeFile(path);
        if (only == null) {
            return new InputException(file, "there is no command to run");
        }
        return new InputException(
                Diagnostic.error(file, "no case is named " + only).withHelp(ScriptAdvice.cases(only, names)));
    }

    /** Runs one case on a fresh board. */
    public static Outcome run(Script script, Script.Case chosen, Environment environment) {
        return run(script, chosen, environment, Run::finish);
    }

    /** Runs one case with {@code driver}, which takes the run to its end. */
    public static Outcome run(Script script, Script.Case chosen, Environment environment, Consumer<Run> driver) {
        long start = System.nanoTime();
        Run run = new Run(script, chosen, environment);
        List<Diagnostic> failures = List.of();
        try (run) {
            run.unattended();
            driver.accept(run);
        } catch (InputException e) {
            failures = e.diagnostics();
        }
        return new Outcome(
                script.file(),
                chosen.name(),
                chosen.span(),
                failures,
                run.board().clock.now,
                System.nanoTime() - start,
                run.written());
    }
}
