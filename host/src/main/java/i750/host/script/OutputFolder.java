package i750.host.script;

import i750.common.file.FileIdentity;
import java.nio.file.Path;

/** Keeps a script's output inside the folder that the user chose. */
final class OutputFolder {
    private OutputFolder() {}

    static Path resolve(Path folder, Word word) {
        Path relative = ScriptLiterals.path(word).normalize();
        Path file = folder.resolve(relative);
        if (relative.getRoot() != null
                || relative.startsWith("..")
                || relative.toString().isEmpty()) {
            throw word.error("an output path is relative to the output folder (--out), and cannot leave it");
        }
        if (!FileIdentity.real(file).startsWith(FileIdentity.real(folder))) {
            throw word.error("a link takes this path out of the output folder (--out)");
        }
        return file;
    }
}
