package i750.editor;

import i750.common.file.InputFiles;
import java.nio.file.Path;

/** What a file is written in. */
public enum Language {
    MICROCODE,
    SCRIPT,
    PROJECT;

    /** The language that a file's name suggests. */
    public static Language of(Path file) {
        if (InputFiles.hasExtension(file, ".toml")) {
            return PROJECT;
        }
        return InputFiles.hasExtension(file, ".host") ? SCRIPT : MICROCODE;
    }
}
