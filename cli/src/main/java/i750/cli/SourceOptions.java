package i750.cli;

import i750.isa.Format;
import i750.toolchain.build.BuildOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how sources are read. */
final class SourceOptions extends CommandPart {

    @Option(names = "-I", paramLabel = "DIR", description = "Look for includes here too.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "-D", paramLabel = "NAME=VALUE", description = "Define a constant; without a value it is 1.")
    private List<String> defines = new ArrayList<>();

    @Option(names = "--format", paramLabel = "pb|pa", description = "The format of sources that have no .format.")
    private @Nullable Format format;

    /** A project's options, or the default ones, with these added. */
    BuildOptions over(BuildOptions base) {
        BuildOptions options = base.including(folders);
        for (String define : defines) {
            int equals = define.indexOf('=');
            try {
                options = equals < 0
                        ? options.defining(define, "1")
                        : options.defining(define.substring(0, equals), define.substring(equals + 1));
            } catch (IllegalArgumentException e) {
                throw wrong("-D " + define + ": " + e.getMessage());
            }
        }
        return format == null ? options : options.with(format);
    }
}
