package i750.editor;

import i750.common.file.InputFiles;
import i750.toolchain.build.FileKind;
import i750.toolchain.build.StoredFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** Decides which builds a file belongs to, and keeps each until one of its files changes. */
final class Workspace {
    /** The most builds that one file is checked in as it is typed. That many are kept, and one for each open file. */
    private static final int KEPT = 32;

    final FileTexts texts;
    final Catalogue catalogue;
    final Projects projects;
    final BackgroundPacker packer;

    /** Whether a C source that no project or script names is taken to be for this chip. */
    boolean takesLoneC = true;

    /** In order of use, the latest last. */
    private final Map<BuildPlan, BuiltProgram> units = new LinkedHashMap<>();

    private final Map<Path, CheckedScript> scripts = new HashMap<>();

    Workspace(Path cache, Executor searcher) {
        packer = new BackgroundPacker(searcher);
        texts = new FileTexts(cache);
        catalogue = new Catalogue(texts);
        projects = new Projects(texts);
    }

    /** Drops all that was worked out, for when files may have come or gone. */
    void forget() {
        texts.forget();
        catalogue.forget();
        projects.forget();
        units.clear();
        scripts.clear();
    }

    /** Drops the failed builds, which may have been looking for a file that has come since. */
    void retry() {
        units.values().removeIf(unit -> unit.build.failed());
    }

    BuiltProgram unit(BuildPlan plan) {
        BuiltProgram unit = units.remove(plan);
        if (unit == null || !unit.isCurrent()) {
            unit = new BuiltProgram(plan, projects.read(plan.project()), texts);
        }
        unit = unit.latest();
        units.put(plan, unit);
        if (units.size() > KEPT + texts.open().size()) {
            units.remove(units.keySet().iterator().next());
        }
        return unit;
    }

    /** The builds that a source or include is checked in. Microcode has at least one. */
    List<BuiltProgram> units(Path file) {
        return plans(file, false, new HashSet<>()).stream()
                .limit(KEPT)
                .map(this::unit)
                .toList();
    }

    /** Every build that is known to read {@code file}. */
    List<BuiltProgram> allUnits(Path file) {
        return plans(file, true, new HashSet<>()).stream().map(this::unit).toList();
    }

    /** The sources that {@code file} is assembled as part of. */
    List<AssembledSource> modules(Path file) {
        return units(file).stream()
                .flatMap(unit -> unit.modules().stream())
                .filter(module -> module.tree(file) != null)
                .toList();
    }

    /** The first of those, which answers the questions that have room for one answer. */
    Optional<AssembledSource> module(Path file) {
        return modules(file).stream().findFirst();
    }

    /** The build of what a script's {@code load} names. */
    BuildPlan plan(List<Path> loaded) {
        Path first = loaded.get(0);
        return loaded.size() == 1 && texts.language(first) == Language.PROJECT
                ? new BuildPlan(projects.read(first).sources(), first, true)
                : new BuildPlan(loaded, projects.around(first), true);
    }

    /** As {@link Editor#programs}. */
    List<List<Path>> programs(Path file) {
        Stream<BuildPlan> plans = switch (texts.language(file)) {
            case MICROCODE, C -> plans(file, false, new HashSet<>()).stream();
            case SCRIPT ->
                catalogue.loads().getOrDefault(file, Set.of()).stream().map(this::plan);
            case PROJECT -> Stream.of(plan(List.of(texts.spelling(file))));
        };
        return plans.filter(BuildPlan::links)
                .map(plan -> isProject(plan) ? List.of(Objects.requireNonNull(plan.project())) : plan.files())
                .filter(files -> files.stream().noneMatch(StoredFiles::isProgram))
                .distinct()
                .toList();
    }

    private Set<BuildPlan> plans(Path file, boolean all, Set<Path> asked) {
        Set<BuildPlan> plans = new LinkedHashSet<>();
        if (!asked.add(file)) {
            return plans;
        }
        Path own = projects.around(texts.spelling(file));
        Stream.concat(
                        Stream.ofNullable(own),
                        catalogue.files(Language.PROJECT).stream().map(texts::spelling))
                .filter(project -> holds(projects.read(project).sources(), file))
                .forEach(project -> plans.add(plan(List.of(project))));
        if (all || plans.isEmpty()) {
            catalogue.loads().values().stream()
                    .flatMap(Set::stream)
                    .filter(loaded -> holds(loaded, file))
                    .forEach(loaded -> plans.add(plan(loaded)));
        }
        boolean isInclude = InputFiles.hasExtension(file, ".inc");
        for (Path includer : catalogue.includers(file)) {
            for (BuildPlan plan : plans(includer, all, asked)) {
                if ((all || plans.size() < KEPT)
                        && (isInclude || plan.links())
                        && unit(plan).reads(file)) {
                    plans.add(plan);
                }
            }
        }
        if (texts.language(file) == Language.C && plans.isEmpty()) {
            withC().filter(plan -> unit(plan).reads(file)).limit(KEPT).forEach(plans::add);
            if (!takesLoneC || !FileKind.isC(file)) {
                return plans;
            }
        }
        if (plans.isEmpty()) {
            plans.add(new BuildPlan(List.of(texts.spelling(file)), own, !isInclude));
        }
        return plans;
    }

    /** Every known build that has C in it. Only building tells which headers it reads. */
    private Stream<BuildPlan> withC() {
        return Stream.concat(
                        catalogue.files(Language.PROJECT).stream().map(project -> List.of(texts.spelling(project))),
                        catalogue.loads().values().stream().flatMap(Set::stream))
                .map(this::plan)
                .filter(plan -> plan.files().stream().anyMatch(FileKind::isC))
                .distinct();
    }

    private boolean holds(List<Path> paths, Path file) {
        return paths.stream().map(texts::key).anyMatch(file::equals);
    }

    /** Whether a build is that of a project's own list of sources. */
    boolean isProject(BuildPlan plan) {
        return plan.project() != null && projects.read(plan.project()).sources().equals(plan.files());
    }

    /** The scripts, and includes of scripts, that name one of these programs. */
    List<Path> loaders(List<BuiltProgram> programs) {
        return catalogue.loads().entrySet().stream()
                .filter(script -> script.getValue().stream()
                        .map(this::plan)
                        .anyMatch(plan -> programs.stream().anyMatch(unit -> unit.plan.equals(plan))))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The scripts that {@code file} is read as part of: those that include it or, with none, itself. */
    List<CheckedScript> scripts(Path file) {
        return scripts(file, new HashSet<>());
    }

    private List<CheckedScript> scripts(Path file, Set<Path> asked) {
        if (!asked.add(file)) {
            return List.of();
        }
        List<CheckedScript> found = catalogue.includers(file).stream()
                .flatMap(includer -> scripts(includer, asked).stream())
                .filter(script -> script.reads(file))
                .toList();
        if (!found.isEmpty()) {
            return found;
        }
        CheckedScript script = scripts.get(file);
        if (script == null || !script.isCurrent()) {
            if (scripts.size() > KEPT + texts.open().size()) {
                scripts.clear();
            }
            script = new CheckedScript(file, this);
            scripts.put(file, script);
        }
        return List.of(script);
    }

    /** The tables that hold the names written in {@code file}. */
    List<NameTable> names(Path file) {
        return switch (texts.language(file)) {
            case MICROCODE -> modules(file).stream().map(module -> module.names).toList();
            case SCRIPT -> scripts(file).stream().map(CheckedScript::names).toList();
            case PROJECT, C -> List.of();
        };
    }
}
