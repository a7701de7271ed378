package i750.host.script;

import i750.common.file.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Keeps a script's output inside the folder that the user chose. */
final class OutputFolder {
    private OutputFolder() {}

    static Path resolve(Path folder, Word word) {
        Path relative = Literals.path(word).normalize();
        Path file = folder.resolve(relative);
        if (relative.getRoot() != null
                || relative.startsWith("..")
                || relative.toString().isEmpty()) {
            throw word.error("an output path is relative to the output folder (--out), and cannot leave it");
        }
        try {
            Path root = Files.createDirectories(real(folder.toAbsolutePath()));
            Path target = real(root.resolve(relative));
            if (!target.startsWith(root)) {
                throw word.error("a link takes this path out of the output folder (--out)");
            }
            Files.createDirectories(target.resolveSibling(""));
            return file.normalize();
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    /** The path with the links in its existing part followed. */
    private static Path real(Path path) throws IOException {
        Path parent = path.getParent();
        return parent == null || Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                ? path.toRealPath()
                : real(parent).resolve(path.getFileName());
    }
}
