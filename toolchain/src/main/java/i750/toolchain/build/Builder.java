package i750.toolchain.build;

import i750.assembler.Assembler;
import i750.assembler.Assembly;
import i750.assembler.AssemblyOptions;
import i750.assembler.check.Checker;
import i750.assembler.object.ObjectCodec;
import i750.assembler.object.ObjectFile;
import i750.common.file.InputFiles;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.isa.image.Program;
import i750.linker.Linker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Assembles, checks and links. Faults in the input are in the {@link Build}; nothing is thrown for them. */
public final class Builder {
    private final List<ObjectFile> objects = new ArrayList<>();
    private final List<Assembly> assemblies = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Set<Path> dependencies = new LinkedHashSet<>();

    private Builder() {}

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
            return new Build(Optional.empty(), List.of(), List.of(), e.diagnostics(), files);
        }
        return build(files, project.isPresent() ? project.get().options() : BuildOptions.DEFAULT, sources);
    }

    /** Builds sources and objects into a program. Without an {@code .entry}, it starts in the first file. */
    public static Build build(List<Path> files, BuildOptions options, Sources sources) {
        Builder builder = new Builder();
        if (!builder.readAll(files, options, sources)) {
            return builder.result(Optional.empty());
        }
        try {
            Program program = Linker.link(builder.objects);
            builder.check(options);
            return builder.result(Build.hasError(builder.diagnostics) ? Optional.empty() : Optional.of(program));
        } catch (InputException e) {
            List<Diagnostic> faults = new ArrayList<>(e.diagnostics());
            if (builder.result(Optional.empty()).isProvisional()) {
                faults.removeIf(fault -> fault.code() == Diagnostic.Code.NO_ROOM);
            }
            builder.diagnostics.addAll(options.listed().offeringWhole(faults, files, builder.objects));
            if (faults.isEmpty()) {
                builder.check(options);
            }
            return builder.result(Optional.empty());
        }
    }

    /** Assembles and checks, but does not link: the result has objects and no program. */
    public static Build assemble(List<Path> files, BuildOptions options, Sources sources) {
        Builder builder = new Builder();
        if (builder.readAll(files, options, sources)) {
            builder.check(options);
        }
        return builder.result(Optional.empty());
    }

    private boolean readAll(List<Path> files, BuildOptions options, Sources sources) {
        IncludeSearch includes = new IncludeSearch(sources, options.includeFolders(), dependencies);
        Set<Path> named = new HashSet<>();
        for (int index = 0; index < files.size(); index++) {
            Path file = files.get(index);
            dependencies.add(file);
            try {
                if (!named.add(Sources.key(file))) {
                    throw new InputException(file.toString(), "this file is named twice");
                }
                read(file, options, sources, includes);
            } catch (InputException e) {
                for (Diagnostic fault : e.diagnostics()) {
                    add(options.listed().blame(fault, files, index, sources));
                }
            }
        }
        return diagnostics.isEmpty();
    }

    private void read(Path file, BuildOptions options, Sources sources, IncludeSearch includes) {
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
                    new AssemblyOptions(options.format(), options.defines(), includes).with(sources.packing(options)));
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

    private void check(BuildOptions options) {
        diagnostics.addAll(options.warnings().apply(Checker.check(objects)));
    }

    private Build result(Optional<Program> program) {
        return new Build(program, objects, assemblies, diagnostics, List.copyOf(dependencies));
    }
}
