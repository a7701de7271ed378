package i750.cli;

import i750.assembler.pack.PackMode;
import i750.compiler.Optimisation;
import i750.toolchain.build.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that builds sources. */
final class PackOption extends CommandPart {
    static final String NO_PACK = "Build each line of a packed block by itself, in order.";

    @Option(names = "--no-pack", description = NO_PACK)
    private boolean inOrder;

    private @Nullable Optimisation level;

    @Option(
            names = "-O",
            paramLabel = "2|s|0",
            description = "Compile C for speed (the default), for size, or plainly, for debugging.")
    void optimise(String spelling) {
        level = Optimisation.spelt(spelling)
                .orElseThrow(() -> wrong("-O" + spelling + ": the levels are -O2, -Os and -O0"));
    }

    /** The disk, for builds that heed the options. */
    Sources sources() {
        Sources disk = level == null ? Sources.DISK : Sources.DISK.optimising(level);
        return inOrder ? disk.packing(PackMode.NONE) : disk;
    }
}
