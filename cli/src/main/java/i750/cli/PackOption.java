package i750.cli;

import i750.assembler.pack.PackMode;
import i750.toolchain.build.Sources;
import picocli.CommandLine.Option;

/** The option of every command that builds sources. */
final class PackOption {
    @Option(names = "--no-pack", description = "Build each line of a packed block by itself, in order.")
    private boolean inOrder;

    /** The disk, for builds that heed the option. */
    Sources sources() {
        return inOrder ? Sources.DISK.packing(PackMode.NONE) : Sources.DISK;
    }
}
