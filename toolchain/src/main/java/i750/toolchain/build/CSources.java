package i750.toolchain.build;

import i750.assembler.Assembler;
import i750.assembler.AssemblyOptions;
import i750.assembler.expand.Includes;
import i750.assembler.object.ObjectFile;
import i750.assembler.pack.PackMode;
import i750.assembler.syntax.Reserved;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.compiler.CCompiler;
import i750.compiler.COptions;
import i750.compiler.Optimisation;
import i750.compiler.emit.Lowered;
import i750.isa.Format;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** C sources that are compiled together, to one object. */
final class CSources {
    private final CCompiler compiler;
    private final Optimisation level;
    private final PackMode packing;

    /**
     * @param others the objects that they will be linked with, or nothing if those are not known
     * @throws InputException if the build is not for the PB
     */
    CSources(
            List<Source> texts,
            Optional<List<ObjectFile>> others,
            BuildOptions options,
            Sources sources,
            Includes includes) {
        if (options.format() != Format.PB) {
            throw new InputException(
                    texts.get(0).name(),
                    "PA format is not supported for C",
                    "C needs the PB's registers and barrel shifter: build with --format pb");
        }
        Set<String> wanted = new HashSet<>();
        others.orElse(List.of())
                .forEach(object -> object.forEachUse((name, origin) -> {
                    if (object.symbols().stream().noneMatch(own -> own.name().equals(name))) {
                        wanted.add(name);
                    }
                }));
        boolean startsAtMain = others.orElse(List.of()).stream().allMatch(object -> object.entry() == null);
        compiler = new CCompiler(
                texts,
                new COptions(
                        options.defines(),
                        includes::find,
                        startsAtMain,
                        others.filter(known -> known.stream()
                                        .allMatch(object -> object.data().isEmpty()))
                                .isPresent(),
                        name -> others.isEmpty() || wanted.contains(name),
                        Reserved::quoting));
        level = sources.optimisation(options);
        PackMode asked = sources.packing(options);
        packing = level == Optimisation.NONE && asked == PackMode.FULL ? PackMode.BY_LINE : asked;
    }

    /** How many times {@link #lower} can try, each for fewer words than the last. */
    int attempts() {
        return level.smallShares().size();
    }

    /** Nothing if the C has an error. */
    Optional<Lowered> lower(int attempt) {
        return compiler.lower(level, level.smallShares().get(attempt));
    }

    PackMode packing() {
        return packing;
    }

    CompiledC assemble(Lowered lowered, PackMode mode) {
        return new CompiledC(
                lowered,
                Assembler.assemble(
                        lowered.source(), AssemblyOptions.DEFAULT.with(mode).placing(lowered::place)));
    }

    List<Diagnostic> diagnostics() {
        return compiler.diagnostics();
    }
}
