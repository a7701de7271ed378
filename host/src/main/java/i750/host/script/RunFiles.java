package i750.host.script;

import i750.common.file.FileFormat;
import i750.common.file.FileIdentity;
import i750.common.file.OutputFile;
import i750.common.file.OutputFiles;
import i750.common.file.OutputGuard;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Printable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that the scripts of one run read and write. They are worked out from the statements before any is carried
 * out, so that the guard knows of inputs that come later, and so that no result depends on which script is quicker.
 */
public final class RunFiles {
    private final OutputGuard guard = new OutputGuard();
    private final IdentityHashMap<Script.Case, Map<Use, Save>> cases = new IdentityHashMap<>();

    /** By real path: the latest statement to write each file, in any script, and the file once it is claimed. */
    private final Map<Path, Save> latest = new HashMap<>();

    private final Map<Path, OutputFile> claims = new HashMap<>();

    /** By real path: the statement whose work is on disk now. */
    private final Map<Path, Save> onDisk = new HashMap<>();

    /** A path as statement {@code place} of a case gives it. */
    private record Use(int place, Path path) {}

    /** A statement that writes a file. */
    private static final class Save {
        final Script.Case owner;
        final Word word;
        final boolean records;
        boolean isRead;
        boolean isReplaced;

        @Nullable
        Save rival;

        /** What it saved, for its readers: a debugger may run them again after the file has been replaced. */
        @Nullable
        Path copy;

        Save(Script.Case owner, Word word, boolean records) {
            this.owner = owner;
            this.word = word;
            this.records = records;
        }
    }

    /** For the run's other inputs and outputs. */
    public OutputGuard guard() {
        return guard;
    }

    /** Takes account of {@code chosen}, which will run in this order. Cases that it already knows are passed over. */
    synchronized void plan(Script script, List<Script.Case> chosen, Environment environment) {
        if (chosen.stream().allMatch(cases::containsKey)) {
            return;
        }
        guard.reads(script.files());
        Planner planner = new Planner(script, environment);
        for (Script.Case one : chosen) {
            cases.computeIfAbsent(one, planner::plan);
        }
    }

    /** Goes through one script. */
    private final class Planner {
        private final Script script;
        private final Environment environment;
        private final Map<Path, Save> saved = new HashMap<>();

        /** For each file, how many others had been saved before its first time. */
        private final Map<Path, Integer> order = new HashMap<>();

        private final Set<List<?>> programs = new HashSet<>();
        private final Set<Path> inputs = new HashSet<>();

        Planner(Script script, Environment environment) {
            this.script = script;
            this.environment = environment;
        }

        Map<Use, Save> plan(Script.Case one) {
            Map<Use, Save> uses = new HashMap<>();
            for (int place = 0; place < one.statements().size(); place++) {
                ScriptStatement statement = one.statements().get(place);
                for (Word word : statement.inputs()) {
                    Save source = read(one, ScriptLiterals.input(word));
                    if (source != null) {
                        uses.put(new Use(place, ScriptLiterals.input(word)), source);
                    }
                }
                for (Word word : statement.outputs()) {
                    uses.put(
                            new Use(place, ScriptLiterals.path(word)),
                            write(new Save(one, word, statement.is("record"))));
                }
                if (statement.namesProgram()) {
                    readSources(one, statement);
                }
            }
            return uses;
        }

        /** A program's includes are known only once it is built. */
        private void readSources(Script.Case one, ScriptStatement statement) {
            List<Path> files = statement.programFiles();
            int savedBefore = order.size();
            try {
                Map<String, Long> constants = Programs.constants(script, one, statement, environment.tools());
                if (programs.add(List.of(files, constants))) {
                    guard.readsLater(() -> environment.tools().inputs(files, constants).stream()
                            .filter(file -> order.getOrDefault(FileIdentity.real(file), savedBefore) >= savedBefore)
                            .toList());
                }
            } catch (InputException reportedAtItsLine) {
                // The program is never built, so it reads nothing.
            }
        }

        /** The statement whose work this is; null for a user's file. A recording is not whole until its case ends. */
        @SuppressWarnings("ReferenceEquality")
        private @Nullable Save read(Script.Case reader, Path file) {
            Save source = saved.isEmpty() ? null : saved.get(FileIdentity.real(file));
            if (source != null && !(source.records && source.owner == reader)) {
                source.isRead = true;
                return source;
            }
            if (inputs.add(file)) {
                guard.reads(file);
            }
            return null;
        }

        /** A case may save a name again, and any case may once the script has read the file back. */
        @SuppressWarnings("ReferenceEquality")
        private Save write(Save save) {
            Path file = FileIdentity.real(
                    environment.out().resolve(ScriptLiterals.path(save.word).normalize()));
            Save earlier = latest.get(file);
            if (earlier != null) {
                boolean usedUp = earlier.owner == save.owner || (earlier.isRead && saved.containsKey(file));
                if (!usedUp || earlier.records || save.records) {
                    save.rival = earlier;
                    return save;
                }
                earlier.isReplaced = true;
            }
            latest.put(file, save);
            saved.put(file, save);
            order.putIfAbsent(file, order.size());
            return save;
        }
    }

    private @Nullable Save save(Script.Case one, int place, Path path) {
        return cases.getOrDefault(one, Map.of()).get(new Use(place, path));
    }

    /** Whether the file that statement {@code place} reads is one that the script has saved before it. */
    synchronized boolean isSaved(Script.Case one, int place, Path file) {
        return save(one, place, file) != null;
    }

    /** Where statement {@code place} finds {@code file} as it was when the script came to that statement. */
    synchronized Path input(Script.Case one, int place, Path file) {
        Save source = save(one, place, file);
        if (source == null || source.copy == null) {
            return file;
        }
        // These read the file at once. A device keeps its path, and may read it after it has been replaced.
        boolean atOnce = Stream.of("load", "reference", "vram", "dram", "expect")
                .anyMatch(one.statements().get(place)::is);
        return atOnce && source.equals(onDisk.get(FileIdentity.real(file))) ? file : source.copy;
    }

    /** The output that {@code word} of statement {@code place} names. */
    synchronized OutputFile output(Script.Case one, int place, Word word, Path file, FileFormat format) {
        Save save = save(one, place, ScriptLiterals.path(word));
        Save rival = save == null ? null : save.rival;
        if (rival != null) {
            String name = rival.owner.name().isEmpty() ? "" : ", by the case " + Printable.of(rival.owner.name());
            throw new InputException(
                    Diagnostic.error(word.span(), file + " is written twice, which would lose a result")
                            .withNote(rival.word.span(), "it is first written here" + name)
                            .withHelp("give each its own name"));
        }
        return claims.computeIfAbsent(FileIdentity.real(file), unused -> guard.claim(file, format));
    }

    /** Hears what statement {@code place} has saved. */
    synchronized void saved(Script.Case one, int place, Word word, Path file, byte[] content) {
        Save save = save(one, place, ScriptLiterals.path(word));
        onDisk.compute(FileIdentity.real(file), (unused, earlier) -> save);
        if (save != null && save.isRead && save.isReplaced) {
            save.copy = OutputFiles.temporary(
                    String.valueOf(ScriptLiterals.path(word).getFileName()), content);
        }
    }
}
