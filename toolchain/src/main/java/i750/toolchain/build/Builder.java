package i750.toolchain.build;

import i750.assembler.Assembler;
import i750.assembler.Assembly;
import i750.assembler.AssemblyOptions;
import i750.assembler.check.Checker;
import i750.assembler.object.ObjectCodec;
import i750.assembler.object.ObjectFile;
import i750.assembler.pack.PackMode;
import i750.common.file.InputFiles;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.isa.image.Program;
import i750.toolchain.binary.BinarySource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compiles, assembles, checks and links. Faults in the input are in the {@link Build}; nothing is thrown for them. */
public final class Builder {

    private final List<ObjectFile> objects = new ArrayList<>();
    private final List<Assembly> assemblies = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Set<Path> dependencies = new LinkedHashSet<>();

    private final List<Source> cTexts = new ArrayList<>();
    private final BuildOptions options;
    private final Sources sources;

    /** For the blocks of microcode sources. C makes its own room. */
    private final PackMode packing;

    private final IncludeSearch includes;
    private Optional<CompiledC> compiled = Optional.empty();

    private Builder(BuildOptions options, Sources sources, PackMode packing) {
        this.packing = packing;
        this.options = options;
        this.sources = sources;
        includes = new IncludeSearch(sources, options.includeFolders(), dependencies);
    }

    /** Builds sources and objects from disk, with the options of the project that the first of them lies in. */
    public static Build build(List<Path> files) {
        return build(files, Sources.DISK);
    }

    /** The same, reading through {@code sources}. */
    public static Build build(List<Path> files, Sources sources) {
        Optional<Project> project;
        try {
            project = Project.around(files.get(0), sources);
        } catch (InputException e) {
            return new Build(Optional.empty(), List.of(), List.of(), Optional.empty(), e.diagnostics(), files);
        }
        return build(files, project.isPresent() ? project.get().options() : BuildOptions.DEFAULT, sources);
    }

    /**
     * Builds sources and objects into a program. Without an {@code .entry}, it starts in the first file. While it does not fit,
     * its blocks are packed again in fewer words.
     */
    public static Build build(List<Path> files, BuildOptions options, Sources sources) {
        for (PackMode mode = options.packing(); ; mode = mode.tighter()) {
            Build build = new Builder(options, sources, mode).linkAll(files);
            if (mode.tighter() == mode || !lacksRoomForBlocks(build)) {
                return build;
            }
        }
    }

    /** A block that is too long by itself is already as short as it can be. */
    private static boolean lacksRoomForBlocks(Build build) {
        List<ObjectFile> packed = build.assemblies().stream()
                .flatMap(assembly -> assembly.object().stream())
                .filter(object -> !object.blocks().isEmpty())
                .toList();
        return build.diagnostics().stream().anyMatch(fault -> fault.code() == Diagnostic.Code.NO_ROOM)
                && !packed.isEmpty()
                && packed.stream()
                        .allMatch(object -> object.blocks().stream()
                                .allMatch(block ->
                                        block.words().size() <= object.format().capacity()));
    }

    private Build linkAll(List<Path> files) {
        readAll(files, false);
        if (cTexts.isEmpty()) {
            return result(diagnostics.isEmpty() ? link(files) : Optional.empty());
        }
        return buildWithC(files);
    }

    private Build buildWithC(List<Path> files) {
        List<ObjectFile> others = List.copyOf(objects);
        int earlier = diagnostics.size();
        CSources c;
        try {
            c = new CSources(cTexts, Optional.of(others), options, sources, includes);
        } catch (InputException e) {
            diagnostics.addAll(e.diagnostics());
            return result(Optional.empty());
        }
        return new CFitting(c, attempt -> {
                    objects.clear();
                    objects.addAll(others);
                    diagnostics.subList(earlier, diagnostics.size()).clear();
                    return result(take(c, attempt).flatMap(object -> linkWithC(object, files)));
                })
                .fastest();
    }

    private Optional<Program> linkWithC(ObjectFile object, List<Path> files) {
        boolean hasEntry = compiled.orElseThrow().lowered().hasEntry();
        if (files.size() == cTexts.size() && !hasEntry) {
            diagnostics.add(Diagnostic.error(Span.wholeFile(cTexts.get(0).name()), "the program has no main")
                    .withHelp("define int main(void), or name the other sources too; -c compiles without linking"));
            return Optional.empty();
        }
        // Its data then starts at word 0, which it leaves empty.
        objects.add(hasEntry ? 0 : objects.size(), object);
        return link(files);
    }

    private Optional<ObjectFile> take(CSources c, Optional<CompiledC> attempt) {
        compiled = attempt;
        diagnostics.addAll(options.warnings().apply(c.diagnostics()));
        compiled.ifPresent(result -> result.assembly().errors().forEach(this::add));
        Optional<ObjectFile> object =
                compiled.flatMap(result -> result.assembly().object());
        return hasError() ? Optional.empty() : object;
    }

    private Optional<Program> link(List<Path> files) {
        try {
            Program program = StackRoom.link(objects);
            check();
            return hasError() ? Optional.empty() : Optional.of(program);
        } catch (InputException e) {
            List<Diagnostic> faults = new ArrayList<>(e.diagnostics());
            if (result(Optional.empty()).isProvisional()) {
                faults.removeIf(fault -> fault.code() == Diagnostic.Code.NO_ROOM);
            }
            compiled.ifPresent(c -> faults.replaceAll(c::explaining));
            diagnostics.addAll(options.listed().offeringWhole(faults, files, objects));
            if (faults.isEmpty()) {
                check();
            }
            return Optional.empty();
        }
    }

    /** Assembles and checks, but does not link: the result has an object for each file, and no program. */
    public static Build assemble(List<Path> files, BuildOptions options, Sources sources) {
        Builder builder = new Builder(options, sources, options.packing());
        builder.readAll(files, true);
        if (!builder.hasError()) {
            builder.check();
        }
        return builder.result(Optional.empty());
    }

    /** @param isSeparate each C source is compiled by itself, and is not left for later */
    private void readAll(List<Path> files, boolean isSeparate) {
        Set<Path> named = new HashSet<>();
        for (int index = 0; index < files.size(); index++) {
            Path file = files.get(index);
            dependencies.addAll(BinarySource.named(file)
                    .filter(source -> !sources.isBuffer(file))
                    .map(BinarySource::inputs)
                    .orElse(List.of(file)));
            try {
                if (!named.add(Sources.key(file))) {
                    throw new InputException(file.toString(), "this file is named twice");
                }
                if (!FileKind.isC(file)) {
                    read(file);
                } else if (isSeparate) {
                    CSources c =
                            new CSources(List.of(sources.read(file)), Optional.empty(), options, sources, includes);
                    take(c, c.lower(0).map(lowered -> c.assemble(lowered, c.packing())))
                            .ifPresent(objects::add);
                } else {
                    cTexts.add(sources.read(file));
                }
            } catch (InputException e) {
                for (Diagnostic fault : e.diagnostics()) {
                    add(options.listed().blame(fault, files, index, sources));
                }
            }
        }
    }

    private void read(Path file) {
        if (!sources.isBuffer(file) && StoredFiles.isObject(file)) {
            objects.add(ObjectCodec.read(
                    file.toString(), InputFiles.bytes(file, ObjectCodec.LIMIT), StoredFiles.namesFrom(file)));
            return;
        }
        if (InputFiles.hasExtension(file, ".bin")) {
            throw new InputException(
                    file.toString(), "this is a linked program, not a source; i750 dis makes source of it");
        }
        try {
            Assembly assembly = Assembler.assemble(
                    sources.read(file),
                    new AssemblyOptions(options.format(), options.defines(), includes)
                            .with(packing)
                            .with(sources.packing(options.with(packing))));
            assemblies.add(assembly);
            objects.add(assembly.objectOrThrow());
        } catch (InputException e) {
            throw FileKind.explaining(e, file, sources);
        }
    }

    /** A mistake in a shared include is one mistake, though each source meets it. */
    private void add(Diagnostic error) {
        if (diagnostics.stream()
                .noneMatch(
                        old -> old.span().equals(error.span()) && old.message().equals(error.message()))) {
            diagnostics.add(error);
        }
    }

    /** The checker's warnings are for those who write microcode, so none is given in C. */
    private void check() {
        List<Diagnostic> warnings = new ArrayList<>(Checker.check(objects));
        warnings.removeIf(warning -> FileKind.isCText(warning.span().file()));
        diagnostics.addAll(options.warnings().apply(warnings));
    }

    private Build result(Optional<Program> program) {
        return new Build(program, objects, assemblies, compiled, diagnostics, List.copyOf(dependencies));
    }

    private boolean hasError() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
