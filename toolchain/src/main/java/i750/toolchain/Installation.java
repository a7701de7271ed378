package i750.toolchain;

import i750.common.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The checkout or unpacked archive that this program runs from. Its launcher names it in {@code i750.root}. */
public final class Installation {
    private Installation() {}

    /**
     * The folder that holds a folder for each sample.
     *
     * @throws InputException if it is missing
     */
    public static Path samples() {
        Path samples = samplesFolder();
        if (!Files.isDirectory(samples)) {
            throw new InputException(samples.toString(), "the samples are missing from this installation");
        }
        return samples;
    }

    /** Whether {@code file} is one of the installation's own samples. */
    public static boolean holds(Path file) {
        return file.toAbsolutePath().normalize().startsWith(samplesFolder().normalize());
    }

    /** The folder of the manual's pages. */
    public static Path manual() {
        return samplesFolder().resolveSibling("docs");
    }

    private static Path samplesFolder() {
        return Path.of(System.getProperty("i750.root", ""), "samples").toAbsolutePath();
    }
}
