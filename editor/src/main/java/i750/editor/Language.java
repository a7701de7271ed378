package i750.editor;

import i750.common.file.InputFiles;
import java.nio.file.Path;

/** What a file is written in. */
public enum Language {
    MICROCODE,
    SCRIPT,
    PROJECT,
    C;

    /** The language that a file's name suggests. */
    public static Language of(Path file) {
        if (InputFiles.hasExtension(file, ".toml")) {
            return PROJECT;
        }
        if (InputFiles.hasExtension(file, ".c") || InputFiles.hasExtension(file, ".h")) {
            return C;
        }
        return InputFiles.hasExtension(file, ".host") ? SCRIPT : MICROCODE;
    }
}
