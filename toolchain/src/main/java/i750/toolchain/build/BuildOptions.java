package i750.toolchain.build;

import i750.assembler.Expression;
import i750.assembler.pack.PackMode;
import i750.assembler.syntax.Reserved;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.compiler.Optimisation;
import i750.isa.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * How sources are assembled and checked.
 *
 * @param format the format of each source that has no {@code .format}
 * @param listed the sources of the project that these options are from, which only messages use
 */
public record BuildOptions(
        List<Path> includeFolders,
        Map<String, Long> defines,
        Format format,
        Warnings warnings,
        PackMode packing,
        Optimisation optimisation,
        SourceList listed) {
    public static final BuildOptions DEFAULT = new BuildOptions(
            List.of(), Map.of(), Format.PB, Warnings.ALL, PackMode.FULL, Optimisation.SPEED, SourceList.NONE);

    public BuildOptions {
        includeFolders = List.copyOf(includeFolders);
        defines = Collections.unmodifiableMap(new LinkedHashMap<>(defines));
    }

    /** These options, with {@code folders} searched before the others. */
    public BuildOptions including(List<Path> folders) {
        List<Path> all = new ArrayList<>(folders);
        all.addAll(includeFolders);
        return new BuildOptions(all, defines, format, warnings, packing, optimisation, listed);
    }

    /**
     * These options, with {@code name} defined as {@code expression}, which may use the names defined so far.
     *
     * @throws IllegalArgumentException with a message for the user, if either is wrong
     */
    public BuildOptions defining(String name, String expression) {
        Reserved.requirePlainName(name);
        Map<String, Long> all = new LinkedHashMap<>(defines);
        try {
            Source text = new Source(name, expression.replace('\n', ' ').replace('\r', ' '));
            all.put(
                    name,
                    Expression.parse(text.span(1, 0, text.line(1).length())).evaluate(this::define));
        } catch (InputException e) {
            throw new IllegalArgumentException(e.diagnostics().get(0).message(), e);
        }
        return new BuildOptions(includeFolders, all, format, warnings, packing, optimisation, listed);
    }

    private OptionalLong define(String name) {
        Long value = defines.get(name);
        return value == null ? OptionalLong.empty() : OptionalLong.of(value);
    }

    public BuildOptions with(Format chosen) {
        return new BuildOptions(includeFolders, defines, chosen, warnings, packing, optimisation, listed);
    }

    public BuildOptions with(Warnings chosen) {
        return new BuildOptions(includeFolders, defines, format, chosen, packing, optimisation, listed);
    }

    public BuildOptions with(PackMode chosen) {
        return new BuildOptions(includeFolders, defines, format, warnings, chosen, optimisation, listed);
    }

    public BuildOptions with(Optimisation chosen) {
        return new BuildOptions(includeFolders, defines, format, warnings, packing, chosen, listed);
    }

    BuildOptions with(SourceList sources) {
        return new BuildOptions(includeFolders, defines, format, warnings, packing, optimisation, sources);
    }
}
