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
        Path samples = Path.of(System.getProperty("i750.root", ""), "samples").toAbsolutePath();
        if (!Files.isDirectory(samples)) {
            throw new InputException(samples.toString(), "the samples are missing from this installation");
        }
        return samples;
    }
}
